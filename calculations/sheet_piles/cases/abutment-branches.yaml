# Random inputs that between them reach every formula, table, rule and check of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: abutment-branches-01
kind: sheet-piles.abutment
input:
  height: 2.7 m
  pipe: {diameter: 530 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, fill: soil_core, shear_capacity: 400
      kN/m}
  layers:
  - {thickness: 5.7 m, unit_weight: 20.2 kN/m^3, friction_angle: 26.3 deg, cohesion: 2.5 kPa, unit_weight_design: 20 kN/m^3,
    friction_angle_design: 23.7 deg, cohesion_design: 1.75 kPa, subgrade_coefficient: 4363.0 kN/m^4, void_ratio: 0.87}
  - {thickness: 3.73 m, unit_weight: 18.6 kN/m^3, friction_angle: 25.9 deg, cohesion: 0 kPa, unit_weight_design: 21.1 kN/m^3,
    friction_angle_design: 23.3 deg, cohesion_design: 0 kPa, subgrade_coefficient: 9965.0 kN/m^4, submerged_unit_weight: 9.5
      kN/m^3, min_friction_angle: 18 deg}
  - {thickness: 2.67 m, unit_weight: 18.7 kN/m^3, friction_angle: 14.8 deg, cohesion: 13.8 kPa, unit_weight_design: 21.2
      kN/m^3, friction_angle_design: 13.3 deg, cohesion_design: 9.66 kPa, subgrade_group: 4, void_ratio: 0.77}
  - {thickness: 19.9 m, unit_weight: 18.9 kN/m^3, friction_angle: 33.2 deg, cohesion: 2.6 kPa, unit_weight_design: 18.7
      kN/m^3, friction_angle_design: 29.9 deg, cohesion_design: 1.82 kPa, subgrade_group: 4, void_ratio: 0.57}
  mesh: coarse
  water_table: 5.5 m
  retained: {type: cohesive_fill}
  slab_length: 6 m
  head_height: 2.4 m
  load_class: 14
  combinations:
  - {limit_state: sls, axial_force: 557.0 kN/m, shear: 378.2 kN/m, moment: 41.4 kN*m/m, slab_traffic: true}
  - {limit_state: uls, axial_force: 492.1 kN/m, shear: 349.9 kN/m, moment: -140.8 kN*m/m, slab_traffic: false}
  - {limit_state: uls, axial_force: 335.7 kN/m, shear: 36.9 kN/m, moment: -391.7 kN*m/m, slab_traffic: true}
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: fail, back_pressure: pass, shear: fail, normal_stress: fail,
  equivalent_stress: fail, base_soil: pass}
verdict: fail
expect: {embedment: 32 m, bending_stiffness: 173272.5 kN*m^2/m, active_force: 83.6325 kN/m, active_moment: 99.49089 kN*m/m,
  limit_load_first: -15.53801 kN/m, limit_load_last: 998.6742 kN/m, toe_reaction: 0.0002549185 kN/m, steps_uls: 7, fixed_length_uls: 22
    m, top_displacement_uls: 1.012068 m, top_rotation_uls: 0.1300097 rad, max_moment: 2753.879 kN*m/m, max_shear: 766.3317
    kN/m, moment_capacity: 939.8975 kN*m/m, shear_capacity: 400 kN/m, active_force_sls: 64.87587 kN/m, fixed_length_sls: 24
    m, top_displacement: 0.8744504 m, displacement_limit: 0.036 m, normal_stress: 886602.2 kPa, equivalent_stress: 886602.2
    kPa}
---
name: abutment-branches-02
kind: sheet-piles.abutment
input:
  height: 8.5 m
  pipe: {diameter: 530 mm, thickness: 16 mm, clear_gap: 60 mm, yield_resistance: 295 MPa, fill: soil_core, corrosion: 1.9
      mm, shear_capacity: 400 kN/m}
  layers:
  - {thickness: 20.1 m, unit_weight: 20.7 kN/m^3, friction_angle: 15.5 deg, cohesion: 31.1 kPa, unit_weight_design: 20.5
      kN/m^3, friction_angle_design: 14 deg, cohesion_design: 21.8 kPa, subgrade_group: 4, submerged_unit_weight: 9.5 kN/m^3}
  mesh: fine
  embedment: 7.4 m
  water_table: 0 m
  reinforced_zone: {top: 0 m, bottom: 5.37 m}
  retained: {type: cohesive_fill}
  slab_length: 5 m
  head_height: 1.3 m
  load_class: 14
