kind: permafrost.frozen-settlement
origin: model-computed
input:
  footing: {length: 2 m, width: 1.6 m, depth: 3 m}
  pressure: 380 kPa
  limits: {settlement: 100 mm}
  layers:
  - {bottom: 4.2 m, unit_weight: 18 kN/m^3, deformation_modulus: 18 MPa}
  - {unit_weight: 19 kN/m^3, compressibility: 0.03 1/MPa}
expect:
  compressible_depth: {value: 3.0264 m, rel: 0.015}
  settlement: {value: 20.163 mm, rel: 0.015}
verdict: pass
