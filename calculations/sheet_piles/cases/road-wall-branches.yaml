# Random inputs that between them reach every formula, table, rule and check of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: road-wall-branches-01
kind: sheet-piles.road-wall
input:
  height: 5.1 m
  pipe:
    diameter: 1020 mm
    thickness: 13 mm
    clear_gap: 3000 mm
    yield_resistance: 295 MPa
    fill: concrete
    concrete: {eb: 30000 MPa, rb: 9.7 MPa}
  layers:
  - {thickness: 17.9 m, unit_weight: 17.2 kN/m^3, friction_angle: 15.8 deg, cohesion: 0 kPa, unit_weight_design: 17 kN/m^3,
    friction_angle_design: 14.2 deg, cohesion_design: 0 kPa, subgrade_group: 3, void_ratio: 0.82, min_friction_angle: 18
      deg}
  mesh: fine
  embedment: 15.8 m
  reinforced_zone: {top: 0 m, bottom: 2.98 m}
  retained: {type: cut, unit_weight: 18.6 kN/m^3, friction_angle: 30.1 deg, cohesion: 0 kPa, unit_weight_design: 21.1 kN/m^3,
    friction_angle_design: 27.1 deg, cohesion_design: 0 kPa}
  traffic: {lanes: 4, formation_width: 22 m, load_class: 11}
checks: {equilibrium: pass, fixity_uls: fail, fixity_sls: fail, displacement: fail, back_pressure: fail, shear: pass, normal_stress: fail,
  equivalent_stress: fail, base_soil: fail}
verdict: fail
expect: {embedment: 15.8 m, surcharge: 14.8 kPa, free_height: 0 m, bending_stiffness: 603499.2 kN*m^2/m, active_force: 82.26883
    kN/m, active_moment: 80.95111 kN*m/m, limit_load_first: -75.53889 kN/m, limit_load_last: 203.1198 kN/m, toe_reaction: -553.8706
    kN/m, steps_uls: 9, fixed_length_uls: 2.35 m, top_displacement_uls: 0.4820216 m, top_rotation_uls: 0.03300016 rad, max_moment: 1775.221
    kN*m/m, max_shear: 525.7152 kN/m, moment_capacity: 691.7912 kN*m/m, shear_capacity: 807.1686 kN/m, active_force_sls: 63.30462
    kN/m, fixed_length_sls: 7.55 m, top_displacement: 0.1283029 m, displacement_limit: 0.068 m, normal_stress: 766159.5
    kPa, equivalent_stress: 766159.5 kPa}
---
name: road-wall-branches-02
kind: sheet-piles.road-wall
input:
  height: 5.2 m
  pipe:
    diameter: 530 mm
    thickness: 16 mm
    clear_gap: 1500 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 18.4 MPa}
    rebar: {area: 49.5 cm^2, cage_radius: 185 mm, rs: 350 MPa}
    corrosion: 1.3 mm
    plastic_factor: 1.1
  layers:
  - {thickness: 18.5 m, unit_weight: 19.7 kN/m^3, friction_angle: 23.8 deg, cohesion: 43.8 kPa, unit_weight_design: 22.2
      kN/m^3, friction_angle_design: 21.4 deg, cohesion_design: 30.7 kPa, subgrade_group: 4, submerged_unit_weight: 9.5
      kN/m^3, min_friction_angle: 18 deg}
  mesh: fine
  embedment: 7.1 m
  water_table: 0 m
  retained: {type: cut, unit_weight: 18.7 kN/m^3, friction_angle: 24.6 deg, cohesion: 35.6 kPa, unit_weight_design: 21.2
      kN/m^3, friction_angle_design: 22.1 deg, cohesion_design: 24.9 kPa}
  traffic: {lanes: 4, formation_width: 22 m, load_class: 11}
  slope_height: 5.5 m
  slope_ratio: 3.0
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, moment: pass,
  base_soil: pass}
verdict: pass
expect: {embedment: 7.1 m, surcharge: 14.8 kPa, free_height: 3.489184 m, bending_stiffness: 132226.5 kN*m^2/m, active_force: 62.28417
    kN/m, active_moment: 63.80353 kN*m/m, limit_load_first: 56.9465 kN/m, limit_load_last: 155.7915 kN/m, toe_reaction: -16.25467
    kN/m, steps_uls: 1, fixed_length_uls: 7.1 m, top_displacement_uls: 0.03083428 m, top_rotation_uls: 0.004267298 rad,
  max_moment: 134.4749 kN*m/m, max_shear: 62.28417 kN/m, moment_capacity: 630.5789 kN*m/m, shear_capacity: 998.372 kN/m,
  active_force_sls: 8.538205 kN/m, fixed_length_sls: 7.1 m, top_displacement: 0.003229436 m, displacement_limit: 0.06933333
    m}
