section: {width: 200 mm, height: 400 mm}
concrete: B15
rebar: A400
tension_bars: {bars: 2Ø25, offset: 40 mm}
compression_bars: {offset: 35 mm}
stirrups: {rebar: A240, bars: 2Ø8, spacing: 150 mm}
welded_bars: {count: 6, diameter: 8 mm}
support_length: 280 mm
frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 2, width: 100 mm}
wraps: {scheme: u, spacing: 150 mm}
exposure: interior
shear: 104.5 kN
load: 38 kN/m