checks: {equilibrium: fail}
verdict: fail
expect: {embedment: 7.4 m}
---
name: abutment-branches-03
kind: sheet-piles.abutment
input:
  height: 3.8 m
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 60 mm, yield_resistance: 295 MPa, fill: soil_core}
  layers:
  - {thickness: 15.0 m, unit_weight: 19.3 kN/m^3, friction_angle: 32.8 deg, cohesion: 1.5 kPa, unit_weight_design: 19.1
      kN/m^3, friction_angle_design: 29.5 deg, cohesion_design: 1.05 kPa, subgrade_coefficient: 7031.0 kN/m^4, aquiclude: true}
  mesh: coarse
  embedment: 14.2 m
  water_table: 0 m
  reinforced_zone: {top: 1.68 m, bottom: 4.91 m}
  anchors:
  - {depth: 0.69 m, spacing: 2 m, inclination: 0 deg, axial_stiffness: 256.5 MN, free_length: 17.5 m, capacity: 661.4 kN}
  - {depth: 0 m, spacing: 2 m, inclination: 35 deg, axial_stiffness: 146.1 MN, free_length: 18.4 m, capacity: 517.3 kN}
  retained: {type: cohesive_fill}
  slab_length: 5 m
  head_height: 0 m
  load_class: 11
  combinations:
  - {limit_state: sls, axial_force: 397.0 kN/m, shear: 248.7 kN/m, moment: -496.6 kN*m/m, slab_traffic: false}
  - {limit_state: uls, axial_force: 528.7 kN/m, shear: -14.2 kN/m, moment: -390.9 kN*m/m, slab_traffic: true}
  - {limit_state: uls, axial_force: 308.1 kN/m, shear: 208.6 kN/m, moment: -130.5 kN*m/m, slab_traffic: true}
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, normal_stress: pass,
  equivalent_stress: pass, anchor: fail}
verdict: fail
expect: {embedment: 14.2 m, bending_stiffness: 577732.8 kN*m^2/m, active_force: 10.02803 kN/m, active_moment: 28.07471 kN*m/m,
  limit_load_first: -5.096437 kN/m, limit_load_last: 666.7052 kN/m, toe_reaction: -0.5820128 kN/m, steps_uls: 2, fixed_length_uls: 12.78
    m, top_displacement_uls: -0.007007206 m, top_rotation_uls: -0.002890029 rad, max_moment: 390.9 kN*m/m, max_shear: 164.9985
    kN/m, moment_capacity: 2022.826 kN*m/m, shear_capacity: 2954.389 kN/m, active_force_sls: 6.81568 kN/m, fixed_length_sls: 13.49
    m, top_displacement: 0.0141447 m, displacement_limit: 0.05066667 m, normal_stress: 71940.36 kPa, equivalent_stress: 71940.36
    kPa, anchor_force: 225.7746 kN}
