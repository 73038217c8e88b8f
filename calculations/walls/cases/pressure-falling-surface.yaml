kind: walls.earth-pressure
origin: model-computed
input:
  back_face:
  - {offset: 4 m, level: 0 m}
  - {offset: 4 m, level: 0.6 m}
  - {offset: 0.5 m, level: 0.6 m}
  - {offset: 0.5 m, level: 6 m}
  backfill_level: 6 m
  backfill_slope: -15 deg
  layers:
  - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
expect:
  coefficient_top: {value: 0.25882, rel: 0.005}
  coefficient_bottom: {value: 0.25882, rel: 0.005}
  pressure_bottom: {value: 22.78 kPa, rel: 0.005}
  earth_horizontal: {value: 76.547 kN/m, rel: 0.005}
  earth_vertical: {value: 157.42 kN/m, rel: 0.005}
  earth_arm: {value: 2.0793 m, rel: 0.005}
  soil_weight: {value: 140.67 kN/m, rel: 0.005}
  water_horizontal: {value: 0 kN/m, abs: 0.02}
  total_horizontal: {value: 76.547 kN/m, rel: 0.005}
verdict: none
