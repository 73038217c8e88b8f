# Random inputs that between them reach every formula, table, rule and check of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: section-branches-01
kind: sheet-piles.section
input:
  pipe:
    diameter: 630 mm
    thickness: 10 mm
    clear_gap: 1000 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 18.5 MPa}
    rebar: {area: 95.7 cm^2, cage_radius: 235 mm, rs: 350 MPa}
    plastic_factor: 1.1
  shear: 1768.0 kN/m
  axial_force: 15181.0 kN/m
checks: {shear: fail, moment: fail}
verdict: fail
expect: {reduced_area: 0.06963201 m^2, bending_stiffness: 264447.2 kN*m^2/m, pile_weight: 8.689056 kN/m, moment_capacity: 0
    kN*m/m, shear_capacity: 918.7062 kN/m}
---
name: section-heavily-compressed
kind: sheet-piles.section
input:
  pipe:
    diameter: 1220 mm
    thickness: 12 mm
    clear_gap: 1580 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 13 MPa}
    rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
  axial_force: 8500 kN/m
  moment: 500 kN*m/m
checks: {shear: pass, moment: pass}
verdict: pass
expect: {reduced_area: 0.2144396 m^2, bending_stiffness: 1731738 kN*m^2/m, pile_weight: 31.09936 kN/m, moment_capacity: 1124.35
    kN*m/m, shear_capacity: 1274.488 kN/m}
---
name: section-crushed
kind: sheet-piles.section
input:
  pipe:
    diameter: 1220 mm
    thickness: 12 mm
    clear_gap: 1580 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 13 MPa}
    rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
  axial_force: 12000 kN/m
checks: {shear: pass, moment: fail}
verdict: fail
expect: {reduced_area: 0.2144396 m^2, bending_stiffness: 1731738 kN*m^2/m, pile_weight: 31.09936 kN/m, moment_capacity: 0
    kN*m/m, shear_capacity: 1274.488 kN/m}
---
name: section-without-steel-grade
kind: sheet-piles.section
input:
  pipe: {diameter: 530 mm, thickness: 9 mm, clear_gap: 120 mm, fill: soil_core}
checks: {}
verdict: none
expect: {reduced_area: 0.01306903 m^2, bending_stiffness: 140028.5 kN*m^2/m, pile_weight: 5.068239 kN/m}
