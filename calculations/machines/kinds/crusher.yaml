crusher_type: jaw
speed_rpm: 170
foundation_height: 5.5 m
crushers:
- {force: 6 tf, level: 6.7 m}
ground: {soil: sand_medium, moisture: low, deformation_modulus: 3000 tf/m^2, design_resistance: 60 tf/m^2}
base: {length: 9 m, width: 5.5 m, depth: 2.5 m}
installation: {weight: 350 tf, gravity_centre_level: 2.9 m, inertia: 357 tf*m*s^2}
