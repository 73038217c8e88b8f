width: 4 m
length: 5 m
depth: 10 m
unit_weight: 18 kN/m^3
friction_angle: 32 deg
surcharge: 10 kPa
lateral_coefficient: 0.4
