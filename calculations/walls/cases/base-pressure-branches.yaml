# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: base-pressure-branch-1
kind: walls.base-pressure
origin: model-computed
input:
  structure_class: 2
  width: 4.3 m
  axial_force: 1458 kN
  foundation: {soil: clay, friction_angle: 17 deg, allowable_pressure: 574 kPa, unit_weight: 19 kN/m^3, deformation_modulus: 40
      MPa}
  slab: {thickness: 2.1 m, elastic_modulus: 24000 MPa}
  moment: 390 kN*m
  shear: 642 kN
  front_overburden: 10 kPa
expect: {eccentricity: 0.2674897 m, pressure_mean: 339.0698 kPa, pressure_max: 465.6247 kPa, pressure_min: 212.5149
    kPa, shear_stress: 149.3023 kPa, flexibility: 0.01788571, elastic_pressure_toe: 606.1139 kPa, heave_elastic_utilisation: 21.41507}
checks: {eccentricity: pass, bearing: pass, heave: fail, heave_elastic: fail}
verdict: fail
---
name: base-pressure-branch-2
kind: walls.base-pressure
origin: model-computed
input:
  structure_class: 3
  width: 10.8 m
  axial_force: 33216 kN
  foundation: {soil: coarse, friction_angle: 17 deg, allowable_pressure: 344 kPa, unit_weight: 19 kN/m^3, deformation_modulus: 15
      MPa}
  length: 12 m
  moment_along: -29894 kN*m
  slab: {thickness: 0.6 m, elastic_modulus: 24000 MPa}
  moment: 85209 kN*m
  shear: 4982 kN
expect: {eccentricity: 2.5653 m, pressure_mean: 256.2963 kPa, pressure_max: 736.893 kPa, pressure_min: -224.3004
    kPa, shear_stress: 38.44136 kPa, flexibility: 4.55625, pressure_number: 1.249007, eccentricity_correction: 1.29194}
checks: {eccentricity: fail, bearing: fail, heave: fail}
verdict: fail
---
name: base-pressure-branch-3
kind: walls.base-pressure
origin: model-computed
input:
  structure_class: 1
  width: 5.4 m
  axial_force: 1591 kN
  foundation: {soil: clay, friction_angle: 15 deg, allowable_pressure: 523 kPa, unit_weight: 19 kN/m^3, deformation_modulus: 15
      MPa}
  slab: {thickness: 1 m, elastic_modulus: 24000 MPa}
  moment: -2845 kN*m
  shear: -111 kN
  front_overburden: 19 kPa
expect: {eccentricity: -1.788184 m, pressure_mean: 294.6296 kPa, pressure_max: 880.0206 kPa, pressure_min: -290.7613
    kPa, shear_stress: 20.55556 kPa, flexibility: 0.1230188}
checks: {eccentricity: fail, bearing: fail, heave: fail}
verdict: fail
