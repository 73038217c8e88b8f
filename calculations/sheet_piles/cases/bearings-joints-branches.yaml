# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: bearings-joints-branches-01
kind: sheet-piles.bearings-joints
input:
  wall_displacement: -6 mm
  wall_rotation: 0.0026 rad
  cap_height: 1 m
  backwall_height: 1.7 m
  braking_force: 75 kN
  bearings:
  - {count: 22, shear_modulus: 1.3 MPa, area: 0.05 m^2, rubber_thickness: 85 mm}
  - {count: 4, shear_modulus: 0.9 MPa, area: 0.12 m^2, rubber_thickness: 74 mm}
  - {count: 16, shear_modulus: 1.2 MPa, area: 0.09 m^2, rubber_thickness: 44 mm}
  expansion_length: 33 m
  warming: 32 K
  cooling: 35 K
  shrinkage_strain: 0.00028
  bearing_limit: 40 mm
  joint_limit: 55 mm
  psi_braking: 0.8
  psi_temperature: 0.7
  expansion_coefficient: 1.2e-5 1/K
checks: {bearing: pass, opening: pass, closing: pass}
verdict: pass
expect: {braking_displacement: 1.210965 mm, bearing_displacement: 22.27077 mm, joint_opening: 21.91077 mm, joint_closing: 20.25917
    mm}
---
name: bearings-joints-branches-02
kind: sheet-piles.bearings-joints
input:
  wall_displacement: -29.4 mm
  wall_rotation: -0.0037 rad
  cap_height: 0.7 m
  backwall_height: 2.2 m
  braking_force: 267 kN
  bearings:
  - {count: 15, shear_modulus: 0.8 MPa, area: 0.06 m^2, rubber_thickness: 74 mm}
  expansion_length: 7 m
  warming: 41 K
  cooling: 51 K
  shrinkage_strain: 0.00022
  bearing_limit: 39 mm
  joint_limit: 29 mm
  psi_temperature: 0.7
checks: {bearing: fail, opening: fail, closing: fail}
verdict: fail
expect: {braking_displacement: 27.44167 mm, bearing_displacement: 64.93067 mm, joint_opening: 33.48067 mm, joint_closing: 66.99067
    mm}
