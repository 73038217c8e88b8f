depth: 3 m
unit_weight: 19 kN/m^3
friction_angle: 22 deg
cohesion: 15 kPa
surcharge: 5 kPa
passive_mode: full
mean_base_pressure: 180 kPa
