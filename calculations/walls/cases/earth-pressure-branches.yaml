# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: earth-pressure-branch-1
kind: walls.earth-pressure
origin: model-computed
input:
  back_face:
  - {offset: 6 m, level: 0 m}
  - {offset: 6 m, level: 0.6 m}
  - {offset: 1.8 m, level: 0.9 m}
  - {offset: 1.6 m, level: 9.6 m}
  backfill_level: 9.6 m
  layers:
  - {thickness: 9.6 m, unit_weight: 18.3 kN/m^3, submerged_unit_weight: 9.1 kN/m^3, friction_angle: 28 deg, wall_friction_angle: 28
      deg}
  flat_scheme: vertical_plane
  surcharge: 23 kPa
  water_back: 6.2 m
expect: {coefficient_top: 0.3610335, coefficient_bottom: 0.3189064, pressure_bottom: 39.88266 kPa, earth_horizontal: 313.701
    kN/m, earth_vertical: 12.47835 kN/m, soil_weight: 482.5736 kN/m, water_horizontal: 188.4838 kN/m, total_horizontal: 502.1848
    kN/m, earth_arm: 3.898483 m}
checks: {}
verdict: none
---
name: earth-pressure-branch-2
kind: walls.earth-pressure
origin: model-computed
input:
  back_face:
  - {offset: 6.4 m, level: 0 m}
  - {offset: 0.4 m, level: 10.3 m}
  backfill_level: 10.3 m
  layers:
  - {bottom: 10.3 m, unit_weight: 18.5 kN/m^3, submerged_unit_weight: 9.6 kN/m^3, friction_angle: 22 deg, cohesion: 35
      kPa, wall_friction_angle: 7 deg}
expect: {coefficient_top: 0.7189966, coefficient_bottom: 0.7189966, pressure_bottom: 78.2626 kPa, earth_horizontal: 289.1369
    kN/m, earth_vertical: 219.6406 kN/m, soil_weight: 0 kN/m, water_horizontal: 0 kN/m, total_horizontal: 289.1369
    kN/m, earth_arm: 2.462964 m}
checks: {}
verdict: none
