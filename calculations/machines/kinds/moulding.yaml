capacity: 17 tf
falling_weight: 40 tf
frame_weight: 65 tf
frame_area: 10.2 m^2
drop_height: 60 mm
eccentricity: 1.56 m
height_under_machine: 3.5 m
thickness_below_channels: 1.2 m
pad: {timber_thickness: 600 mm, rubber_thickness: 60 mm, rubber_modulus: 230 tf/m^2}
ground: {soil: clay, liquidity_index: 0, deformation_modulus: 5000 tf/m^2, design_resistance: 86 tf/m^2}
base: {length: 12 m, width: 9.4 m, depth: 6 m}
installation: {weight: 1200 tf, gravity_centre_level: 2.46 m, inertia: 1605 tf*m*s^2}
