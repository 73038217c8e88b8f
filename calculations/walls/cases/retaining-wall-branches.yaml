# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: retaining-wall-branch-1
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 3
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.8 m}
  - {offset: 1.7 m, level: 1.2 m}
  - {offset: 1.7 m, level: 11 m}
  back_face:
  - {offset: 10.5 m, level: 0 m}
  - {offset: 10.5 m, level: 0.8 m}
  - {offset: 7.88 m, level: 0.8 m}
  - {offset: 7.88 m, level: 6.7 m}
  - {offset: 5.78 m, level: 6.7 m}
  - {offset: 5.78 m, level: 11 m}
  wall_unit_weight: 25 kN/m^3
  backfill_level: 11 m
  layers:
  - {thickness: 4.3 m, unit_weight: 17.8 kN/m^3, submerged_unit_weight: 10.2 kN/m^3, friction_angle: 26 deg, soil: sand_medium}
  - {thickness: 4.6 m, solids_unit_weight: 26.5 kN/m^3, porosity: 0.4, moisture: 0.14, friction_angle: 30 deg, poisson_ratio: 0.39}
  - {thickness: 2.1 m, solids_unit_weight: 26.5 kN/m^3, porosity: 0.37, moisture: 0.06, soil: sand_coarse, void_ratio: 0.68}
  foundation:
    soil: rock
    friction_coefficient: 0.7
    cohesion: 169 kPa
    allowable_pressure: 425 kPa
    uplift_relief: {type: curtain, offset: 7.4 m, residual: 0.3}
  front_soil: {level: 1.5 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 23 deg, cohesion: 9
      kPa}
  eccentricity_limit: 0.2
  length: 24 m
  combinations:
  - {water_back: 8.4 m, water_front: 4 m, surcharge: 37 kPa}
expect: {wall_weight: 1568.65 kN/m, c1_vertical_force: 2488.903 kN/m, c1_uplift: 546.7207 kN/m, c1_axial_force: 1942.183
    kN/m, c1_driving_force: 967.2214 kN/m, c1_holding_moment: 13640.6 kN*m/m, c1_overturning_moment: 5951.764 kN*m/m,
  c1_overturning_factor: 2.291859, c1_eccentricity: 1.291134 m, c1_pressure_toe: 321.4388 kPa, c1_pressure_heel: 48.50073
    kPa, c1_pressure_max: 321.4388 kPa, c1_sliding_factor: 3.52626, c1_sliding_formula: 9.0, c1_earth_horizontal: 621.2428
    kN/m, c1_earth_vertical: 0 kN/m, c1_soil_weight: 456.8196 kN/m}
checks: {c1_overturning: pass, c1_contact: pass, c1_sliding: pass, c1_bearing: pass, c1_curtain_contact: pass}
verdict: pass
---
name: retaining-wall-branch-2
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 2
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.8 m}
  - {offset: 1.6 m, level: 1.2 m}
  - {offset: 1.6 m, level: 10.8 m}
  back_face:
  - {offset: 10.4 m, level: 0 m}
  - {offset: 10.4 m, level: 0.8 m}
  - {offset: 7.8 m, level: 0.8 m}
  - {offset: 7.8 m, level: 7.5 m}
  - {offset: 5.72 m, level: 7.5 m}
  - {offset: 5.72 m, level: 10.8 m}
  wall_unit_weight: 23.3 kN/m^3
  backfill_level: 10.8 m
  layers:
  - {thickness: 5 m, solids_unit_weight: 26.5 kN/m^3, porosity: 0.38, moisture: 0.17, friction_angle: 14 deg, cohesion: 32
      kPa, soil: loam}
  - {thickness: 3.9 m, unit_weight: 18.1 kN/m^3, submerged_unit_weight: 9.7 kN/m^3, friction_angle: 40 deg, soil: coarse}
  - {thickness: 1.9 m, unit_weight: 17.7 kN/m^3, submerged_unit_weight: 10.4 kN/m^3, friction_angle: 14 deg, cohesion: 39
      kPa}
  foundation: {soil: clay, friction_angle: 29 deg, cohesion: 35 kPa, unit_weight: 18.6 kN/m^3, submerged_unit_weight: 10.7
      kN/m^3, consolidation_coefficient: 2000000 cm^2/year, plane_shear_limit: 4}
  length: 36 m
  combinations:
  - water_back: 7.2 m
    water_front: 6.3 m
    drain_failed: true
    uplift_heads:
    - {offset: 0 m, head: 6.3 m}
    - {offset: 5.3 m, head: 6.48 m}
    - {offset: 5.3 m, head: 6.93 m}
    - {offset: 10.4 m, head: 7.2 m}
