kind: frp.flexure
origin: model-computed
input:
  section: {width: 300 mm, height: 800 mm}
  concrete: B10
  rebar: A400
  tension_bars: {area: 2945 mm^2, offset: 70 mm}
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 1, width: 300 mm}
  exposure: interior
  moment: 650 kN*m
verdict: refused
