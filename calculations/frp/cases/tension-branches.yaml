# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: tension-branches-01
kind: frp.tension
input:
  concrete: B35
  rebar: B500
  bars: 1Ø36
  frp: {fibre: carbon, form: fabric, strength: 1630 MPa, modulus: 60500 MPa, thickness: 0.292 mm, width: 213 mm}
  axial_force: 499 kN
  bond_length: 460 mm
  initial_force: 33.8 kN
  force_without_frp: 258 kN
  exposure: exterior
checks: {tension: fail, bond_length: pass, without_frp: pass}
verdict: fail
expect:
  bond_length_effective: 80.17071 mm
  k_1: 1.0
  k_2: 0.8257158
  k_v: 0.2839029
  frp_effective_strain: 0.004
  frp_force: 15.05143 kN
  steel_stress: 415 MPa
  existing_capacity: 422.4185 kN
  tension_capacity: 437.47 kN
  development_length: 57.78028 mm
---
name: tension-branches-02
kind: frp.tension
input:
  concrete: {class: B50, rb: 26.3 MPa, rbt_ser: 1.19 MPa}
  rebar: A500
  steel_area: 643 mm^2
  frp: {fibre: carbon, form: fabric, strength: 1580 MPa, modulus: 67100 MPa, thickness: 0.137 mm, plies: 2, width: 334 mm}
  axial_force: 196 kN
  bond_length: 72 mm
  initial_force: 144 kN
  force_without_frp: 208 kN
  k_1_rule: formula
  exposure: interior
  load_duration: long
checks: {tension: pass, bond_length: fail, without_frp: pass}
verdict: fail
expect:
  bond_length_effective: 78.33603 mm
  k_1: 0.9159877
  k_2: 0.0
  k_v: 0.0
  frp_effective_strain: 0.0
  frp_force: 0 kN
  steel_stress: 223.9502 MPa
  existing_capacity: 279.705 kN
  tension_capacity: 279.705 kN
  development_length: 54.58362 mm
---
name: tension-branches-03
kind: frp.tension
input:
  concrete: B60
  rebar: A240
  steel_area: 630 mm^2
  frp: {fibre: glass, form: fabric, strength: 1010 MPa, modulus: 65400 MPa, thickness: 0.173 mm, rupture_strain: 0.0115, width: 351 mm}
  axial_force: 197 kN
  bond_length: 240 mm
  force_without_frp: 173 kN
  exposure: aggressive
checks: {tension: fail, bond_length: pass, without_frp: fail}
verdict: fail
expect:
  bond_length_effective: 103.8136 mm
  k_1: 1.0
  k_2: 0.5674435
  k_v: 0.75
  frp_effective_strain: 0.003920455
  frp_force: 15.56924 kN
  steel_stress: 215 MPa
  existing_capacity: 135.45 kN
  tension_capacity: 151.0192 kN
  development_length: 40.41119 mm
---
name: tension-branches-04
kind: frp.tension
input:
  concrete: B30
  rebar: A400
  steel_area: 995 mm^2
  frp: {fibre: glass, form: laminate, strength: 1160 MPa, modulus: 219000 MPa, thickness: 1.5 mm, plies: 4, width: 563 mm}
  axial_force: 442 kN
  bond_length: 57 mm
  initial_force: 96.6 kN
  exposure: interior
  load_duration: long
checks: {tension: pass, bond_length: pass}
verdict: pass
expect:
  bond_length_effective: 6.585225 mm
  k_1: 1.0
  k_2: 0.8844697
  k_v: 0.1355265
  frp_effective_strain: 0.0004894481
  frp_force: 362.0849 kN
  steel_stress: 194.975 MPa
  existing_capacity: 353.225 kN
  tension_capacity: 556.085 kN
  development_length: 517.8988 mm