---
name: abutment-branches-04
kind: sheet-piles.abutment
input:
  height: 4.4 m
  pipe:
    diameter: 630 mm
    thickness: 16 mm
    clear_gap: 1000 mm
    yield_resistance: 295 MPa
    fill: concrete
    concrete: {eb: 30000 MPa, rb: 19.5 MPa}
    plastic_factor: 1.1
    shear_capacity: 400 kN/m
  layers:
  - {thickness: 1.55 m, unit_weight: 17.6 kN/m^3, friction_angle: 35.6 deg, cohesion: 16.1 kPa, unit_weight_design: 20.1
      kN/m^3, friction_angle_design: 32 deg, cohesion_design: 11.3 kPa, subgrade_coefficient: 3473.0 kN/m^4, void_ratio: 0.7}
  - {thickness: 0.99 m, unit_weight: 19.5 kN/m^3, friction_angle: 19.1 deg, cohesion: 0 kPa, unit_weight_design: 22 kN/m^3,
    friction_angle_design: 17.2 deg, cohesion_design: 0 kPa, subgrade_coefficient: 13948.0 kN/m^4, aquiclude: true}
  - {thickness: 21.8 m, unit_weight: 19.4 kN/m^3, friction_angle: 36.4 deg, cohesion: 0 kPa, unit_weight_design: 21.9 kN/m^3,
    friction_angle_design: 32.8 deg, cohesion_design: 0 kPa, subgrade_group: 2, submerged_unit_weight: 9.5 kN/m^3}
  mesh: coarse
  reinforced_zone: {top: 0 m, bottom: 3.17 m}
  retained: {type: cohesive_fill}
  slab_length: 4 m
  head_height: 1.0 m
  load_class: 11
  combinations:
  - {limit_state: uls, axial_force: 244.7 kN/m, shear: 59.1 kN/m, moment: -171.3 kN*m/m, slab_traffic: false}
  - {limit_state: sls, axial_force: 174.7 kN/m, shear: -50.0 kN/m, moment: -380.4 kN*m/m, slab_traffic: true}
  - {limit_state: sls, axial_force: 4924.6 kN/m, shear: 82.4 kN/m, moment: -376.9 kN*m/m, slab_traffic: true}
  - {limit_state: uls, axial_force: 539.2 kN/m, shear: 319.4 kN/m, moment: 226.6 kN*m/m, slab_traffic: true}
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: fail, back_pressure: pass, shear: fail, normal_stress: fail,
  equivalent_stress: fail}
verdict: fail
expect: {embedment: 24 m, bending_stiffness: 287115.8 kN*m^2/m, active_force: 78.1396 kN/m, active_moment: 78.91736 kN*m/m,
  limit_load_first: 50.61498 kN/m, limit_load_last: 1538.807 kN/m, toe_reaction: -0.008899415 kN/m, steps_uls: 3, fixed_length_uls: 18
    m, top_displacement_uls: 0.04878822 m, top_rotation_uls: 0.005979106 rad, max_moment: 2804.179 kN*m/m, max_shear: 680.4455
    kN/m, moment_capacity: 860.7757 kN*m/m, shear_capacity: 400 kN/m, active_force_sls: 61.07174 kN/m, fixed_length_sls: 21
    m, top_displacement: 0.06012338 m, displacement_limit: 0.05866667 m, normal_stress: 994524.6 kPa, equivalent_stress: 994524.6
    kPa}
---
name: abutment-branches-05
kind: sheet-piles.abutment
input:
  height: 3.0 m
  pipe: {diameter: 530 mm, thickness: 10 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, fill: sand_cement, corrosion: 1.6
      mm, lock_mass: 38.8 kg/m, shear_capacity: 400 kN/m}
  layers:
  - {thickness: 2.21 m, unit_weight: 20.4 kN/m^3, friction_angle: 13.3 deg, cohesion: 34.2 kPa, unit_weight_design: 22.9
      kN/m^3, friction_angle_design: 12 deg, cohesion_design: 23.9 kPa, subgrade_group: 1, submerged_unit_weight: 9.5 kN/m^3,
    min_friction_angle: 18 deg}
  - {thickness: 2.94 m, unit_weight: 20.0 kN/m^3, friction_angle: 26.6 deg, cohesion: 0.7 kPa, unit_weight_design: 19.8
      kN/m^3, friction_angle_design: 23.9 deg, cohesion_design: 0.49 kPa, subgrade_coefficient: 10607.0 kN/m^4, aquiclude: true,
    min_friction_angle: 18 deg}
  - {thickness: 3.32 m, unit_weight: 18.5 kN/m^3, friction_angle: 14.1 deg, cohesion: 0 kPa, unit_weight_design: 21 kN/m^3,
    friction_angle_design: 12.7 deg, cohesion_design: 0 kPa, subgrade_group: 4, aquiclude: true}
  - {thickness: 17.8 m, unit_weight: 20.4 kN/m^3, friction_angle: 32.0 deg, cohesion: 3.4 kPa, unit_weight_design: 22.9
      kN/m^3, friction_angle_design: 28.8 deg, cohesion_design: 2.38 kPa, subgrade_group: 3, void_ratio: 0.65}
  mesh: coarse
  embedment: 4.1 m
  water_table: 0 m
  anchors:
  - {depth: 0 m, spacing: 2 m, inclination: 0 deg, axial_stiffness: 376.4 MN, free_length: 19.5 m, capacity: 620.1 kN}
  - {depth: 0.58 m, spacing: 2 m, inclination: 0 deg, axial_stiffness: 510.2 MN, free_length: 10.4 m, capacity: 317.4 kN}
  - {depth: 1.09 m, spacing: 2 m, inclination: 35 deg, axial_stiffness: 531.7 MN, free_length: 5.3 m, capacity: 594.5 kN}
  slab_length: 5 m
  head_height: 0 m
  load_class: 11
  combinations:
  - {limit_state: sls, axial_force: 488.1 kN/m, shear: -40.7 kN/m, moment: -291.5 kN*m/m, slab_traffic: false}
  - {limit_state: sls, axial_force: 308.0 kN/m, shear: 8.5 kN/m, moment: 116.5 kN*m/m, slab_traffic: true}
  - {limit_state: uls, axial_force: 134.8 kN/m, shear: 70.6 kN/m, moment: -135.4 kN*m/m, slab_traffic: false}
