# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: column-strips-branches-01
kind: frp.column-strips
input:
  concrete: {class: B15, rb: 17.1 MPa, eb: 22400 MPa}
  rebar: A400
  missing_steel_area: 624 mm^2
  bar_stress: tension
  frp: {fibre: glass, form: fabric, strength: 786 MPa, modulus: 113000 MPa, thickness: 0.316 mm, plies: 1, width: 48 mm}
  exposure: interior
checks: {area: fail}
verdict: fail
expect:
  k_m: 0.9
  frp_limit_stress: 450.1636 MPa
  required_area: 492.0877 mm^2
  required_width: 1557.24 mm
  frp_area: 15.168 mm^2
  required_area_at_yield: 1104.425 mm^2
---
name: column-strips-branches-02
kind: frp.column-strips
input:
  concrete: B30
  rebar: A240
  missing_steel_area: 55.4 mm^2
  bar_stress: tension
  frp: {fibre: glass, form: laminate, strength: 1560 MPa, modulus: 209000 MPa, thickness: 1.5 mm, rupture_strain: 0.00737, width: 140 mm}
  exposure: interior
checks: {area: pass}
verdict: pass
expect:
  k_m: 0.9
  frp_limit_stress: 945.2025 MPa
  required_area: 12.60153 mm^2
  required_width: 8.401022 mm
  frp_area: 210 mm^2
  required_area_at_yield: 53.01435 mm^2
---
name: column-strips-branches-03
kind: frp.column-strips
input:
  concrete: B30
  rebar: A300
  missing_steel_area: 342 mm^2
  bar_stress: tension
  frp: {fibre: aramid, form: fabric, strength: 3220 MPa, modulus: 106000 MPa, thickness: 0.161 mm, plies: 3, width: 104 mm}
  exposure: interior
checks: {area: fail}
verdict: fail
expect:
  k_m: 0.6471114
  frp_limit_stress: 1515.417 MPa
  required_area: 60.93371 mm^2
  required_width: 126.1568 mm
  frp_area: 50.232 mm^2
  required_area_at_yield: 645.283 mm^2
---
name: column-strips-branches-04
kind: frp.column-strips
input:
  concrete: B25
  rebar: A400
  missing_steel_area: 151 mm^2
  bar_stress: tension
  frp: {fibre: aramid, form: laminate, strength: 2320 MPa, modulus: 176000 MPa, thickness: 1.4 mm, width: 333 mm}
  exposure: interior
checks: {area: pass}
verdict: pass
expect:
  k_m: 0.5976529
  frp_limit_stress: 1071.429 MPa
  required_area: 50.03133 mm^2
  required_width: 35.73667 mm
  frp_area: 466.2 mm^2
  required_area_at_yield: 171.5909 mm^2