expect:
  wall_weight: 1485.981 kN/m
  c1_vertical_force: 2210.939 kN/m
  c1_uplift: 685.4701 kN/m
  c1_axial_force: 1525.469 kN/m
  c1_driving_force: 506.0215 kN/m
  c1_holding_moment: 11150.11 kN*m/m
  c1_overturning_moment: 3663.778 kN*m/m
  c1_passive_force: 0 kN/m
  c1_overturning_factor: 3.043338
  c1_eccentricity: 0.2924363 m
  c1_pressure_toe: 171.4265 kPa
  c1_pressure_heel: 121.9329 kPa
  c1_pressure_max: 171.4265 kPa
  c1_sliding_factor: 3.884227
  c1_sliding_formula: 7.0
  c1_earth_horizontal: 251.8331 kN/m
  c1_earth_vertical: 369.052 kN/m
  c1_soil_weight: 109.5633 kN/m
  c1_heave_utilisation: 0.2877333
  c1_plane_shear_number: 1.540497
  c1_deep_factor: {value: 2.332556, rel: 0.002}
checks: {c1_contact: pass, c1_sliding: pass, c1_eccentricity: pass, c1_heave: pass, c1_deep_sliding: pass}
verdict: pass
---
name: retaining-wall-branch-3
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 3
  material: masonry
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 6.4 m}
  back_face:
  - {offset: 4.5 m, level: 0 m}
  - {offset: 4.5 m, level: 6.4 m}
  wall_unit_weight: 22.2 kN/m^3
  backfill_level: 5.5 m
  layers:
  - {bottom: 6.5 m, unit_weight: 18.1 kN/m^3, submerged_unit_weight: 9.8 kN/m^3, friction_angle: 14 deg, cohesion: 41
      kPa}
  foundation: {soil: sand_fine, friction_angle: 37 deg, cohesion: 14 kPa, unit_weight: 18.5 kN/m^3, submerged_unit_weight: 9.6
      kN/m^3, consolidation_coefficient: 2000000 cm^2/year}
  eccentricity_limit: 0.2
  combinations:
  - {type: special}
expect: {wall_weight: 639.36 kN/m, c1_vertical_force: 639.36 kN/m, c1_uplift: 0 kN/m, c1_axial_force: 639.36 kN/m,
  c1_driving_force: 0 kN/m, c1_holding_moment: 1438.56 kN*m/m, c1_overturning_moment: 0 kN*m/m, c1_passive_force: 0
    kN/m, c1_eccentricity: 0 m, c1_pressure_toe: 142.08 kPa, c1_pressure_heel: 142.08 kPa, c1_pressure_max: 142.08
    kPa, c1_earth_horizontal: 0 kN/m, c1_earth_vertical: 0 kN/m, c1_soil_weight: 0 kN/m, c1_heave_utilisation: 0.2014798,
  c1_plane_shear_number: 1.706667}
checks: {c1_contact: pass, c1_eccentricity: pass, c1_heave: pass}
verdict: pass
---
name: retaining-wall-branch-4
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 2
  material: masonry
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.8 m}
  - {offset: 1.2 m, level: 0.8 m}
  - {offset: 1.2 m, level: 6.5 m}
  back_face:
  - {offset: 5.2 m, level: 0 m}
  - {offset: 5.2 m, level: 0.8 m}
  - {offset: 2.3 m, level: 0.8 m}
  - {offset: 2.3 m, level: 6.5 m}
  wall_unit_weight: 21.1 kN/m^3
  backfill_level: 6.5 m
  backfill_slope: -15 deg
  layers:
  - {bottom: 2.8 m, unit_weight: 19.3 kN/m^3, submerged_unit_weight: 9.6 kN/m^3, friction_angle: 33 deg, wall_friction_angle: 0
      deg}
  - {thickness: 4.7 m, solids_unit_weight: 26.5 kN/m^3, porosity: 0.34, moisture: 0.16, friction_angle: 28 deg}
  flat_scheme: vertical_plane
  foundation: {soil: sand_fine, friction_angle: 36 deg, allowable_pressure: 159 kPa, unit_weight: 18.1 kN/m^3, submerged_unit_weight: 9.1
      kN/m^3, consolidation_coefficient: 30000000 cm^2/year}
  front_soil: {level: 0.5 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 35 deg, cohesion: 8
      kPa, passive_mode: full}
  slab: {toe_length: 1.2 m, heel_length: 2.9 m, thickness: 0.8 m}
  combinations:
  - water_back: 2.3 m
    water_front: 2.5 m
    uplift_heads:
    - {offset: 0 m, head: 2.5 m}
    - {offset: 4.1 m, head: 2.46 m}
    - {offset: 4.1 m, head: 2.36 m}
    - {offset: 5.2 m, head: 2.3 m}