checks: {equilibrium: pass, fixity_uls: fail, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, normal_stress: pass,
  equivalent_stress: pass, anchor: pass, base_soil: fail}
verdict: fail
expect: {embedment: 4.1 m, bending_stiffness: 133369.7 kN*m^2/m, active_force: 30.2181 kN/m, active_moment: 30.36919 kN*m/m,
  limit_load_first: 60.2798 kN/m, limit_load_last: 128.7309 kN/m, toe_reaction: -9.185635 kN/m, steps_uls: 1, fixed_length_uls: 4.1
    m, top_displacement_uls: 0.0002212811 m, top_rotation_uls: -0.001609344 rad, max_moment: 135.4 kN*m/m, max_shear: 69.67308
    kN/m, moment_capacity: 725.0969 kN*m/m, shear_capacity: 400 kN/m, active_force_sls: 21.58436 kN/m, fixed_length_sls: 4.1
    m, top_displacement: 0.004740615 m, displacement_limit: 0.04 m, normal_stress: 62082.5 kPa, equivalent_stress: 62082.5
    kPa, anchor_force: 121.6059 kN}
---
name: abutment-crushed
kind: sheet-piles.abutment
input:
  height: 3.8 m
  head_height: 2.2 m
  embedment: 12 m
  slab_length: 6 m
  pipe:
    diameter: 1220 mm
    thickness: 12 mm
    clear_gap: 1580 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 13 MPa}
    rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
  water_table: 1 m
  layers:
  - {soil: sand_medium, thickness: 5.6 m, unit_weight: 17.8 kN/m^3, friction_angle: 35 deg, cohesion: 1 kPa, unit_weight_design: 17.5
      kN/m^3, friction_angle_design: 32 deg, void_ratio: 0.68, subgrade_coefficient: 4700 kN/m^4}
  - {soil: sand_gravelly, thickness: 3.4 m, unit_weight: 18.3 kN/m^3, friction_angle: 38 deg, unit_weight_design: 18 kN/m^3,
    friction_angle_design: 34 deg, void_ratio: 0.62, subgrade_coefficient: 13000 kN/m^4}
  - {soil: sandy_loam, thickness: 9 m, unit_weight: 21.9 kN/m^3, friction_angle: 30 deg, cohesion: 21 kPa, unit_weight_design: 21.7
      kN/m^3, friction_angle_design: 26 deg, cohesion_design: 14 kPa, aquiclude: true, subgrade_coefficient: 4000 kN/m^4}
  combinations:
  - {limit_state: uls, axial_force: 11000 kN/m, shear: 24 kN/m, moment: -155 kN*m/m, slab_traffic: false}
  - {limit_state: uls, axial_force: 310 kN/m, shear: 46 kN/m, moment: -90 kN*m/m}
  - {limit_state: sls, axial_force: 270 kN/m, shear: 34 kN/m, moment: -75 kN*m/m}
  mesh: coarse
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, moment: fail}
verdict: fail
expect: {moment_capacity: 0 kN*m/m, max_moment: 747.1023 kN*m/m}
