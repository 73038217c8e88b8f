kind: sheet-piles.abutment
origin: computed independently from the formulas
input:
  height: 5.5 m
  embedment: 14 m
  slab_length: 6 m
  pipe: {diameter: 1020 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa}
  layers:
  - {thickness: 4 m, unit_weight: 18.5 kN/m^3, unit_weight_design: 18.2 kN/m^3, friction_angle: 32 deg, friction_angle_design: 29 deg, cohesion: 2 kPa, cohesion_design: 1 kPa, subgrade_coefficient: 5000 kN/m^4, void_ratio: 0.66}
  - {thickness: 22 m, unit_weight: 19.6 kN/m^3, unit_weight_design: 19.4 kN/m^3, friction_angle: 36 deg, friction_angle_design: 33 deg, cohesion: 1 kPa, cohesion_design: 0 kPa, subgrade_coefficient: 8000 kN/m^4, void_ratio: 0.58}
expect:
  embedment: {value: 14 m, rel: 0.01}
  bending_stiffness: {value: 757.3 MN*m^2/m, rel: 0.01}
  active_force: {value: 107.9 kN/m, rel: 0.01}
  active_moment: {value: 197.2 kN*m/m, rel: 0.01}
  active_force_sls: {value: 78.3 kN/m, rel: 0.01}
  limit_load_first: {value: -32.88 kN/m, abs: 0.5}
  limit_load_last: {value: 791.2 kN/m, rel: 0.01}
  toe_reaction: {value: 10.42 kN/m, abs: 0.5}
  steps_uls: {value: 3, abs: 1}
  top_displacement_uls: {value: 35.09 mm, rel: 0.01}
  top_rotation_uls: {value: 0.004029 rad, rel: 0.01}
  fixed_length_uls: {value: 11.75 m, rel: 0.01}
  fixed_length_sls: {value: 13.05 m, rel: 0.01}
  max_moment: {value: 478.7 kN*m/m, rel: 0.01}
  max_shear: {value: 121.3 kN/m, rel: 0.01}
  top_displacement: {value: 21.68 mm, rel: 0.01}
  displacement_limit: {value: 73.33 mm, rel: 0.01}
  shear_capacity: {value: 2481 kN/m, rel: 0.01}
  moment_capacity: {value: 2131 kN*m/m, rel: 0.01}
  normal_stress: {value: 71.27 MPa, rel: 0.01}
  equivalent_stress: {value: 71.27 MPa, rel: 0.01}
verdict: pass
