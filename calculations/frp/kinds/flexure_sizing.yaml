section: {width: 250 mm, height: 500 mm}
concrete: B25
rebar: A400
tension_bars: {bars: 2Ø20 + 1Ø16, offset: 40 mm}
frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.167 mm}
widths: [100 mm, 150 mm, 200 mm, 250 mm]
max_plies: 3
exposure: interior
moment: 165 kN*m
initial_moment: 55 kN*m
moment_without_frp: 105 kN*m
