# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: pile-sounding-branches-01
kind: permafrost.pile-sounding
input:
  responsibility: III
  pile: {diameter: 0.325 m, surface: steel, depth: 5.7 m, hole_diameter: 0.16 m, hole_depth: 2.7 m}
  load: {compression: 67 kN}
  factors: {gamma_t: 0.63, gamma_g: 1.1, transfer_factor: 1.14}
  points:
  - cone_resistance: 14495 kPa
    layers:
    - {thickness: 3.1 m, sleeve_resistance: 88 kPa}
checks: {bearing: pass}
verdict: pass
expect: {mean_point_capacity: 402.3793 kN, gamma_m: 1.2, equivalent_cohesion: 162.526 kPa, deformation_modulus: 27.495 MPa, capacity: 192.0447 kN, allowable_load: 174.5861 kN, utilisation: 0.3837649}
---
name: pile-sounding-branches-02
kind: permafrost.pile-sounding
input:
  responsibility: III
  pile: {side: 0.3 m, depth: 5.3 m}
  load: {compression: 415 kN}
  factors: {gamma_t: 0.71, gamma_g: 1.1, transfer_factor: 0.94}
  points:
  - cone_resistance: 13093 kPa
    layers:
    - {thickness: 1.1 m, sleeve_resistance: 191 kPa}
  key_site: {sounding_capacity: 644 kN, test_capacity: 600 kN}
checks: {bearing: fail}
verdict: fail
expect: {mean_point_capacity: 390.1891 kN, gamma_m: 1.273333, equivalent_cohesion: 141.7764 kPa, deformation_modulus: 26.093 MPa, capacity: 197.7875 kN, allowable_load: 179.8068 kN, utilisation: 2.308033}
