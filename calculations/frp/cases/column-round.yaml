kind: frp.column-wrap
origin: model-computed
input:
  section: {diameter: 400 mm}
  concrete: B20
  rebar: A400
  steel_area: 1608 mm^2
  frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 3}
  exposure: interior
  effective_length: 3.3 m
  axial_force: 2300 kN
expect:
  frp_effective_strain: {value: 0.004, rel: 0.005}
  frp_ratio: {value: 0.00882, rel: 0.005}
  k_a: {value: 1, rel: 0.005}
  confining_pressure: {value: 4.0572 MPa, rel: 0.005}
  confined_strength: {value: 27.865 MPa, rel: 0.005}
  confined_strain: {value: 0.005803, rel: 0.005}
  buckling_factor: {value: 0.90237, rel: 0.005}
  existing_capacity: {value: 1819.1 kN, rel: 0.005}
  axial_capacity: {value: 2427.1 kN, rel: 0.005}
verdict: pass
