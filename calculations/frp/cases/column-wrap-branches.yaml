# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: column-wrap-branches-01
kind: frp.column-wrap
input:
  section: {width: 250 mm, height: 312 mm}
  concrete: B35
  rebar: A300
  bars: 4Ø12
  frp: {fibre: glass, form: fabric, strength: 2130 MPa, modulus: 64800 MPa, thickness: 0.168 mm, plies: 3}
  axial_force: 1910 kN
  effective_length: 2.55 m
  force_without_frp: 806 kN
  exposure: exterior
checks: {corner_radius: pass, axial: fail, without_frp: pass}
verdict: fail
expect:
  frp_effective_strain: 0.004
  frp_ratio: 0.007262769
  k_a: 0.4061111
  confining_pressure: 0.382254 MPa
  confined_strength: 22.01054 MPa
  confined_strain: 0.001588699
  buckling_factor: 0.899
  existing_capacity: 1477.187 kN
  axial_capacity: 1079.115 kN
---
name: column-wrap-branches-02
kind: frp.column-wrap
input:
  section: {diameter: 400 mm}
  concrete: {class: B50, rb: 20.3 MPa, rbt_ser: 1.8 MPa}
  rebar: {class: A400}
  steel_area: 2510 mm^2
  frp: {fibre: carbon, form: fabric, strength: 1930 MPa, modulus: 175000 MPa, thickness: 0.181 mm, plies: 2, rupture_strain: 0.00469, environment_factor: 0.77}
  axial_force: 5060 kN
  effective_length: 3 m
  transverse: spiral
  eccentricity: 6.9 mm
  force_without_frp: 2990 kN
  required_strain: 0.00558
  exposure: interior
checks: {axial: fail, without_frp: pass, ductility: fail}
verdict: fail
expect:
  frp_effective_strain: 0.00246225
  frp_ratio: 0.00362
  k_a: 1.0
  confining_pressure: 0.7799177 MPa
  confined_strength: 25.21303 MPa
  confined_strain: 0.002018932
  buckling_factor: 0.9066975
  existing_capacity: 3120.874 kN
  axial_capacity: 2619.123 kN
---
name: column-wrap-branches-03
kind: frp.column-wrap
input:
  section: {diameter: 800 mm}
  concrete: B35
  rebar: A400
  steel_area: 4030 mm^2
  frp: {fibre: basalt, form: laminate, strength: 2700 MPa, modulus: 159000 MPa, thickness: 1.1 mm, environment_factor: 0.7}
  axial_force: 6010 kN
  effective_length: 8.96 m
  required_strain: 0.00246
  exposure: interior
  load_duration: long
checks: {axial: pass, ductility: pass}
verdict: pass
expect:
  frp_effective_strain: 0.004
  frp_ratio: 0.0055
  k_a: 1.0
  confining_pressure: 1.749 MPa
  confined_strength: 27.3553 MPa
  confined_strain: 0.003299879
  buckling_factor: 0.8589376
  existing_capacity: 8806.037 kN
  axial_capacity: 8551.567 kN
---
name: column-wrap-branches-04
kind: frp.column-wrap
input:
  section: {width: 500 mm, height: 750 mm, corner_radius: 5 mm}
  concrete: {class: B25, rb_ser: 21 MPa}
  rebar: A500
  steel_area: 1320 mm^2
  frp: {fibre: basalt, form: laminate, strength: 1050 MPa, modulus: 73800 MPa, thickness: 1.3 mm, plies: 4, environment_factor: 0.7}
  axial_force: 2410 kN
  effective_length: 2.41 m
  force_without_frp: 6220 kN
  exposure: exterior
checks: {corner_radius: fail, axial: pass, without_frp: fail}
verdict: fail
expect:
  frp_effective_strain: 0.004
  frp_ratio: 0.03466667
  k_a: 0.2973489
  confining_pressure: 1.521475 MPa
  confined_strength: 22.95357 MPa
  confined_strain: 0.003235766
  buckling_factor: 0.92
  existing_capacity: 5488.26 kN
  axial_capacity: 5486.262 kN
