# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: section-branch-1
kind: walls.section
origin: model-computed
input: {structure_class: 3, material: concrete, compressive_strength: 8 MPa, safety_factor: 1.8, tensile_strength: 1.5
    MPa, tension_safety_factor: 3, crack_safety_factor: 1.3, thickness: 1.3 m, moment: 278 kN*m/m, axial_force: 1256
    kN/m, shear: 134 kN/m}
expect: {axial_force: 1256 kN/m, moment: 278 kN*m/m, shear: 134 kN/m, eccentricity: 0.2213376 m, stress_max: 1953.136
    kPa, stress_tension: 20.8284 kPa}
checks: {compression: pass, tension: pass, cracking: pass}
verdict: pass
---
name: section-branch-2
kind: walls.section
origin: model-computed
input: {structure_class: 4, material: masonry, compressive_strength: 8 MPa, safety_factor: 2.2, tensile_strength: 1.5
    MPa, tension_safety_factor: 3, crack_safety_factor: 1.3, thickness: 0.7 m, moment: 461 kN*m/m, axial_force: 1180
    kN/m}
expect: {axial_force: 1180 kN/m, moment: 461 kN*m/m, shear: 0 kN/m, eccentricity: 0.390678 m, stress_tension: 3959.184
    kPa}
checks: {contact: fail, eccentricity: fail, cracking: fail}
verdict: fail
---
name: section-branch-3
kind: walls.section
origin: model-computed
input:
  structure_class: 1
  material: concrete
  compressive_strength: 8 MPa
  safety_factor: 1.9
  tensile_strength: 1.5 MPa
  tension_safety_factor: 3
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 0.7 m}
  - {offset: 1.2 m, level: 0.7 m}
  - {offset: 1.2 m, level: 7.9 m}
  back_face:
  - {offset: 6.1 m, level: 0 m}
  - {offset: 6.1 m, level: 0.7 m}
  - {offset: 1.7 m, level: 0.7 m}
  - {offset: 1.6 m, level: 7.9 m}
  pressure_state: at_rest
  backfill_level: 7.2 m
  layers:
  - {thickness: 2.8 m, unit_weight: 18.6 kN/m^3, submerged_unit_weight: 11 kN/m^3, friction_angle: 25 deg, wall_friction_angle: 0
      deg, soil: coarse, at_rest_coefficient: 0.39}
  - {thickness: 4.4 m, unit_weight: 17.4 kN/m^3, submerged_unit_weight: 10.6 kN/m^3, friction_angle: 22 deg, cohesion: 26
      kPa, soil: loam, at_rest_coefficient: 0.55}
  water_front: 0.6 m
  surcharge_over_heel: false
expect: {axial_force: 694.5223 kN/m, moment: 260.1077 kN*m/m, shear: 245.3417 kN/m, eccentricity: 0.3745132 m, stress_max: 155.7977
    kPa}
checks: {contact: pass, compression: pass}
verdict: pass
---
name: section-branch-4
kind: walls.section
origin: model-computed
input: {structure_class: 1, material: reinforced_concrete, compressive_strength: 15 MPa, safety_factor: 2.4, tensile_strength: 1.5
    MPa, tension_safety_factor: 3, cover: 0.07 m, steel_yield: 300 MPa, thickness: 2.4 m, moment: -135 kN*m/m, shear: 257
    kN/m}
expect: {axial_force: 0 kN/m, moment: -135 kN*m/m, shear: 257 kN/m, moment_ratio: 0.003978707, steel_required: 4.644451
    cm^2/m, principal_tension: 122.556 kPa}
checks: {compression_zone: pass, shear: pass}
verdict: pass
