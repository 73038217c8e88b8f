section: {width: 300 mm, height: 700 mm}
concrete: B30
rebar: A400
tension_bars: {bars: 3Ø36, offset: 50 mm}
compression_bars: {bars: 3Ø20, offset: 30 mm}
frp: {modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
initial_moment: 200 kN*m
moment_long: 400 kN*m
moment: 560 kN*m
