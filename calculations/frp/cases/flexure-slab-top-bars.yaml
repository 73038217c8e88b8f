kind: frp.flexure
origin: model-computed
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B30
  rebar: A500
  tension_bars: {area: 1131 mm^2, offset: 30 mm}
  frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 1, width: 300 mm}
  exposure: interior
  initial_moment: 30 kN*m
  moment: 95 kN*m
  moment_without_frp: 60 kN*m
  compression_bars: {area: 565 mm^2, offset: 25 mm}
expect:
  frp_design_strength: {value: 2945.5 MPa, rel: 0.005}
  frp_design_strain: {value: 0.012806, rel: 0.005}
  k_m: {value: 0.9, rel: 0.005}
  frp_limit_strain: {value: 0.011526, rel: 0.005}
  frp_limit_stress: {value: 2650.9 MPa, rel: 0.005}
  frp_area: {value: 88.2 mm^2, rel: 0.005}
  relative_depth_limit: {value: 0.49339, rel: 0.005}
  omega: {value: 0.714, rel: 0.005}
  frp_relative_depth_limit: {value: 0.23625, rel: 0.005}
  existing_depth: {value: 24.594 mm, rel: 0.005}
  existing_capacity: {value: 76.649 kN*m, rel: 0.005}
  elastic_depth: {value: 41.211 mm, rel: 0.005}
  initial_strain: {value: 0.0010504, rel: 0.005}
  compression_depth: {value: 33.372 mm, rel: 0.005}
  relative_depth: {value: 0.1963, rel: 0.005}
  frp_relative_depth: {value: 0.16686, rel: 0.005}
  frp_stress: {value: 2650.9 MPa, rel: 0.005}
  steel_stress: {value: 435 MPa, rel: 0.005}
  moment_capacity: {value: 116.97 kN*m, rel: 0.005}
  gain: {value: 0.52607, abs: 0.005}
  development_length: {value: 117.49 mm, rel: 0.005}
  deformation_model_capacity: {value: 116.39 kN*m, rel: 0.01}
  debonding_strain: {value: 0.0077242, rel: 0.005}
  debonding_capacity: {value: 102.73 kN*m, rel: 0.01}
verdict: pass
