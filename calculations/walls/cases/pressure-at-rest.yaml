kind: walls.earth-pressure
origin: model-computed
input:
  back_face:
  - {offset: 2 m, level: 0 m}
  - {offset: 1 m, level: 8 m}
  backfill_level: 8 m
  surcharge: 1 tf/m^2
  pressure_state: at_rest
  water_back: 2 m
  layers:
  - {thickness: 4 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg, soil: sand_medium, submerged_unit_weight: 10 kN/m^3}
  - {thickness: 4 m, unit_weight: 19 kN/m^3, friction_angle: 18 deg, poisson_ratio: 0.38, submerged_unit_weight: 9 kN/m^3, cohesion: 20 kPa}
expect:
  coefficient_top: {value: 0.4, rel: 0.005}
  coefficient_bottom: {value: 0.6129, rel: 0.005}
  pressure_bottom: {value: 84.462 kPa, rel: 0.005}
  earth_horizontal: {value: 354.75 kN/m, rel: 0.005}
  earth_vertical: {value: 0 kN/m, abs: 0.02}
  earth_arm: {value: 2.5891 m, rel: 0.005}
  soil_weight: {value: 70.5 kN/m, rel: 0.005}
  water_horizontal: {value: 19.613 kN/m, rel: 0.005}
  total_horizontal: {value: 374.37 kN/m, rel: 0.005}
verdict: none
