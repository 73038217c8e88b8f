kind: frp.deflection
origin: model-computed
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B25
  rebar: A500
  tension_bars: {area: 565 mm^2, offset: 30 mm, diameter: 12 mm}
  frp: {modulus: 230000 MPa, thickness: 0.294 mm, plies: 1, width: 300 mm}
  initial_moment: 4 kN*m
  moment_long: 8 kN*m
  moment: 10 kN*m
  span: 3.6 m
  deflection_limit: 22 mm
  precracked: true
expect:
  cracking_moment: {value: 10.753 kN*m, rel: 0.005}
  curvature: {value: 0.0018839 1/m, rel: 0.005}
  curvature_long: {value: 0.0015922 1/m, rel: 0.005}
  deflection: {value: 2.5433 mm, rel: 0.005}
  deflection_long: {value: 2.1494 mm, rel: 0.005}
verdict: pass
