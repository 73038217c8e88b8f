kind: sheet-piles.road-wall
origin: computed independently from the formulas
input:
  height: 9 m
  slope_height: 1.5 m
  traffic: {lanes: 2, formation_width: 12 m}
  pipe: {diameter: 920 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa}
  layers:
  - {thickness: 4 m, unit_weight: 18.5 kN/m^3, unit_weight_design: 18.2 kN/m^3, friction_angle: 32 deg, friction_angle_design: 29 deg, cohesion: 2 kPa, cohesion_design: 1 kPa, subgrade_coefficient: 5000 kN/m^4, void_ratio: 0.66}
  - {thickness: 22 m, unit_weight: 19.6 kN/m^3, unit_weight_design: 19.4 kN/m^3, friction_angle: 36 deg, friction_angle_design: 33 deg, cohesion: 1 kPa, cohesion_design: 0 kPa, subgrade_coefficient: 8000 kN/m^4, void_ratio: 0.58}
verdict: refused
