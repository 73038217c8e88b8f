kind: sheet-piles.overall-stability
origin: computed independently from the formulas
input:
  structure: road_wall
  height: 6.7 m
  embedment: 16.3 m
  slope_height: 3.3 m
  slope_ratio: 1.5
  surcharge: 23 kPa
  retained: {type: cut, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa}
  water_table: 3.8 m
  layers:
  - {thickness: 3.8 m, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa, subgrade_coefficient: 6000 kN/m^4}
  - {thickness: 4 m, unit_weight: 18.8 kN/m^3, unit_weight_design: 18.7 kN/m^3, friction_angle: 17 deg, friction_angle_design: 16 deg, cohesion: 15 kPa, cohesion_design: 14 kPa, subgrade_coefficient: 2560 kN/m^4, void_ratio: 0.88}
  - {thickness: 1.2 m, unit_weight: 18.6 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 18 deg, friction_angle_design: 17 deg, cohesion: 33 kPa, cohesion_design: 32 kPa, subgrade_coefficient: 4680 kN/m^4, void_ratio: 0.9}
  - {thickness: 11 m, unit_weight: 18.7 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 19 deg, friction_angle_design: 18 deg, cohesion: 36 kPa, cohesion_design: 36 kPa, subgrade_coefficient: 5720 kN/m^4, aquiclude: true}
expect:
  safety_factor: {value: 2.801, rel: 0.02}
  required_factor: {value: 1.2, rel: 0.01}
verdict: pass
