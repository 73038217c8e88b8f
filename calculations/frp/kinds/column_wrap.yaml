section: {width: 400 mm, height: 400 mm, corner_radius: 30 mm}
concrete: B20
rebar: A400
bars: 4Ø25
frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 4}
exposure: interior
load_duration: long
effective_length: 3.6 m
axial_force: 2450 kN
force_without_frp: 1900 kN
