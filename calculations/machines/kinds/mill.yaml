mill_type: pebble
drum_diameter: 4 m
speed_rpm: 17.8
charge_weight: 110 tf
drum_weight: 250 tf
offsets: [1.37 m]
bearing_distance: 6.32 m
foundation_height: 11.4 m
drum_class: short
support_weight: 135 tf
drive: {flywheel_moment: 51 tf*m^2, gear_ratio: 8.728, shaft_length: 4 m, shaft_diameter: 0.36 m}
frame: {top_weight: 1045 tf, top_length: 14.65 m, stiffness_horizontal: 195600 tf/m, stiffness_twist: 4087400 tf*m}
ground: {soil: sand_fine, moisture: low, deformation_modulus: 2000 tf/m^2, design_resistance: 30 tf/m^2}
base: {length: 10.5 m, width: 14.65 m, depth: 3 m}
installation: {weight: 1833 tf}
