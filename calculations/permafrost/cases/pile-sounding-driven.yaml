kind: permafrost.pile-sounding
origin: model-computed
input:
  responsibility: III
  pile: {side: 0.3 m, depth: 8 m}
  factors: {gamma_t: 0.8, gamma_g: 1.1, transfer_factor: 1.05}
  load: {compression: 250 kN}
  points:
  - cone_resistance: 9 MPa
    layers:
    - {thickness: 2.5 m, sleeve_resistance: 90 kPa}
    - {thickness: 3.5 m, sleeve_resistance: 140 kPa}
  - cone_resistance: 12 MPa
    layers:
    - {thickness: 6 m, sleeve_resistance: 125 kPa}
expect:
  mean_point_capacity: {value: 574.87 kN, rel: 0.005}
  gamma_m: {value: 1.2, rel: 0.005}
  equivalent_cohesion: {value: 103.4 kPa, rel: 0.005}
  deformation_modulus: {value: 23.5 MPa, rel: 0.005}
  capacity: {value: 348.41 kN, rel: 0.005}
  allowable_load: {value: 316.73 kN, rel: 0.005}
  utilisation: {value: 0.78931, rel: 0.005}
verdict: pass
