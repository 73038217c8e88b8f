pile: {side: 0.3 m, depth: 8 m}
load: {compression: 280 kN}
factors: {gamma_t: 0.8, gamma_g: 1.1, transfer_factor: 1.05}
key_site: {sounding_capacity: 560 kN, test_capacity: 610 kN}
points:
  - {cone_resistance: 9 MPa, layers: [{thickness: 2.5 m, sleeve_resistance: 90 kPa}, {thickness: 3.5 m, sleeve_resistance: 140 kPa}]}
  - {cone_resistance: 12 MPa, layers: [{thickness: 6 m, sleeve_resistance: 125 kPa}]}
  - {cone_resistance: 10.5 MPa, layers: [{thickness: 2 m, sleeve_resistance: 105 kPa}, {thickness: 4 m, sleeve_resistance: 150 kPa}]}
