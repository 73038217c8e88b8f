kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 4
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.8 m}
  - {offset: 0.7 m, level: 0.8 m}
  - {offset: 1 m, level: 4.5 m}
  back_face:
  - {offset: 3.2 m, level: 0 m}
  - {offset: 1.6 m, level: 4.5 m}
  backfill_level: 4.5 m
  backfill_slope: 10 deg
  layers:
  - {thickness: 4.5 m, unit_weight: 18 kN/m^3, friction_angle: 34 deg, submerged_unit_weight: 10 kN/m^3}
  front_soil: {unit_weight: 18 kN/m^3, friction_angle: 30 deg, level: 1.5 m, submerged_unit_weight: 10 kN/m^3}
  foundation: {unit_weight: 19 kN/m^3, friction_angle: 32 deg, soil: sand_medium, submerged_unit_weight: 10 kN/m^3, cohesion: 4 kPa}
  combinations:
  - {name: operation, surcharge: 5 kPa}
expect:
  wall_weight: {value: 180.17 kN/m, rel: 0.005}
  c1_vertical_force: {value: 249.23 kN/m, rel: 0.005}
  c1_uplift: {value: 0 kN/m, abs: 0.02}
  c1_axial_force: {value: 249.23 kN/m, rel: 0.005}
  c1_driving_force: {value: 80.713 kN/m, rel: 0.005}
  c1_holding_moment: {value: 318.54 kN*m/m, rel: 0.005}
  c1_overturning_moment: {value: 0 kN*m/m, abs: 0.05}
  c1_sliding_factor: {value: 2.5524, rel: 0.005}
  c1_sliding_formula: {value: 7, abs: 0.01}
  c1_eccentricity: {value: 0.30836 m, rel: 0.005}
  c1_pressure_toe: {value: 122.91 kPa, rel: 0.005}
  c1_pressure_heel: {value: 32.854 kPa, rel: 0.005}
  c1_pressure_max: {value: 122.91 kPa, rel: 0.005}
  c1_passive_force: {value: 20.25 kN/m, rel: 0.005}
  c1_earth_horizontal: {value: 80.713 kN/m, rel: 0.005}
  c1_earth_vertical: {value: 59.884 kN/m, rel: 0.005}
  c1_soil_weight: {value: 0 kN/m, abs: 0.02}
  c1_heave_utilisation: {value: 0.24136, rel: 0.005}
  c1_plane_shear_number: {value: 2.0216, rel: 0.005}
verdict: pass
