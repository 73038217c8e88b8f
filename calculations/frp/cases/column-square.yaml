kind: frp.column-wrap
origin: model-computed
input:
  section: {width: 400 mm, height: 400 mm, corner_radius: 20 mm}
  concrete: B15
  rebar: A400
  steel_area: 1964 mm^2
  frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 4}
  exposure: interior
  effective_length: 4.2 m
  load_duration: long
  axial_force: 1900 kN
expect:
  frp_effective_strain: {value: 0.004, rel: 0.005}
  frp_ratio: {value: 0.01176, rel: 0.005}
  k_a: {value: 0.45329, rel: 0.005}
  confining_pressure: {value: 2.4521 MPa, rel: 0.005}
  confined_strength: {value: 17.883 MPa, rel: 0.005}
  confined_strain: {value: 0.0041905, rel: 0.005}
  buckling_factor: {value: 0.893, rel: 0.005}
  existing_capacity: {value: 1715.6 kN, rel: 0.005}
  axial_capacity: {value: 2128.4 kN, rel: 0.005}
verdict: pass