---
name: road-wall-branches-03
kind: sheet-piles.road-wall
input:
  height: 5.8 m
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 3000 mm, yield_resistance: 295 MPa, fill: soil_core, shear_capacity: 400
      kN/m}
  layers:
  - {thickness: 4.6 m, unit_weight: 21.0 kN/m^3, friction_angle: 12.8 deg, cohesion: 0 kPa, unit_weight_design: 20.8 kN/m^3,
    friction_angle_design: 11.5 deg, cohesion_design: 0 kPa, subgrade_group: 3, void_ratio: 0.8}
  - {thickness: 13.1 m, unit_weight: 20.9 kN/m^3, friction_angle: 34.1 deg, cohesion: 40.2 kPa, unit_weight_design: 23.4
      kN/m^3, friction_angle_design: 30.7 deg, cohesion_design: 28.1 kPa, subgrade_coefficient: 13552.0 kN/m^4, aquiclude: true}
  mesh: fine
  embedment: 12.5 m
  water_table: 0 m
  anchors:
  - {depth: 1.37 m, spacing: 2 m, inclination: 20 deg, axial_stiffness: 805.9 MN, free_length: 13.7 m, capacity: 540.0 kN}
  - {depth: 0 m, spacing: 2 m, inclination: 35 deg, axial_stiffness: 361.5 MN, free_length: 6.1 m, capacity: 621.0 kN}
  retained: {type: cut, unit_weight: 19.0 kN/m^3, friction_angle: 30.7 deg, cohesion: 0 kPa, unit_weight_design: 21.5 kN/m^3,
    friction_angle_design: 27.6 deg, cohesion_design: 0 kPa}
  traffic: {lanes: 4, formation_width: 22 m, load_class: 11}
checks: {equilibrium: pass, fixity_uls: pass, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, normal_stress: fail,
  equivalent_stress: fail, anchor: fail}
verdict: fail
expect: {embedment: 12.5 m, surcharge: 14.8 kPa, free_height: 0 m, bending_stiffness: 133090.3 kN*m^2/m, active_force: 171.9929
    kN/m, active_moment: 370.6012 kN*m/m, limit_load_first: -95.19566 kN/m, limit_load_last: 837.6236 kN/m, toe_reaction: 16.7223
    kN/m, steps_uls: 4, fixed_length_uls: 7.55 m, top_displacement_uls: -0.002590975 m, top_rotation_uls: -0.009085664 rad,
  max_moment: 492.1398 kN*m/m, max_shear: 318.7217 kN/m, moment_capacity: 465.9914 kN*m/m, shear_capacity: 400 kN/m, active_force_sls: 131.3671
    kN/m, fixed_length_sls: 7.85 m, top_displacement: 0.002018182 m, displacement_limit: 0.07733333 m, normal_stress: 321619.5
    kPa, equivalent_stress: 321619.5 kPa, anchor_force: 554.5483 kN}
---
name: road-wall-soft-toe
kind: sheet-piles.road-wall
input:
  height: 5 m
  slope_height: 1.5 m
  traffic: {lanes: 2, formation_width: 12 m}
  pipe: {diameter: 820 mm, thickness: 10 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, lock_mass: 38.8 kg/m}
  water_table: 2.5 m
  layers:
  - {soil: sand_fine, thickness: 7.2 m, unit_weight: 18.5 kN/m^3, friction_angle: 32 deg, cohesion: 2 kPa, unit_weight_design: 18.2
      kN/m^3, friction_angle_design: 29 deg, cohesion_design: 1 kPa, void_ratio: 0.66, subgrade_coefficient: 5000 kN/m^4}
  - {soil: loam, thickness: 3 m, unit_weight: 19.4 kN/m^3, friction_angle: 23 deg, cohesion: 25 kPa, unit_weight_design: 19.2
      kN/m^3, friction_angle_design: 20 deg, cohesion_design: 17 kPa, void_ratio: 0.72, subgrade_group: 2}
  - {thickness: 3 m, unit_weight: 17 kN/m^3, unit_weight_design: 17 kN/m^3, friction_angle: 5 deg, friction_angle_design: 3
      deg, cohesion: 12 kPa, cohesion_design: 8 kPa, aquiclude: true, subgrade_group: 1}
  embedment: 11 m
  mesh: coarse
checks: {equilibrium: pass, fixity_uls: fail, fixity_sls: pass, displacement: pass, back_pressure: pass, shear: pass, normal_stress: pass,
  equivalent_stress: pass}
verdict: fail
expect: {embedment: 11 m, surcharge: 17.26667 kPa, bending_stiffness: 385539.5 kN*m^2/m, active_force: 133.3316 kN/m, active_moment: 244.1072
    kN*m/m, limit_load_first: -31.04097 kN/m, limit_load_last: -54.52036 kN/m, toe_reaction: -54.52036 kN/m, steps_uls: 4,
  fixed_length_uls: 0 m, top_displacement_uls: 0.08613891 m, top_rotation_uls: 0.01040432 rad, max_moment: 654.6985 kN*m/m,
  max_shear: 153.6546 kN/m, moment_capacity: 1349.896 kN*m/m, shear_capacity: 1957.027 kN/m, active_force_sls: 96.79212
    kN/m, fixed_length_sls: 9.35 m, top_displacement: 0.04311601 m, displacement_limit: 0.06666667 m, normal_stress: 147993.7
    kPa, equivalent_stress: 147993.7 kPa}
