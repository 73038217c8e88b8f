speed_rpm: 375
horizontal_force: 3.2 tf
force_level: 3 m
vertical_force: 2.5 tf
eccentricity: 0.4 m
foundation_height: 2.2 m
machine_service_factor: 1
soil_service_factor: 1
allowable_amplitude: 0.16 mm
ground: {soil: loam, liquidity_index: 0.3, deformation_modulus: 2400 tf/m^2, conventional_resistance: 25 tf/m^2}
base: {length: 6 m, width: 4 m, depth: 2 m}
installation: {weight: 143 tf, gravity_centre_level: 1.31 m, inertia: 49.3 tf*m*s^2}
