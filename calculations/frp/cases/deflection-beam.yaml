kind: frp.deflection
origin: model-computed
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: B30
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm, diameter: 36 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  frp: {modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
  initial_moment: 200 kN*m
  moment_long: 400 kN*m
  moment: 520 kN*m
  span: 7.2 m
  deflection_limit: 35 mm
expect:
  cracking_moment: {value: 56.603 kN*m, rel: 0.005}
  curvature: {value: 0.004257 1/m, rel: 0.005}
  curvature_long: {value: 0.0033794 1/m, rel: 0.005}
  deflection: {value: 22.988 mm, rel: 0.005}
  deflection_long: {value: 18.249 mm, rel: 0.005}
verdict: pass
