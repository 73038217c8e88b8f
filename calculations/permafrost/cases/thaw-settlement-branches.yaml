# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: thaw-settlement-branches-01
kind: permafrost.thaw-settlement
input:
  footing: {width: 11 m, length: 4 m, depth: 1.6 m}
  pressure: 330 kPa
  perennial_thaw_depth: 7.1 m
  site: {permafrost_top: 4.5 m}
  layers:
  - {soil: clay, thickness: 3.2 m, unit_weight: 20.3 kN/m^3, deformation_modulus: 37 MPa, thaw_coefficient: 0.012, thaw_compressibility: 0.12 1/MPa}
  - {soil: rock, unit_weight: 25 kN/m^3}
  limits: {settlement: 200 mm, tilt: 0.004}
  find_prethaw_depth: true
  tilt: {distance: 11.5 m, edges: [{perennial_thaw_depth: 7.6 m, pressure: 300 kPa}, {perennial_thaw_depth: 6.6 m, pressure: 110 kPa}]}
  strength: {friction_angle: 0 deg, cohesion: 13 kPa, unit_weight: 17.8 kN/m^3, gamma_c1: 1.2, gamma_c2: 1.1}
  responsibility: I
  members:
  - {name: Б-1, force: 411 kN, resistance: 386 kN}
  - {force: 214 kN, resistance: 423 kN}
checks: {settlement: pass, tilt: pass, pressure: fail, member_1: fail, member_2: pass}
verdict: fail
expect:
  additional_pressure: 297.52 kPa
  self_weight_settlement: 0 m
  load_settlement: 0.009662122 m
  settlement: 0.009662122 m
  required_prethaw_depth: 0 m
  tilt: 0.0005365524
  design_resistance: 96.78333 kPa
---
name: thaw-settlement-branches-02
kind: permafrost.thaw-settlement
input:
  footing: {width: 2.3 m, length: 1.6 m, depth: 2 m}
  pressure: 240 kPa
  perennial_thaw_depth: 2.9 m
  site: {groundwater_depth: 4.9 m}
  layers:
  - {soil: sand_coarse, thickness: 4.9 m, unit_weight: 18.6 kN/m^3, deformation_modulus: 17 MPa, thaw_coefficient: 0.03, thaw_compressibility: 0.06 1/MPa, buoyant_unit_weight: 10.5 kN/m^3}
  - {soil: sand_medium, thickness: 4.8 m, unit_weight: 19.6 kN/m^3, deformation_modulus: 32 MPa, thaw_coefficient: 0.013, thaw_compressibility: 0.08 1/MPa, buoyant_unit_weight: 9.5 kN/m^3, ice_content_difference: 0.03}
  - {soil: sand_gravelly, thickness: 1.8 m, unit_weight: 20.3 kN/m^3, deformation_modulus: 28 MPa, thaw_coefficient: 0.016, thaw_compressibility: 0.05 1/MPa}
  - {soil: clay, thickness: 2.5 m, unit_weight: 18.8 kN/m^3, deformation_modulus: 23 MPa, thaw_coefficient: 0.004, thaw_compressibility: 0.15 1/MPa, buoyant_unit_weight: 9.6 kN/m^3, ice_content_difference: 0.02}
  - {soil: rock, unit_weight: 25 kN/m^3}
  limits: {settlement: 10 mm, tilt: 0.004}
  strength: {friction_angle: 29 deg, cohesion: 10 kPa, unit_weight: 15.6 kN/m^3, gamma_c1: 1.2, gamma_c2: 1.1, from_tables: true}
  responsibility: II
  members:
  - {name: Б-1, force: 229 kN*m, resistance: 575 kN*m}
  - {force: 292 kN, resistance: 490 kN}
checks: {settlement: fail, pressure: pass, member_1: pass, member_2: pass}
verdict: fail
expect:
  additional_pressure: 202.8 kPa
  self_weight_settlement: 0.02946078 m
  load_settlement: 0.008500869 m
  settlement: 0.03796165 m
  design_resistance: 358.1062 kPa
---
name: thaw-settlement-branches-03
kind: permafrost.thaw-settlement
input:
  footing: {width: 8 m, length: 2.5 m, depth: 2.3 m}
  pressure: 50 kPa
  perennial_thaw_depth: 12 m
  layers:
  - {soil: sandy_loam, thickness: 1 m, unit_weight: 20.6 kN/m^3, deformation_modulus: 12 MPa, thaw_coefficient: 0.008, thaw_compressibility: 0.19 1/MPa, ice_content_difference: 0.06}
  - {soil: coarse, thickness: 4.2 m, unit_weight: 19.2 kN/m^3, deformation_modulus: 17 MPa, thaw_coefficient: 0, thaw_compressibility: 0 1/MPa, buoyant_unit_weight: 10.1 kN/m^3}
  - {soil: coarse, thickness: 2.4 m, unit_weight: 17.1 kN/m^3, deformation_modulus: 19 MPa, thaw_coefficient: 0.03, thaw_compressibility: 0.07 1/MPa}
  - {soil: sand_coarse, unit_weight: 16.8 kN/m^3, deformation_modulus: 35 MPa, thaw_coefficient: 0.026, thaw_compressibility: 0.15 1/MPa, ice_content_difference: 0.1}
  limits: {settlement: 100 mm, tilt: 0.004}
  tilt: {distance: 11.6 m, edges: [{perennial_thaw_depth: 8.1 m, pressure: 150 kPa}, {perennial_thaw_depth: 3.7 m, pressure: 120 kPa}]}
