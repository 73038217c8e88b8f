# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: frozen-settlement-branches-01
kind: permafrost.frozen-settlement
input:
  footing: {length: 2.2 m, width: 2.7 m, depth: 4.4 m}
  pressure: 9 kPa
  limits: {settlement: 80 mm}
  layers:
  - {unit_weight: 16.2 kN/m^3, compressibility: 0.07 1/MPa, soil: loam, bottom: 0.7 m}
  - {unit_weight: 19.9 kN/m^3, deformation_modulus: 24 MPa, soil: loam, bottom: 1.7 m}
  - {unit_weight: 20.3 kN/m^3, compressibility: 0.19 1/MPa, soil: loam, bottom: 5.4 m}
  - {unit_weight: 18.9 kN/m^3, compressibility: 0.14 1/MPa, bottom: 8.6 m}
  - {unit_weight: 17.8 kN/m^3, deformation_modulus: 3.8 MPa}
checks: {settlement: pass}
verdict: pass
expect:
  compressible_depth: {value: 1.1 m, rel: 0.003}
  settlement: {value: 0.3383668 mm, rel: 0.003}
---
name: frozen-settlement-branches-02
kind: permafrost.frozen-settlement
input:
  footing: {length: 3.3 m, width: 3.4 m, depth: 4.5 m}
  pressure: 261 kPa
  limits: {settlement: 80 mm}
  layers:
  - {unit_weight: 16.6 kN/m^3, deformation_modulus: 4.3 MPa, bottom: 9.0 m}
  - {unit_weight: 15.2 kN/m^3, deformation_modulus: 18 MPa}
checks: {settlement: fail}
verdict: fail
expect:
  compressible_depth: {value: 4.5 m, rel: 0.003}
  settlement: {value: 99.18412 mm, rel: 0.003}
