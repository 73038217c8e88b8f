kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 3
  material: reinforced_concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.8 m}
  - {offset: 1.8 m, level: 0.8 m}
  - {offset: 1.8 m, level: 7 m}
  back_face:
  - {offset: 6.5 m, level: 0 m}
  - {offset: 6.5 m, level: 0.8 m}
  - {offset: 2.6 m, level: 0.8 m}
  - {offset: 2.2 m, level: 7 m}
  backfill_level: 7 m
  layers:
  - {thickness: 3 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg, submerged_unit_weight: 10 kN/m^3}
  - {thickness: 4 m, unit_weight: 19 kN/m^3, friction_angle: 35 deg, submerged_unit_weight: 10.5 kN/m^3}
  front_soil: {unit_weight: 18 kN/m^3, friction_angle: 32 deg, level: 2.2 m, submerged_unit_weight: 10 kN/m^3}
  foundation: {unit_weight: 19 kN/m^3, friction_angle: 34 deg, soil: sand_medium, submerged_unit_weight: 10.5 kN/m^3, cohesion: 8 kPa}
  slab: {toe_length: 1.8 m, heel_length: 3.9 m, thickness: 0.8 m}
  combinations:
  - {name: operation, type: basic, water_back: 3 m, water_front: 2.5 m, surcharge: 10 kPa}
  - {name: drain failure, type: special, water_back: 4.5 m, water_front: 2.5 m, surcharge: 10 kPa, surcharge_over_heel: false}
  - {name: construction, type: basic, surcharge: 20 kPa}
expect:
  wall_weight: {value: 218.69 kN/m, rel: 0.005}
  c1_vertical_force: {value: 805.21 kN/m, rel: 0.005}
  c1_uplift: {value: 175.29 kN/m, rel: 0.005}
  c1_axial_force: {value: 629.92 kN/m, rel: 0.005}
  c1_driving_force: {value: 175.23 kN/m, rel: 0.005}
  c1_holding_moment: {value: 2654.8 kN*m/m, rel: 0.005}
  c1_overturning_moment: {value: 586.97 kN*m/m, rel: 0.005}
  c1_overturning_factor: {value: 4.523, rel: 0.005}
  c1_sliding_factor: {value: 3.6535, rel: 0.005}
  c1_sliding_formula: {value: 7, abs: 0.01}
  c1_eccentricity: {value: -0.041409 m, abs: 0.001}
  c1_pressure_toe: {value: 93.206 kPa, rel: 0.005}
  c1_pressure_heel: {value: 100.61 kPa, rel: 0.005}
  c1_pressure_max: {value: 100.61 kPa, rel: 0.005}
  c1_passive_force: {value: 24.2 kN/m, rel: 0.005}
  c1_earth_horizontal: {value: 131.1 kN/m, rel: 0.005}
  c1_earth_vertical: {value: 214.6 kN/m, rel: 0.005}
  c1_soil_weight: {value: 221.33 kN/m, rel: 0.005}
  c1_heave_utilisation: {value: 0.1624, rel: 0.005}
  c1_plane_shear_number: {value: 1.4742, rel: 0.005}
  c1_toe_shear: {value: 124.46 kN/m, rel: 0.005}
  c1_toe_moment: {value: 111.09 kN*m/m, rel: 0.005}
  c1_heel_shear: {value: 88.223 kN/m, rel: 0.005}
  c1_heel_moment: {value: 175.41 kN*m/m, rel: 0.005}
  c2_vertical_force: {value: 770.52 kN/m, rel: 0.005}
  c2_uplift: {value: 223.1 kN/m, rel: 0.005}
  c2_axial_force: {value: 547.42 kN/m, rel: 0.005}
  c2_driving_force: {value: 218.05 kN/m, rel: 0.005}
  c2_holding_moment: {value: 2422.5 kN*m/m, rel: 0.005}
  c2_overturning_moment: {value: 794.13 kN*m/m, rel: 0.005}
  c2_overturning_factor: {value: 3.0504, rel: 0.005}
  c2_sliding_factor: {value: 2.475, rel: 0.005}
  c2_sliding_formula: {value: 7, abs: 0.01}
  c2_eccentricity: {value: 0.26548 m, rel: 0.005}
  c2_pressure_toe: {value: 104.86 kPa, rel: 0.005}
  c2_pressure_heel: {value: 63.58 kPa, rel: 0.005}
  c2_pressure_max: {value: 104.86 kPa, rel: 0.005}
  c2_passive_force: {value: 24.2 kN/m, rel: 0.005}
  c2_earth_horizontal: {value: 118.76 kN/m, rel: 0.005}
  c2_earth_vertical: {value: 194.7 kN/m, rel: 0.005}
  c2_soil_weight: {value: 189.37 kN/m, rel: 0.005}
  c2_heave_utilisation: {value: 0.19734, rel: 0.005}
  c2_plane_shear_number: {value: 1.5364, rel: 0.005}
  c2_toe_shear: {value: 136.96 kN/m, rel: 0.005}
  c2_toe_moment: {value: 124.88 kN*m/m, rel: 0.005}
  c2_heel_shear: {value: 143.42 kN/m, rel: 0.005}
  c2_heel_moment: {value: 307.43 kN*m/m, rel: 0.005}
  c3_vertical_force: {value: 828.85 kN/m, rel: 0.005}
  c3_uplift: {value: 0 kN/m, abs: 0.02}
  c3_axial_force: {value: 828.85 kN/m, rel: 0.005}
  c3_driving_force: {value: 160.6 kN/m, rel: 0.005}
  c3_holding_moment: {value: 2730.1 kN*m/m, rel: 0.005}
  c3_overturning_moment: {value: 0 kN*m/m, abs: 0.05}
  c3_sliding_factor: {value: 4.4468, rel: 0.005}
  c3_sliding_formula: {value: 7, abs: 0.01}
  c3_eccentricity: {value: -0.055628 m, abs: 0.001}
  c3_pressure_toe: {value: 120.97 kPa, rel: 0.005}
  c3_pressure_heel: {value: 134.06 kPa, rel: 0.005}
  c3_pressure_max: {value: 134.06 kPa, rel: 0.005}
  c3_passive_force: {value: 43.56 kN/m, rel: 0.005}
  c3_earth_horizontal: {value: 160.6 kN/m, rel: 0.005}
  c3_earth_vertical: {value: 260.5 kN/m, rel: 0.005}
  c3_soil_weight: {value: 284.88 kN/m, rel: 0.005}
  c3_heave_utilisation: {value: 0.1257, rel: 0.005}
  c3_plane_shear_number: {value: 1.0855, rel: 0.005}
  c3_toe_shear: {value: 140.34 kN/m, rel: 0.005}
  c3_toe_moment: {value: 125.33 kN*m/m, rel: 0.005}
  c3_heel_shear: {value: 103.12 kN/m, rel: 0.005}
  c3_heel_moment: {value: 207.56 kN*m/m, rel: 0.005}
verdict: pass
