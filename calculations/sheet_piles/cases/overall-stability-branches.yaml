# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: overall-stability-branches-01
kind: sheet-piles.overall-stability
input:
  structure: abutment
  height: 2.2 m
  embedment: 10.8 m
  layers:
  - {thickness: 10.1 m, unit_weight_design: 18.5 kN/m^3, friction_angle_design: 19 deg, cohesion_design: 17 kPa, aquiclude: true}
  - {thickness: 9.5 m, unit_weight_design: 17.9 kN/m^3, friction_angle_design: 0 deg, cohesion_design: 37 kPa, void_ratio: 0.79}
  - {thickness: 12 m, unit_weight_design: 19.9 kN/m^3, friction_angle_design: 14 deg, cohesion_design: 22 kPa, aquiclude: true}
  traffic: {lanes: 2, formation_width: 12 m}
  water_table: 1 m
  slope_height: 1.9 m
  slope_ratio: 2.8
  retained: {type: cut, unit_weight: 18.3 kN/m^3, unit_weight_design: 18 kN/m^3, friction_angle: 22 deg, friction_angle_design: 19
      deg, cohesion: 24 kPa, cohesion_design: 16 kPa}
checks: {stability: pass}
verdict: pass
expect:
  safety_factor: {value: 2.4461, rel: 0.002}
  required_factor: 1.25
---
name: overall-stability-branches-02
kind: sheet-piles.overall-stability
input:
  structure: abutment
  height: 8.9 m
  embedment: 14.9 m
  layers:
  - {thickness: 3.8 m, unit_weight_design: 19.7 kN/m^3, friction_angle_design: 15 deg, cohesion_design: 35 kPa, submerged_unit_weight: 9
      kN/m^3}
  - {thickness: 14.3 m, unit_weight_design: 18.6 kN/m^3, friction_angle_design: 0 deg, cohesion_design: 26 kPa, aquiclude: true}
  - {thickness: 1.5 m, unit_weight_design: 18.7 kN/m^3, friction_angle_design: 31 deg, aquiclude: true}
  - {thickness: 16 m, unit_weight_design: 17.1 kN/m^3, friction_angle_design: 0 deg, cohesion_design: 11 kPa, aquiclude: true}
  surcharge: 0 kPa
  water_table: 5 m
  slope_ratio: 2.2
checks: {stability: fail}
verdict: fail
expect:
  safety_factor: {value: 0.9726, rel: 0.002}
  required_factor: 1.25
---
name: overall-stability-branches-03
kind: sheet-piles.overall-stability
input: {structure: road_wall, fe_safety_factor: 1.22}
checks: {stability: pass}
verdict: pass
expect:
  safety_factor: {value: 1.22, rel: 0.002}
  required_factor: 1.2
---
name: overall-stability-branches-04
kind: sheet-piles.overall-stability
input:
  structure: abutment
  height: 7.5 m
  embedment: 9.1 m
  layers:
  - {thickness: 11 m, unit_weight_design: 17.6 kN/m^3, friction_angle_design: 24 deg}
  traffic: {lanes: 2, formation_width: 12 m}
  retained: {type: cohesive_fill}
checks: {stability: pass}
verdict: pass
expect:
  safety_factor: {value: 2.3327, rel: 0.002}
  required_factor: 1.25