expect: {wall_weight: 220.073 kN/m, c1_vertical_force: 529.5565 kN/m, c1_uplift: 124.8485 kN/m, c1_axial_force: 404.708
    kN/m, c1_driving_force: 131.7064 kN/m, c1_holding_moment: 1621.607 kN*m/m, c1_overturning_moment: 633.0853 kN*m/m,
  c1_passive_force: 1.25 kN/m, c1_overturning_factor: 2.561435, c1_eccentricity: 0.1574449 m, c1_pressure_toe: 91.96735
    kPa, c1_pressure_heel: 63.68959 kPa, c1_pressure_max: 91.96735 kPa, c1_sliding_factor: 2.921887, c1_sliding_formula: 7.0,
  c1_earth_horizontal: 105.7678 kN/m, c1_earth_vertical: -18.44869 kN/m, c1_soil_weight: 265.2677 kN/m, c1_heave_utilisation: 0.7813181,
  c1_plane_shear_number: 1.94352, c1_toe_shear: 95.53494 kN/m, c1_toe_moment: 58.11782 kN*m/m, c1_heel_shear: 85.36642
    kN/m, c1_heel_moment: 132.6897 kN*m/m}
checks: {c1_contact: pass, c1_sliding: pass, c1_eccentricity: pass, c1_bearing: pass, c1_heave: pass}
verdict: pass
---
name: retaining-wall-branch-5
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 1
  material: masonry
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 8 m}
  back_face:
  - {offset: 3.7 m, level: 0 m}
  - {offset: 0.5 m, level: 8 m}
  wall_unit_weight: 22.5 kN/m^3
  backfill_level: 7.9 m
  layers:
  - {thickness: 3.8 m, unit_weight: 17.8 kN/m^3, submerged_unit_weight: 10.7 kN/m^3, friction_angle: 34 deg, wall_friction_angle: 10
      deg}
  - {thickness: 5.1 m, unit_weight: 19.1 kN/m^3, submerged_unit_weight: 10.5 kN/m^3, friction_angle: 37 deg, wall_friction_angle: 0
      deg, soil: sand_medium}
  flat_scheme: vertical_plane
  foundation: {soil: loam, friction_angle: 38 deg, cohesion: 29 kPa, unit_weight: 18.8 kN/m^3, submerged_unit_weight: 9.9
      kN/m^3, consolidation_coefficient: 30000000 cm^2/year}
  front_soil: {level: 2.4 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 18 deg, passive_mode: full}
  combinations:
  - surcharge: 18 kPa
    surcharge_over_heel: false
    uplift_heads:
    - {offset: 0 m, head: 0 m}
    - {offset: 2 m, head: 0 m}
    - {offset: 2 m, head: 0 m}
    - {offset: 3.7 m, head: 0 m}
expect: {wall_weight: 378 kN/m, c1_vertical_force: 449.241 kN/m, c1_uplift: 0 kN/m, c1_axial_force: 449.241 kN/m,
  c1_driving_force: 278.8398 kN/m, c1_holding_moment: 473.7 kN*m/m, c1_overturning_moment: 605.2685 kN*m/m, c1_passive_force: 98.20711
    kN/m, c1_overturning_factor: 0.7826279, c1_earth_horizontal: 278.8398 kN/m, c1_earth_vertical: 128.121 kN/m,
  c1_soil_weight: 0 kN/m}
checks: {c1_contact: fail}
verdict: fail
---
name: retaining-wall-branch-6
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 1
  material: masonry
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 4.6 m}
  back_face:
  - {offset: 2.4 m, level: 0 m}
  - {offset: 2.4 m, level: 1 m}
  - {offset: 0.6 m, level: 1 m}
  - {offset: 0.6 m, level: 4.6 m}
  wall_unit_weight: 23.7 kN/m^3
  backfill_level: 4.6 m
  layers:
  - {thickness: 4.6 m, unit_weight: 19.2 kN/m^3, submerged_unit_weight: 9.1 kN/m^3, soil: sand_silty, void_ratio: 0.45,
    saturation: 0.6, poisson_ratio: 0.28}
  foundation: {soil: rock, friction_coefficient: 0.55, area_factor: 0.6}
  front_soil: {level: 0.8 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 18 deg, passive_mode: full}
  slab: {toe_length: 0 m, heel_length: 1.8 m, thickness: 1 m}
  combinations:
  - water_front: 0.6 m
    surcharge: 30 kPa
    type: special
    loads:
    - {horizontal: 46 kN/m, offset: 0.6 m}
