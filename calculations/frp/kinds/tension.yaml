concrete: B25
rebar: A400
bars: 4Ø20
frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 1, width: 800 mm}
exposure: interior
bond_length: 400 mm
initial_force: 250 kN
axial_force: 560 kN
force_without_frp: 400 kN
