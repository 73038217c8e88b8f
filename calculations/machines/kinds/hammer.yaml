process: stamping_steel
falling_weight: 3 tf
action: double
drop_height: 1.3 m
steam_pressure: 70 tf/m^2
piston_area: 0.16 m^2
anvil_weight: 92.5 tf
anvil_area: 5.7 m^2
pad: {thickness: 0.6 m, species: oak}
ground: {soil: clay, liquidity_index: 0.2, deformation_modulus: 2600 tf/m^2, design_resistance: 56 tf/m^2}
base: {length: 5.6 m, width: 4.6 m, depth: 3.1 m}
installation: {weight: 241.8 tf}
under_anvil_thickness: 1.5 m
min_under_anvil_thickness: 1.5 m
