machine_type: vibrating
moving_weight: 12 tf
speed_rpm: 2900
eccentric_moment: 0.0045 tf*m
spring_stiffness: 2400 tf/m
allowable_amplitude: 0.009 mm
ground: {soil: sandy_loam, liquidity_index: 0.3, deformation_modulus: 1600 tf/m^2, conventional_resistance: 22 tf/m^2}
base: {length: 7 m, width: 3.6 m, depth: 1.6 m}
installation: {weight: 92 tf}
