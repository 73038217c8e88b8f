wall_displacement: 18 mm
wall_rotation: 0.002 rad
cap_height: 1 m
backwall_height: 2.4 m
braking_force: 180 kN
bearings:
- {count: 12, shear_modulus: 0.9 MPa, area: 0.08 m^2, rubber_thickness: 56 mm}
- {count: 12, shear_modulus: 0.9 MPa, area: 0.12 m^2, rubber_thickness: 60 mm}
expansion_length: 18 m
warming: 25 K
cooling: 45 K
shrinkage_strain: 0.0001
psi_braking: 0.8
psi_temperature: 0.7
bearing_limit: 39 mm
joint_limit: 40 mm
