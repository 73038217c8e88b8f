kind: frp.flexure
origin: NIIZhB Guide, printed example 2, with its printed initial strain
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: B30
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
  exposure: exterior
  moment: 750 kN*m
  initial_strain: 0.00117
expect:
  frp_design_strength: {value: 2395 MPa, rel: 0.002}
  k_m: {value: 0.447, rel: 0.003}
  frp_limit_stress: {value: 1071 MPa, rel: 0.002}
  frp_relative_depth_limit: {value: 0.339, rel: 0.003}
  existing_depth: {value: 147 mm, rel: 0.002}
  existing_capacity: {value: 639.5 kN*m, rel: 0.002}
  compression_depth: {value: 221 mm, rel: 0.015}
  frp_stress: {value: 1021 MPa, rel: 0.03}
  moment_capacity: {value: 833 kN*m, rel: 0.012}
verdict: pass
