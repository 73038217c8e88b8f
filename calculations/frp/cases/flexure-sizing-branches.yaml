# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: flexure-sizing-branches-01
kind: frp.flexure-sizing
input:
  section: {width: 250 mm, height: 500 mm, flange_width: 1000 mm, flange_thickness: 160 mm}
  concrete: B50
  rebar: A300
  tension_bars: {bars: 2Ø36, offset: 40 mm}
  compression_bars: {area: 603 mm^2, offset: 50 mm}
  frp: {fibre: carbon, form: laminate, strength: 3610 MPa, modulus: 109000 MPa, thickness: 1.1 mm}
  moment: 488 kN*m
  initial_moment: 207 kN*m
  moment_without_frp: 259 kN*m
  exposure: interior
  widths: [150 mm]
  max_plies: 1
checks: {moment: fail, compression_zone: pass, without_frp: fail}
verdict: fail
expect:
  plies: 1.0
  width: 150 mm
  frp_limit_stress: 1211.616 MPa
  frp_area: 165 mm^2
  existing_depth: 19.98738 mm
  existing_capacity: 247.3473 kN*m
  elastic_depth: 88.15885 mm
  initial_strain: 0.001309218
  compression_depth: 27.25708 mm
  frp_stress: 1211.616 MPa
  steel_stress: 270 MPa
  moment_capacity: 342.5832 kN*m
  deformation_model_capacity: 338.8143 kN*m
  debonding_strain: 0.007488663
  debonding_capacity: 307.2413 kN*m
---
name: flexure-sizing-branches-02
kind: frp.flexure-sizing
input:
  section: {width: 250 mm, height: 500 mm}
  concrete: {class: B20, rb: 17.1 MPa, rbt: 1.36 MPa, rb_ser: 20.8 MPa, eb: 27000 MPa, strength: 18.8 MPa}
  rebar: B500
  tension_bars: {bars: 3Ø36, offset: 80 mm}
  compression_bars: {area: 651 mm^2, offset: 35 mm}
  frp: {fibre: aramid, form: laminate, strength: 1460 MPa, modulus: 115000 MPa, thickness: 1 mm}
  moment: 354 kN*m
  exposure: exterior
  load_duration: long
  widths: [100 mm]
  max_plies: 2
checks: {moment: pass, compression_zone: fail}
verdict: fail
expect:
  plies: 2.0
  width: 100 mm
  frp_limit_stress: 750 MPa
  frp_area: 200 mm^2
  existing_depth: 259.1529 mm
  existing_capacity: 359.2848 kN*m
  elastic_depth: 190.5841 mm
  initial_strain: 0.0
  compression_depth: 234.0643 mm
  frp_stress: 374.7912 MPa
  steel_stress: 358.8418 MPa
  moment_capacity: 382.8517 kN*m
  deformation_model_capacity: 376.5666 kN*m
  debonding_strain: 0.00331546
  debonding_capacity: 376.5666 kN*m
---
name: flexure-sizing-branches-03
kind: frp.flexure-sizing
input:
  section: {width: 200 mm, height: 1200 mm, flange_width: 542 mm, flange_thickness: 160 mm}
  concrete: {class: B30, eb: 27200 MPa, strength: 17.6 MPa}
  rebar: B500
  tension_bars: {area: 1570 mm^2, offset: 40 mm}
  compression_bars: {area: 560 mm^2, offset: 35 mm}
  frp: {fibre: glass, form: fabric, strength: 3240 MPa, modulus: 86000 MPa, thickness: 0.267 mm, rupture_strain: 0.00571, environment_factor: 0.77}
  moment: 770 kN*m
  initial_moment: 40.5 kN*m
  moment_without_frp: 509 kN*m
  exposure: interior
  widths: [160 mm]
  max_plies: 2
checks: {moment: fail, compression_zone: pass, without_frp: pass}
verdict: fail
expect:
  plies: 2.0
  width: 160 mm
  frp_limit_stress: 309.3678 MPa
  frp_area: 85.44 mm^2
  existing_depth: 51.36195 mm
  existing_capacity: 737.404 kN*m
  elastic_depth: 199.3526 mm
  initial_strain: 0.0001223875
  compression_depth: 53.36157 mm
  frp_stress: 309.3678 MPa
  steel_stress: 415 MPa
  moment_capacity: 767.8778 kN*m
  deformation_model_capacity: 748.9971 kN*m
  debonding_strain: 0.0035973
  debonding_capacity: 748.9971 kN*m
