kind: frp.tension
origin: model-computed
input:
  concrete: B25
  rebar: A400
  steel_area: 1256 mm^2
  frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.294 mm, plies: 1, width: 800 mm}
  exposure: interior
  bond_length: 400 mm
  initial_force: 250 kN
  axial_force: 560 kN
expect:
  bond_length_effective: {value: 36.805 mm, rel: 0.005}
  k_1: {value: 1, rel: 0.005}
  k_2: {value: 0.90799, rel: 0.005}
  k_v: {value: 0.21929, rel: 0.005}
  frp_effective_strain: {value: 0.0028083, rel: 0.005}
  frp_force: {value: 151.92 kN, rel: 0.005}
  steel_stress: {value: 355 MPa, rel: 0.005}
  existing_capacity: {value: 445.88 kN, rel: 0.005}
  tension_capacity: {value: 597.8 kN, rel: 0.005}
  development_length: {value: 122.96 mm, rel: 0.005}
verdict: pass
