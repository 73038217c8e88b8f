kind: sheet-piles.road-wall
origin: computed independently from the formulas
input:
  height: 7.5 m
  embedment: 11 m
  surcharge: 25 kPa
  pipe: {diameter: 720 mm, thickness: 10 mm, clear_gap: 180 mm, yield_resistance: 295 MPa}
  water_table: 1.5 m
  layers:
  - {thickness: 4 m, unit_weight: 18.5 kN/m^3, unit_weight_design: 18.2 kN/m^3, friction_angle: 32 deg, friction_angle_design: 29 deg, cohesion: 2 kPa, cohesion_design: 1 kPa, subgrade_coefficient: 5000 kN/m^4, void_ratio: 0.66}
  - {thickness: 22 m, unit_weight: 19.6 kN/m^3, unit_weight_design: 19.4 kN/m^3, friction_angle: 36 deg, friction_angle_design: 33 deg, cohesion: 1 kPa, cohesion_design: 0 kPa, subgrade_coefficient: 8000 kN/m^4, void_ratio: 0.58}
  anchors:
  - {depth: 1.5 m, spacing: 2 m, inclination: 20 deg, axial_stiffness: 160 MN, free_length: 12 m, capacity: 550 kN}
expect:
  embedment: {value: 11 m, rel: 0.01}
  bending_stiffness: {value: 288.4 MN*m^2/m, rel: 0.01}
  active_force: {value: 252.4 kN/m, rel: 0.01}
  active_moment: {value: 710.4 kN*m/m, rel: 0.01}
  active_force_sls: {value: 185.7 kN/m, rel: 0.01}
  limit_load_first: {value: -54.63 kN/m, abs: 0.5}
  limit_load_last: {value: 346.9 kN/m, rel: 0.01}
  toe_reaction: {value: 0.4993 kN/m, abs: 0.5}
  steps_uls: {value: 4, abs: 1}
  top_displacement_uls: {value: 24.24 mm, rel: 0.01}
  top_rotation_uls: {value: -0.0004183 rad, rel: 0.01}
  fixed_length_uls: {value: 7.15 m, rel: 0.01}
  fixed_length_sls: {value: 9.45 m, rel: 0.01}
  max_moment: {value: 274.8 kN*m/m, rel: 0.01}
  max_shear: {value: 141.1 kN/m, rel: 0.01}
  top_displacement: {value: 16.94 mm, rel: 0.01}
  displacement_limit: {value: 100 mm, rel: 0.01}
  shear_capacity: {value: 1906 kN/m, rel: 0.01}
  moment_capacity: {value: 1150 kN*m/m, rel: 0.01}
  normal_stress: {value: 78.73 MPa, rel: 0.01}
  equivalent_stress: {value: 78.73 MPa, rel: 0.01}
  anchor_force: {value: 311.6 kN, rel: 0.01}
  surcharge: {value: 25 kPa, rel: 0.01}
verdict: pass
