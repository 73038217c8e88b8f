section: {width: 200 mm, height: 400 mm}
concrete: B25
tension_bars: {offset: 30 mm}
stirrups: {rebar: A240, bars: 2Ø8, spacing: 150 mm}
frp: {fibre: carbon, form: fabric, strength: 2400 MPa, modulus: 115000 MPa, thickness: 0.167 mm, plies: 1, width: 100 mm}
wraps: {scheme: u, spacing: 150 mm}
exposure: interior
shear: 154 kN
dead_load: 20 kN/m
live_load: 36 kN/m
