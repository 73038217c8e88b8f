kind: sheet-piles.road-wall
origin: computed independently from the formulas
input:
  height: 6.7 m
  embedment: 16.3 m
  slope_height: 3.3 m
  slope_ratio: 1.5
  surcharge: 23 kPa
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 170 mm, yield_resistance: 295 MPa}
  retained: {type: cut, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa}
  water_table: 3.8 m
  layers:
  - {thickness: 3.8 m, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa, subgrade_coefficient: 6000 kN/m^4}
  - {thickness: 4 m, unit_weight: 18.8 kN/m^3, unit_weight_design: 18.7 kN/m^3, friction_angle: 17 deg, friction_angle_design: 16 deg, cohesion: 15 kPa, cohesion_design: 14 kPa, subgrade_coefficient: 2560 kN/m^4, void_ratio: 0.88}
  - {thickness: 1.2 m, unit_weight: 18.6 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 18 deg, friction_angle_design: 17 deg, cohesion: 33 kPa, cohesion_design: 32 kPa, subgrade_coefficient: 4680 kN/m^4, void_ratio: 0.9}
  - {thickness: 11 m, unit_weight: 18.7 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 19 deg, friction_angle_design: 18 deg, cohesion: 36 kPa, cohesion_design: 36 kPa, subgrade_coefficient: 5720 kN/m^4, aquiclude: true}
expect:
  embedment: {value: 16.3 m, rel: 0.01}
  bending_stiffness: {value: 513.5 MN*m^2/m, rel: 0.01}
  active_force: {value: 226.5 kN/m, rel: 0.01}
  active_moment: {value: 445.2 kN*m/m, rel: 0.01}
  active_force_sls: {value: 105.2 kN/m, rel: 0.01}
  limit_load_first: {value: -22.8 kN/m, abs: 0.5}
  limit_load_last: {value: 458.2 kN/m, rel: 0.01}
  toe_reaction: {value: 25.99 kN/m, abs: 0.5}
  steps_uls: {value: 7, abs: 1}
  top_displacement_uls: {value: 285 mm, rel: 0.01}
  top_rotation_uls: {value: 0.02377 rad, rel: 0.01}
  fixed_length_uls: {value: 7.75 m, rel: 0.01}
  fixed_length_sls: {value: 16.3 m, rel: 0.01}
  max_moment: {value: 1337 kN*m/m, rel: 0.01}
  max_shear: {value: 318.6 kN/m, rel: 0.01}
  top_displacement: {value: 34.73 mm, rel: 0.01}
  displacement_limit: {value: 89.33 mm, rel: 0.01}
  shear_capacity: {value: 2626 kN/m, rel: 0.01}
  moment_capacity: {value: 1798 kN*m/m, rel: 0.01}
  normal_stress: {value: 225 MPa, rel: 0.01}
  equivalent_stress: {value: 225 MPa, rel: 0.01}
  free_height: {value: 2.509 m, rel: 0.01}
  surcharge: {value: 23 kPa, rel: 0.01}
verdict: pass
