kind: frp.cracks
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
  moment: 560 kN*m
expect:
  uncracked_inertia: {value: 11002000000 mm^4, rel: 0.005}
  existing_cracking_moment: {value: 56.603 kN*m, rel: 0.005}
  cracking_moment: {value: 56.603 kN*m, rel: 0.005}
  crack_width_long: {value: 0.27099 mm, rel: 0.005}
  crack_width_short: {value: 0.35396 mm, rel: 0.005}
  compression_depth: {value: 294.79 mm, rel: 0.005}
  cracked_inertia: {value: 9383100000 mm^4, rel: 0.005}
  steel_stress: {value: 300.87 MPa, rel: 0.005}
  steel_stress_long: {value: 218.27 MPa, rel: 0.005}
  crack_spacing: {value: 400 mm, rel: 0.005}
verdict: pass
