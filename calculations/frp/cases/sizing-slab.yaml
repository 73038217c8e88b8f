kind: frp.flexure-sizing
origin: model-computed
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B25
  rebar: A500
  tension_bars: {area: 565 mm^2, offset: 30 mm}
  exposure: interior
  initial_moment: 15 kN*m
  moment: 55 kN*m
  moment_without_frp: 35 kN*m
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm}
  widths: [150 mm, 300 mm, 450 mm, 600 mm]
expect:
  plies: {value: 1, rel: 0.005}
  width: {value: 600 mm, rel: 0.005}
  frp_area: {value: 105 mm^2, rel: 0.005}
  existing_capacity: {value: 39.699 kN*m, rel: 0.005}
  frp_stress: {value: 1030.9 MPa, rel: 0.005}
  moment_capacity: {value: 59.109 kN*m, rel: 0.005}
verdict: pass