expect: {wall_weight: 108.072 kN/m, c1_vertical_force: 286.488 kN/m, c1_uplift: 4.236473 kN/m, c1_axial_force: 282.2515
    kN/m, c1_driving_force: 178.664 kN/m, c1_holding_moment: 351.5906 kN*m/m, c1_overturning_moment: 247.9518 kN*m/m,
  c1_overturning_factor: 1.41798, c1_eccentricity: 0.8328137 m, c1_pressure_toe: 362.462 kPa, c1_pressure_heel: -127.2524
    kPa, c1_pressure_max: 512.4584 kPa, c1_sliding_factor: 0.8775545, c1_sliding_formula: 9.0, c1_earth_horizontal: 132.664
    kN/m, c1_earth_vertical: 0 kN/m, c1_soil_weight: 124.416 kN/m, c1_toe_shear: 0 kN/m, c1_toe_moment: 0 kN*m/m,
  c1_heel_shear: 160.1783 kN/m, c1_heel_moment: 187.7557 kN*m/m}
checks: {c1_overturning: pass, c1_contact: pass, c1_sliding: fail}
verdict: fail
---
name: retaining-wall-branch-7
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 3
  material: reinforced_concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 7 m}
  back_face:
  - {offset: 6.7 m, level: 0 m}
  - {offset: 6.7 m, level: 7 m}
  backfill_level: 6.2 m
  layers:
  - {thickness: 2.1 m, unit_weight: 19.1 kN/m^3, submerged_unit_weight: 9.1 kN/m^3, friction_angle: 26 deg}
  - {thickness: 3.4 m, unit_weight: 19.8 kN/m^3, submerged_unit_weight: 9.5 kN/m^3, soil: sand_silty, void_ratio: 0.52}
  - {thickness: 0.7 m, unit_weight: 17 kN/m^3, submerged_unit_weight: 10.6 kN/m^3, friction_angle: 22 deg, cohesion: 15
      kPa, soil: loam}
  foundation: {soil: sand_medium, friction_angle: 18 deg, allowable_pressure: 237 kPa, unit_weight: 18.2 kN/m^3,
    submerged_unit_weight: 9 kN/m^3, plane_shear_limit: 6}
  length: 18 m
  combinations:
  - {water_back: 0.4 m, water_front: 2.2 m, drain_failed: true}
expect: {wall_weight: 1149.83 kN/m, c1_vertical_force: 1172.406 kN/m, c1_uplift: 85.41592 kN/m, c1_axial_force: 1086.99
    kN/m, c1_driving_force: 104.0519 kN/m, c1_holding_moment: 3869.333 kN*m/m, c1_overturning_moment: 289.5648 kN*m/m,
  c1_passive_force: 0 kN/m, c1_overturning_factor: 13.36258, c1_eccentricity: 0.0567142 m, c1_pressure_toe: 170.4771
    kPa, c1_pressure_heel: 153.9974 kPa, c1_pressure_max: 170.4771 kPa, c1_sliding_factor: 4.397226, c1_sliding_formula: 7.0,
  c1_earth_horizontal: 103.2674 kN/m, c1_earth_vertical: 22.57607 kN/m, c1_soil_weight: 0 kN/m, c1_plane_shear_number: 2.82715}
