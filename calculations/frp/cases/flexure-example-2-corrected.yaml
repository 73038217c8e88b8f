kind: frp.flexure
origin: model-computed from the data of example 2 of the NIIZhB Guide, with its initial strain put right
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: B30
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
  exposure: exterior
  moment: 750 kN*m
  initial_moment: 500 kN*m
expect:
  frp_design_strength: {value: 2395.5 MPa, rel: 0.005}
  frp_design_strain: {value: 0.014091, rel: 0.005}
  k_m: {value: 0.44728, rel: 0.005}
  frp_limit_strain: {value: 0.0063025, rel: 0.005}
  frp_limit_stress: {value: 1071.4 MPa, rel: 0.005}
  frp_area: {value: 350 mm^2, rel: 0.005}
  relative_depth_limit: {value: 0.53081, rel: 0.005}
  omega: {value: 0.714, rel: 0.005}
  frp_relative_depth_limit: {value: 0.33906, rel: 0.005}
  existing_depth: {value: 147.01 mm, rel: 0.005}
  existing_capacity: {value: 639.57 kN*m, rel: 0.005}
  elastic_depth: {value: 218.87 mm, rel: 0.005}
  initial_strain: {value: 0.0015699, rel: 0.005}
  compression_depth: {value: 216.04 mm, rel: 0.005}
  relative_depth: {value: 0.33236, rel: 0.005}
  frp_relative_depth: {value: 0.30862, rel: 0.005}
  frp_stress: {value: 1005.8 MPa, rel: 0.005}
  steel_stress: {value: 355 MPa, rel: 0.005}
  moment_capacity: {value: 822.08 kN*m, rel: 0.005}
  gain: {value: 0.28537, abs: 0.005}
  development_length: {value: 220.41 mm, rel: 0.005}
  deformation_model_capacity: {value: 788.97 kN*m, rel: 0.01}
  debonding_strain: {value: 0.0041172, rel: 0.005}
  debonding_capacity: {value: 763.63 kN*m, rel: 0.01}
verdict: pass