checks: {settlement: fail, tilt: fail}
verdict: fail
expect:
  additional_pressure: 4.44 kPa
  self_weight_settlement: 0.3484239 m
  load_settlement: 0.001011143 m
  settlement: 0.3494351 m
  tilt: 0.01114293
---
name: thaw-settlement-branches-04
kind: permafrost.thaw-settlement
input:
  footing: {width: 0.9 m, length: 27 m, depth: 1.9 m}
  pressure: 230 kPa
  perennial_thaw_depth: 11.8 m
  site: {groundwater_depth: 3.3 m}
  layers:
  - {soil: sand_medium, unit_weight: 17.7 kN/m^3, deformation_modulus: 33 MPa, thaw_coefficient: 0.027, thaw_compressibility: 0.14 1/MPa}
  limits: {settlement: 10 mm, tilt: 0.004}
  strength: {friction_angle: 18 deg, cohesion: 2 kPa, unit_weight: 17.2 kN/m^3, gamma_c1: 1.2, gamma_c2: 1.1}
  responsibility: III
  members:
  - {name: Б-1, force: 108 kN*m, resistance: 402 kN*m}
  - {force: 412 kN, resistance: 350 kN}
checks: {settlement: fail, pressure: fail, member_1: pass, member_2: fail}
verdict: fail
expect:
  additional_pressure: 196.37 kPa
  self_weight_settlement: 0.4353456 m
  load_settlement: 0.06165552 m
  settlement: 0.4970011 m
  design_resistance: 143.804 kPa
---
name: thaw-settlement-branches-05
kind: permafrost.thaw-settlement
input:
  footing: {width: 11 m, length: 16 m, depth: 2.7 m}
  pressure: 40 kPa
  perennial_thaw_depth: 2.4 m
  layers:
  - {soil: clay, unit_weight: 18.7 kN/m^3, deformation_modulus: 25 MPa, thaw_coefficient: 0.009, thaw_compressibility: 0.09 1/MPa, buoyant_unit_weight: 8.4 kN/m^3}
  limits: {settlement: 200 mm, tilt: 0.004}
  find_prethaw_depth: true
  strength: {friction_angle: 33 deg, cohesion: 24 kPa, unit_weight: 13.8 kN/m^3, gamma_c1: 1.2, gamma_c2: 1.1}
checks: {settlement: pass, pressure: pass}
verdict: pass
expect:
  additional_pressure: 0 kPa
  self_weight_settlement: 0 m
  load_settlement: 0 m
  settlement: 0 m
  required_prethaw_depth: 0 m
  design_resistance: 999.7426 kPa
---
name: thaw-settlement-branches-06
kind: permafrost.thaw-settlement
input:
  footing: {width: 2.9 m, length: 3.4 m, depth: 1.2 m}
  pressure: 280 kPa
  perennial_thaw_depth: 7.9 m
  layers:
  - {soil: sand_coarse, thickness: 2.3 m, unit_weight: 19.3 kN/m^3, deformation_modulus: 32 MPa, thaw_coefficient: 0.022, thaw_compressibility: 0.11 1/MPa, buoyant_unit_weight: 10.3 kN/m^3}
  - {soil: clay, thickness: 2.7 m, unit_weight: 18.6 kN/m^3, deformation_modulus: 28 MPa, thaw_coefficient: 0.007, thaw_compressibility: 0.09 1/MPa, buoyant_unit_weight: 8.2 kN/m^3}
  - {soil: sand_coarse, unit_weight: 19.3 kN/m^3, deformation_modulus: 24 MPa, thaw_coefficient: 0, thaw_compressibility: 0 1/MPa, buoyant_unit_weight: 9.3 kN/m^3}
  limits: {settlement: 10 mm}
  find_prethaw_depth: true
  tilt: {distance: 7.9 m, edges: [{perennial_thaw_depth: 6.8 m, pressure: 170 kPa}, {perennial_thaw_depth: 4.1 m, pressure: 210 kPa}]}
  design_resistance: 160 kPa
checks: {settlement: fail, pressure: fail}
verdict: fail
expect:
  additional_pressure: 256.84 kPa
  self_weight_settlement: 0.06407528 m
  load_settlement: 0.07738514 m
  settlement: 0.1414604 m
  tilt: 0.00133801
  design_resistance: 160 kPa
