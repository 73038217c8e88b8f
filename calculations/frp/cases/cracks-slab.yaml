kind: frp.cracks
origin: model-computed
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B25
  rebar: A500
  tension_bars: {area: 565 mm^2, offset: 30 mm, diameter: 12 mm}
  frp: {modulus: 230000 MPa, thickness: 0.294 mm, plies: 1, width: 300 mm}
  initial_moment: 8 kN*m
  moment_long: 28 kN*m
  moment: 36 kN*m
expect:
  uncracked_inertia: {value: 691350000 mm^4, rel: 0.005}
  existing_cracking_moment: {value: 10.753 kN*m, rel: 0.005}
  cracking_moment: {value: 10.789 kN*m, rel: 0.005}
  crack_width_long: {value: 0.26568 mm, rel: 0.005}
  crack_width_short: {value: 0.33998 mm, rel: 0.005}
  compression_depth: {value: 51.562 mm, rel: 0.005}
  cracked_inertia: {value: 210460000 mm^4, rel: 0.005}
  steel_stress: {value: 347.35 MPa, rel: 0.005}
  steel_stress_long: {value: 274.34 MPa, rel: 0.005}
  crack_spacing: {value: 400 mm, rel: 0.005}
verdict: pass
