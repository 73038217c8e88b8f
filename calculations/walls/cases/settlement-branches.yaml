# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: settlement-branch-1
kind: walls.settlement
origin: model-computed
input:
  width: 5.3 m
  pressure_toe: 104 kPa
  pressure_heel: 38 kPa
  layers:
  - {thickness: 6.5 m, unit_weight: 11.2 kN/m^3, deformation_modulus: 40 MPa}
  - {thickness: 9.8 m, unit_weight: 13 kN/m^3, deformation_modulus: 7 MPa}
  - {thickness: 6.3 m, unit_weight: 18.6 kN/m^3, deformation_modulus: 8 MPa}
  natural_pressure: 101 kPa
expect: {compressible_depth: 0 m, settlement_toe: 0 m, settlement_centre: 0 m, settlement_heel: 0 m, tilt: 0}
checks: {}
verdict: none
---
name: settlement-branch-2
kind: walls.settlement
origin: model-computed
input:
  width: 5.3 m
  pressure_toe: 240 kPa
  pressure_heel: 83 kPa
  layers:
  - {thickness: 2 m, unit_weight: 9.1 kN/m^3, deformation_modulus: 10 MPa}
  depth_ratio: 0.2
  rigid_bottom: true
expect: {compressible_depth: 1.99 m, settlement_toe: 0.01769125 m, settlement_centre: 0.02503104 m, settlement_heel: 0.00801649
    m, tilt: 0.001825427}
checks: {}
verdict: none
