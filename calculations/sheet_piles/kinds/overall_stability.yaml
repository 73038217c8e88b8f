structure: road_wall
height: 6 m
embedment: 11 m
slope_height: 2 m
traffic: {lanes: 2, formation_width: 12 m}
water_table: 3 m
layers:
- {soil: sandy_loam, thickness: 3 m, unit_weight_design: 18.4 kN/m^3, friction_angle_design: 22 deg, cohesion_design: 8 kPa}
- {soil: sand_fine, thickness: 4.5 m, friction_angle_design: 28 deg, void_ratio: 0.7}
- {soil: loam, thickness: 6.5 m, unit_weight_design: 19 kN/m^3, friction_angle_design: 15 deg, cohesion_design: 16 kPa, aquiclude: true}
- {soil: clay, thickness: 10 m, unit_weight_design: 19.6 kN/m^3, friction_angle_design: 17 deg, cohesion_design: 42 kPa, aquiclude: true}
