kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 2
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 1 m, level: 12 m}
  back_face:
  - {offset: 8.5 m, level: 0 m}
  - {offset: 8.5 m, level: 1.5 m}
  - {offset: 4 m, level: 7 m}
  - {offset: 2.5 m, level: 12 m}
  backfill_level: 12 m
  layers:
  - {thickness: 5 m, unit_weight: 18 kN/m^3, friction_angle: 33 deg, soil: sand_medium, submerged_unit_weight: 10 kN/m^3}
  - {thickness: 7 m, unit_weight: 19.5 kN/m^3, friction_angle: 24 deg, soil: loam, submerged_unit_weight: 10 kN/m^3, cohesion: 15 kPa}
  foundation:
    soil: rock
    rock_category: 2
    uplift_relief: {type: drain, offset: 6.5 m}
  combinations:
  - {name: operation, type: basic, water_back: 6 m, water_front: 4 m, surcharge: 15 kPa}
  - name: drain failure
    type: special
    water_back: 9 m
    water_front: 4 m
    surcharge: 15 kPa
    drain_failed: true
    loads:
    - {name: mooring, horizontal: 30 kN/m, vertical: 0 kN/m, offset: 1.5 m, level: 12.5 m}
expect:
  wall_weight: {value: 1350.4 kN/m, rel: 0.005}
  c1_vertical_force: {value: 2163.3 kN/m, rel: 0.005}
  c1_uplift: {value: 386.38 kN/m, rel: 0.005}
  c1_axial_force: {value: 1776.9 kN/m, rel: 0.005}
  c1_driving_force: {value: 817.39 kN/m, rel: 0.005}
  c1_holding_moment: {value: 9220.8 kN*m/m, rel: 0.005}
  c1_overturning_moment: {value: 4475 kN*m/m, rel: 0.005}
  c1_overturning_factor: {value: 2.0605, rel: 0.005}
  c1_sliding_factor: {value: 4.8733, rel: 0.005}
  c1_sliding_formula: {value: 9, abs: 0.01}
  c1_eccentricity: {value: 1.5792 m, rel: 0.005}
  c1_pressure_toe: {value: 442.07 kPa, rel: 0.005}
  c1_pressure_heel: {value: -23.982 kPa, rel: 0.005}
  c1_pressure_max: {value: 443.53 kPa, rel: 0.005}
  c1_earth_horizontal: {value: 640.88 kN/m, rel: 0.005}
  c1_earth_vertical: {value: 0 kN/m, abs: 0.02}
  c1_soil_weight: {value: 635.11 kN/m, rel: 0.005}
  c2_vertical_force: {value: 2181.9 kN/m, rel: 0.005}
  c2_uplift: {value: 541.82 kN/m, rel: 0.005}
  c2_axial_force: {value: 1640 kN/m, rel: 0.005}
  c2_driving_force: {value: 974.77 kN/m, rel: 0.005}
  c2_holding_moment: {value: 8496.1 kN*m/m, rel: 0.005}
  c2_overturning_moment: {value: 5365 kN*m/m, rel: 0.005}
  c2_overturning_factor: {value: 1.5836, rel: 0.005}
  c2_sliding_factor: {value: 3.1608, rel: 0.005}
  c2_sliding_formula: {value: 9, abs: 0.01}
  c2_eccentricity: {value: 2.3408 m, rel: 0.005}
  c2_pressure_toe: {value: 511.76 kPa, rel: 0.005}
  c2_pressure_heel: {value: -125.87 kPa, rel: 0.005}
  c2_pressure_max: {value: 572.68 kPa, rel: 0.005}
  c2_earth_horizontal: {value: 547.6 kN/m, rel: 0.005}
  c2_earth_vertical: {value: 0 kN/m, abs: 0.02}
  c2_soil_weight: {value: 519.45 kN/m, rel: 0.005}
verdict: pass
