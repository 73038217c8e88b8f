kind: permafrost.thaw-settlement
origin: model-computed
input:
  footing: {width: 2 m, length: 2.8 m, depth: 2.5 m}
  pressure: 220 kPa
  perennial_thaw_depth: 12 m
  limits: {settlement: 100 mm}
  layers:
  - {thickness: 4 m, soil: sand_fine, unit_weight: 18.5 kN/m^3, buoyant_unit_weight: 9.8 kN/m^3, thaw_coefficient: 0.008, thaw_compressibility: 0.04 1/MPa, deformation_modulus: 22 MPa}
  - {thickness: 3 m, soil: loam, unit_weight: 18 kN/m^3, thaw_coefficient: 0.018, thaw_compressibility: 0.09 1/MPa, ice_content_difference: 0.05, deformation_modulus: 10 MPa}
  - {bottom: 13 m, soil: coarse, unit_weight: 20 kN/m^3, thaw_coefficient: 0.005, thaw_compressibility: 0.02 1/MPa, deformation_modulus: 35 MPa}
  site: {permafrost_top: 6.5 m}
  find_prethaw_depth: true
verdict: pass
expect:
  additional_pressure: {value: 173.75 kPa, rel: 0.01}
  self_weight_settlement: {value: 58.085 mm, rel: 0.01}
  load_settlement: {value: 21.303 mm, rel: 0.01}
  settlement: {value: 79.389 mm, rel: 0.01}
  required_prethaw_depth: {value: 5.9 m, abs: 0.001}
