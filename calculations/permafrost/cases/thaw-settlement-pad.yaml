kind: permafrost.thaw-settlement
origin: model-computed
input:
  footing: {width: 2 m, length: 2.8 m, depth: 2.5 m}
  pressure: 220 kPa
  perennial_thaw_depth: 9 m
  limits: {settlement: 250 mm, tilt: 0.005}
  layers:
  - {thickness: 4 m, soil: sand_fine, unit_weight: 18.5 kN/m^3, buoyant_unit_weight: 9.8 kN/m^3, thaw_coefficient: 0.008, thaw_compressibility: 0.04 1/MPa, deformation_modulus: 22 MPa}
  - {thickness: 3 m, soil: loam, unit_weight: 18 kN/m^3, thaw_coefficient: 0.018, thaw_compressibility: 0.09 1/MPa, ice_content_difference: 0.05, deformation_modulus: 10 MPa}
  - {bottom: 13 m, soil: coarse, unit_weight: 20 kN/m^3, thaw_coefficient: 0.005, thaw_compressibility: 0.02 1/MPa, deformation_modulus: 35 MPa}
  strength: {friction_angle: 30 deg, cohesion: 2 kPa, unit_weight: 18.5 kN/m^3, gamma_c1: 1.25, gamma_c2: 1.0}
  tilt: {distance: 2.8 m, edges: [{perennial_thaw_depth: 9.4 m}, {perennial_thaw_depth: 8.6 m}]}
verdict: pass
expect:
  additional_pressure: {value: 173.75 kPa, rel: 0.01}
  self_weight_settlement: {value: 116.86 mm, rel: 0.01}
  load_settlement: {value: 27.825 mm, rel: 0.01}
  settlement: {value: 144.69 mm, rel: 0.01}
  tilt: {value: 0.0024787, rel: 0.01}
  design_resistance: {value: 395.92 kPa, rel: 0.01}
