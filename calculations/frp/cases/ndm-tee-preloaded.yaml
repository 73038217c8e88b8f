kind: frp.flexure-ndm
origin: model-computed
input:
  section: {width: 250 mm, height: 600 mm, flange_width: 600 mm, flange_thickness: 80 mm}
  concrete: B20
  rebar: A400
  tension_bars: {area: 1964 mm^2, offset: 55 mm}
  frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 2, width: 250 mm}
  exposure: interior
  initial_moment: 150 kN*m
  moment: 400 kN*m
expect:
  frp_limit_strain: {value: 0.010406, rel: 0.01}
  existing_capacity: {value: 341.54 kN*m, rel: 0.01}
  existing_depth: {value: 154.38 mm, rel: 0.01}
  initial_strain: {value: 0.00086479, rel: 0.01}
  moment_capacity: {value: 415.55 kN*m, rel: 0.01}
  compression_depth: {value: 223.3 mm, rel: 0.01}
  curvature: {value: 0.015674 1/m, rel: 0.01}
  concrete_strain: {value: 0.0035, rel: 0.01}
  steel_strain: {value: 0.0050423, rel: 0.01}
  frp_strain: {value: 0.0050396, rel: 0.01}
  frp_stress: {value: 1159.1 MPa, rel: 0.01}
  gain: {value: 0.21667, abs: 0.005}
  debonding_strain: {value: 0.0044596, rel: 0.01}
  debonding_capacity: {value: 406.93 kN*m, rel: 0.01}
  development_length: {value: 183.87 mm, rel: 0.01}
verdict: pass
