section: {width: 300 mm, height: 700 mm}
concrete: B30
rebar: A400
tension_bars: {bars: 3Ø36, offset: 50 mm}
compression_bars: {bars: 3Ø20, offset: 30 mm}
frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
exposure: exterior
moment: 750 kN*m
initial_moment: 500 kN*m
moment_without_frp: 580 kN*m
