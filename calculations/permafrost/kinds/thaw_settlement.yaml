footing: {width: 2 m, length: 2.8 m, depth: 2.5 m}
pressure: 220 kPa
perennial_thaw_depth: 9 m
site: {permafrost_top: 4 m, groundwater_depth: 3 m}
layers:
  - {soil: sand_fine, bottom: 4 m, unit_weight: 18.5 kN/m^3, buoyant_unit_weight: 9.8 kN/m^3, deformation_modulus: 22 MPa}
  - {soil: loam, bottom: 7 m, unit_weight: 18 kN/m^3, thaw_coefficient: 0.014, thaw_compressibility: 0.09 1/MPa, ice_content_difference: 0.05}
  - {soil: coarse, bottom: 13 m, unit_weight: 20 kN/m^3, thaw_coefficient: 0.005, thaw_compressibility: 0.02 1/MPa}
strength: {friction_angle: 30 deg, cohesion: 2 kPa, unit_weight: 12 kN/m^3, gamma_c1: 1.3, gamma_c2: 1.1}
tilt:
  distance: 2.8 m
  edges: [{perennial_thaw_depth: 9.4 m}, {perennial_thaw_depth: 8.6 m}]
limits: {settlement: 120 mm, tilt: 0.004}
