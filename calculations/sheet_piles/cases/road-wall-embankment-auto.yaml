kind: sheet-piles.road-wall
origin: computed independently from the formulas
input:
  height: 5 m
  slope_height: 1.5 m
  traffic: {lanes: 2, formation_width: 12 m}
  pipe: {diameter: 920 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa}
  layers:
  - {thickness: 4 m, unit_weight: 18.5 kN/m^3, unit_weight_design: 18.2 kN/m^3, friction_angle: 32 deg, friction_angle_design: 29 deg, cohesion: 2 kPa, cohesion_design: 1 kPa, subgrade_coefficient: 5000 kN/m^4, void_ratio: 0.66}
  - {thickness: 22 m, unit_weight: 19.6 kN/m^3, unit_weight_design: 19.4 kN/m^3, friction_angle: 36 deg, friction_angle_design: 33 deg, cohesion: 1 kPa, cohesion_design: 0 kPa, subgrade_coefficient: 8000 kN/m^4, void_ratio: 0.58}
expect:
  embedment: {value: 8.5 m, rel: 0.01}
  bending_stiffness: {value: 603.7 MN*m^2/m, rel: 0.01}
  active_force: {value: 133.2 kN/m, rel: 0.01}
  active_moment: {value: 242.6 kN*m/m, rel: 0.01}
  active_force_sls: {value: 96.69 kN/m, rel: 0.01}
  limit_load_first: {value: -41.31 kN/m, abs: 0.5}
  limit_load_last: {value: 450.4 kN/m, rel: 0.01}
  toe_reaction: {value: -169.6 kN/m, abs: 0.5}
  steps_uls: {value: 4, abs: 1}
  top_displacement_uls: {value: 59.76 mm, rel: 0.01}
  top_rotation_uls: {value: 0.007059 rad, rel: 0.01}
  fixed_length_uls: {value: 5.05 m, rel: 0.01}
  fixed_length_sls: {value: 6.85 m, rel: 0.01}
  max_moment: {value: 649.2 kN*m/m, rel: 0.01}
  max_shear: {value: 201.7 kN/m, rel: 0.01}
  top_displacement: {value: 31.79 mm, rel: 0.01}
  displacement_limit: {value: 66.67 mm, rel: 0.01}
  shear_capacity: {value: 2438 kN/m, rel: 0.01}
  moment_capacity: {value: 1883 kN*m/m, rel: 0.01}
  normal_stress: {value: 106.1 MPa, rel: 0.01}
  equivalent_stress: {value: 106.1 MPa, rel: 0.01}
  surcharge: {value: 17.27 kPa, rel: 0.01}
verdict: pass
