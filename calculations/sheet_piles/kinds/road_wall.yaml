height: 5 m
slope_height: 1.5 m
traffic: {lanes: 2, formation_width: 12 m}
pipe: {diameter: 820 mm, thickness: 10 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, lock_mass: 38.8 kg/m}
water_table: 2.5 m
layers:
- {soil: sand_fine, thickness: 4 m, unit_weight: 18.5 kN/m^3, friction_angle: 32 deg, cohesion: 2 kPa,
  unit_weight_design: 18.2 kN/m^3, friction_angle_design: 29 deg, cohesion_design: 1 kPa,
  void_ratio: 0.66, subgrade_coefficient: 5000 kN/m^4}
- {soil: loam, thickness: 3 m, unit_weight: 19.4 kN/m^3, friction_angle: 23 deg, cohesion: 25 kPa,
  unit_weight_design: 19.2 kN/m^3, friction_angle_design: 20 deg, cohesion_design: 17 kPa,
  void_ratio: 0.72, subgrade_group: 2}
- {soil: clay, thickness: 12 m, unit_weight: 19.8 kN/m^3, friction_angle: 20 deg, cohesion: 60 kPa,
  unit_weight_design: 19.6 kN/m^3, friction_angle_design: 18 deg, cohesion_design: 40 kPa,
  aquiclude: true, subgrade_coefficient: 7000 kN/m^4}