checks: {c1_contact: pass, c1_sliding: pass, c1_eccentricity: pass, c1_bearing: pass, c1_heave: fail}
verdict: fail
---
name: retaining-wall-branch-8
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 4
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 4 m}
  back_face:
  - {offset: 2.4 m, level: 0 m}
  - {offset: 2.4 m, level: 4 m}
  backfill_level: 2 m
  layers:
  - {thickness: 2 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
  front_soil: {level: 0.8 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
  foundation: {soil: sand_fine, friction_angle: 30 deg, unit_weight: 19 kN/m^3}
  combinations:
  - loads:
    - {horizontal: -35 kN/m, level: 4 m}
expect:
  wall_weight: 225.9452 kN/m
  c1_vertical_force: 228.7537 kN/m
  c1_uplift: 0 kN/m
  c1_axial_force: 228.7537 kN/m
  c1_driving_force: 10.48126 kN/m
  c1_holding_moment: 411.1343 kN*m/m
  c1_overturning_moment: 0.2472383 kN*m/m
  c1_passive_force: 5.76 kN/m
  c1_overturning_factor: 1662.907
  c1_eccentricity: -0.5984369 m
  c1_pressure_toe: -47.28454 kPa
  c1_pressure_heel: 237.9126 kPa
  c1_pressure_max: 253.5103 kPa
  c1_sliding_factor: 16.48952
  c1_sliding_formula: 11.0
  c1_earth_horizontal: 10.48126 kN/m
  c1_earth_vertical: 2.808445 kN/m
  c1_soil_weight: 0 kN/m
  c1_plane_shear_number: 5.559436
  c1_deep_factor: {value: 1.030434, rel: 0.002}
checks: {c1_contact: pass, c1_sliding: pass, c1_eccentricity: fail, c1_heave: fail, c1_deep_sliding: fail}
verdict: fail
---
name: retaining-wall-branch-9
kind: walls.retaining-wall
origin: model-computed
input:
  structure_class: 1
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.6 m}
  - {offset: 0.8 m, level: 0.6 m}
  - {offset: 0.8 m, level: 4.2 m}
  back_face:
  - {offset: 3 m, level: 0 m}
  - {offset: 3 m, level: 0.6 m}
  - {offset: 1.5 m, level: 0.9 m}
  - {offset: 1.5 m, level: 4.2 m}
  backfill_level: 4.2 m
  layers:
  - {thickness: 2 m, unit_weight: 17.7 kN/m^3, submerged_unit_weight: 10.9 kN/m^3, friction_angle: 25 deg, cohesion: 40
      kPa}
  - {bottom: 4.2 m, unit_weight: 18.5 kN/m^3, submerged_unit_weight: 10.7 kN/m^3, friction_angle: 25 deg, wall_friction_angle: 10
      deg, soil: coarse}
  - {thickness: 1.2 m, unit_weight: 18.5 kN/m^3, submerged_unit_weight: 9.3 kN/m^3, friction_angle: 40 deg}
  flat_scheme: vertical_plane
  foundation: {soil: sand_fine, friction_angle: 14 deg, cohesion: 2 kPa, allowable_pressure: 304 kPa, unit_weight: 18.1
      kN/m^3, submerged_unit_weight: 9.4 kN/m^3, consolidation_coefficient: 30000000 cm^2/year}
  slab: {toe_length: 0.8 m, heel_length: 1.5 m, thickness: 0.6 m}
  combinations:
  - water_back: 0 m
    surcharge: 21 kPa
    drain_failed: true
    name: case 1
    uplift_heads:
    - {offset: 0 m, head: 0 m}
    - {offset: 0.9 m, head: 0 m}
    - {offset: 0.9 m, head: 0 m}
    - {offset: 3 m, head: 0 m}
expect:
  wall_weight: 106.9709 kN/m
  c1_vertical_force: 235.3626 kN/m
  c1_uplift: 0 kN/m
  c1_axial_force: 235.3626 kN/m
  c1_driving_force: 66.39228 kN/m
  c1_holding_moment: 424.2705 kN*m/m
  c1_overturning_moment: 57.42896 kN*m/m
  c1_passive_force: 0 kN/m
  c1_overturning_factor: 7.387744
  c1_eccentricity: -0.05862257 m
  c1_pressure_toe: 69.25584 kPa
  c1_pressure_heel: 87.65259 kPa
  c1_pressure_max: 87.65259 kPa
  c1_sliding_factor: 0.9742472
  c1_sliding_formula: 7.0
  c1_earth_horizontal: 66.39228 kN/m
  c1_earth_vertical: 3.554202 kN/m
  c1_soil_weight: 93.3375 kN/m
  c1_plane_shear_number: 3.108248
  c1_deep_factor: {value: 0.5636489, rel: 0.002}
  c1_toe_shear: 46.06973 kN/m
  c1_toe_moment: 18.16625 kN*m/m
  c1_heel_shear: 29.15646 kN/m
  c1_heel_moment: 22.8083 kN*m/m
checks: {c1_contact: pass, c1_sliding: fail, c1_eccentricity: pass, c1_bearing: pass, c1_heave: fail, c1_deep_sliding: fail}
verdict: fail
