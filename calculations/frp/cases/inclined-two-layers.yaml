kind: frp.inclined-moment
origin: model-computed
input:
  section: {width: 200 mm, height: 400 mm}
  concrete: B15
  rebar: A400
  tension_bars: {area: 982 mm^2, offset: 40 mm, diameter: 25 mm}
  compression_bars: {offset: 35 mm}
  stirrups: {rebar: A240, area: 101 mm^2, spacing: 150 mm}
  welded_bars: {count: 6, diameter: 8 mm}
  support_length: 280 mm
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 2, width: 150 mm}
  exposure: interior
  wraps: {scheme: u, spacing: 150 mm}
  shear: 104.5 kN
  load: 38 kN/m
expect:
  bond_length_effective: {value: 48.514 mm, rel: 0.005}
  k_1: {value: 0.46278, rel: 0.005}
  k_2: {value: 0.86524, rel: 0.005}
  k_v: {value: 0.17101, rel: 0.005}
  frp_effective_strain: {value: 0.0016324, rel: 0.005}
  frp_stress: {value: 195.89 MPa, rel: 0.005}
  frp_shear: {value: 41.96 kN, rel: 0.005}
  anchorage_length: {value: 1183.3 mm, rel: 0.005}
  weld_force: {value: 30.24 kN, rel: 0.005}
  bar_force: {value: 109.78 kN, rel: 0.005}
  lever_arm: {value: 327.71 mm, rel: 0.005}
  bar_moment: {value: 35.977 kN*m, rel: 0.005}
  projection: {value: 685.4 mm, rel: 0.005}
  stirrup_moment: {value: 26.886 kN*m, rel: 0.005}
  frp_moment: {value: 14.379 kN*m, rel: 0.005}
  moment_demand: {value: 69.855 kN*m, rel: 0.005}
  existing_capacity: {value: 62.863 kN*m, rel: 0.005}
  moment_capacity: {value: 77.243 kN*m, rel: 0.005}
  projection_worst: {value: 524.53 mm, rel: 0.005}
  margin_worst: {value: 5.4146 kN*m, abs: 0.05}
verdict: pass
