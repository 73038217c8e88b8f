kind: frp.flexure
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
  frp_design_strength: {value: 2945.5 MPa, rel: 0.005}
  frp_design_strain: {value: 0.012806, rel: 0.005}
  k_m: {value: 0.81253, rel: 0.005}
  frp_limit_strain: {value: 0.010406, rel: 0.005}
  frp_limit_stress: {value: 2393.3 MPa, rel: 0.005}
  frp_area: {value: 147 mm^2, rel: 0.005}
  relative_depth_limit: {value: 0.53081, rel: 0.005}
  omega: {value: 0.758, rel: 0.005}
  frp_relative_depth_limit: {value: 0.28958, rel: 0.005}
  existing_depth: {value: 130.51 mm, rel: 0.005}
  existing_capacity: {value: 342.62 kN*m, rel: 0.005}
  elastic_depth: {value: 146.85 mm, rel: 0.005}
  initial_strain: {value: 0.0008634, rel: 0.005}
  compression_depth: {value: 209.18 mm, rel: 0.005}
  relative_depth: {value: 0.38382, rel: 0.005}
  frp_relative_depth: {value: 0.34864, rel: 0.005}
  frp_stress: {value: 1538.6 MPa, rel: 0.005}
  steel_stress: {value: 355 MPa, rel: 0.005}
  moment_capacity: {value: 439.91 kN*m, rel: 0.005}
  gain: {value: 0.28397, abs: 0.005}
  development_length: {value: 183.87 mm, rel: 0.005}
  deformation_model_capacity: {value: 415.55 kN*m, rel: 0.01}
  debonding_strain: {value: 0.0044596, rel: 0.005}
  debonding_capacity: {value: 406.93 kN*m, rel: 0.01}
verdict: pass
