kind: walls.earth-pressure
origin: model-computed
input:
  back_face:
  - {offset: 3 m, level: 0 m}
  - {offset: 2 m, level: 4 m}
  - {offset: 2 m, level: 9 m}
  backfill_level: 9 m
  surcharge: 20 kPa
  water_back: 3 m
  layers:
  - {thickness: 3.5 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg, submerged_unit_weight: 10 kN/m^3}
  - {thickness: 2.5 m, unit_weight: 19 kN/m^3, friction_angle: 20 deg, submerged_unit_weight: 9.5 kN/m^3, cohesion: 12 kPa}
  - {thickness: 3 m, unit_weight: 19.5 kN/m^3, friction_angle: 35 deg, submerged_unit_weight: 10.5 kN/m^3}
expect:
  coefficient_top: {value: 0.30142, rel: 0.005}
  coefficient_bottom: {value: 0.35828, rel: 0.005}
  pressure_bottom: {value: 49.47 kPa, rel: 0.005}
  earth_horizontal: {value: 288.26 kN/m, rel: 0.005}
  earth_vertical: {value: 110.15 kN/m, rel: 0.005}
  earth_arm: {value: 3.3517 m, rel: 0.005}
  soil_weight: {value: 0 kN/m, abs: 0.02}
  water_horizontal: {value: 44.13 kN/m, rel: 0.005}
  total_horizontal: {value: 332.39 kN/m, rel: 0.005}
verdict: none
