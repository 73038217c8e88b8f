kind: frp.column-strips
origin: model-computed
input:
  concrete: B25
  rebar: A400
  missing_steel_area: 380 mm^2
  bar_stress: tension
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 100 mm}
  exposure: interior
expect:
  k_m: {value: 0.40019, rel: 0.005}
  frp_limit_stress: {value: 1071.4 MPa, rel: 0.005}
  required_area: {value: 125.91 mm^2, rel: 0.005}
  required_area_at_yield: {value: 447.06 mm^2, rel: 0.005}
  required_width: {value: 89.933 mm, rel: 0.005}
  frp_area: {value: 140 mm^2, rel: 0.005}
verdict: pass
