concrete: B25
rebar: A400
missing_steel_area: 380 mm^2
bar_stress: tension
frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 120 mm}
exposure: interior
