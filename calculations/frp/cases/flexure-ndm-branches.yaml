# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: flexure-ndm-branches-01
kind: frp.flexure-ndm
input:
  section: {width: 300 mm, height: 600 mm, flange_width: 885 mm, flange_thickness: 40 mm}
  concrete: B50
  rebar: A500
  tension_bars: {area: 974 mm^2, offset: 80 mm}
  compression_bars: {bars: 1Ø36 + 1Ø12, offset: 50 mm}
  frp: {fibre: aramid, form: laminate, strength: 4100 MPa, modulus: 64700 MPa, thickness: 1.1 mm, plies: 2, width: 268 mm}
  moment: 213 kN*m
  initial_moment: 58.4 kN*m
  moment_without_frp: 149 kN*m
  exposure: interior
  concrete_limit_strain: 0.00293
  steel_limit_strain: 0.00925
checks: {moment: pass, without_frp: pass}
verdict: pass
expect:
  frp_limit_strain: 0.01007685
  existing_capacity: 215.139 kN*m
  existing_depth: 41.38376 mm
  initial_strain: 0.0007108654
  gain: 1.008313
  debonding_strain: 0.006873064
  debonding_capacity: 362.4195 kN*m
  development_length: 150.0198 mm
  moment_capacity: 432.0664 kN*m
  compression_depth: 62.84726 mm
  curvature: 0.02008315 1/m
  concrete_strain: 0.001262171
  steel_strain: 0.009181065
  frp_strain: 0.01007685
  frp_stress: 651.9723 MPa
---
name: flexure-ndm-branches-02
kind: frp.flexure-ndm
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B30
  rebar: A400
  tension_bars: {bars: 39Ø10, offset: 20 mm}
  frp: {fibre: carbon, form: fabric, strength: 1060 MPa, modulus: 224000 MPa, thickness: 0.126 mm, plies: 2, width: 513 mm}
  moment: 230 kN*m
  exposure: aggressive
  load_duration: long
  steel_limit_strain: 0.0288
checks: {moment: fail}
verdict: fail
expect:
  frp_limit_strain: 0.003097403
  existing_capacity: 155.5775 kN*m
  existing_depth: 84.07142 mm
  initial_strain: 0.0
  gain: 0.06309732
  debonding_strain: 0.003097403
  debonding_capacity: 165.394 kN*m
  development_length: 107.3424 mm
  moment_capacity: 165.394 kN*m
  compression_depth: 95.23882 mm
  curvature: 0.02956632 1/m
  concrete_strain: 0.002815861
  steel_strain: 0.002506076
  frp_strain: 0.003097403
  frp_stress: 693.8182 MPa
---
name: flexure-ndm-branches-03
kind: frp.flexure-ndm
input:
  section: {width: 200 mm, height: 400 mm, flange_width: 900 mm, flange_thickness: 40 mm}
  concrete: {class: B60, rb: 10.3 MPa, rbt: 1.16 MPa}
  rebar: A400
  tension_bars: {area: 1970 mm^2, offset: 55 mm}
  frp: {fibre: glass, form: laminate, strength: 722 MPa, modulus: 166000 MPa, thickness: 1.2 mm, width: 88.4 mm}
  moment: 181 kN*m
  initial_moment: 22 kN*m
  moment_without_frp: 179 kN*m
  exposure: interior
checks: {moment: pass, without_frp: pass}
verdict: pass
expect:
  frp_limit_strain: 0.002668949
  existing_capacity: 192.4827 kN*m
  existing_depth: 229.2629 mm
  initial_strain: 0.00020894
  gain: 0.01638392
  debonding_strain: 0.002668949
  debonding_capacity: 195.6363 kN*m
  development_length: 229.1153 mm
  moment_capacity: 195.6363 kN*m
  compression_depth: 233.0514 mm
  curvature: 0.01501815 1/m
  concrete_strain: 0.0035
  steel_strain: 0.001681261
  frp_strain: 0.002298319
  frp_stress: 381.521 MPa
---
name: flexure-ndm-branches-04
kind: frp.flexure-ndm
input:
  section: {width: 150 mm, height: 600 mm}
  concrete: B15
  rebar: B500
  tension_bars: {bars: 1Ø28, offset: 40 mm}
  frp: {fibre: basalt, form: fabric, strength: 2930 MPa, modulus: 165000 MPa, thickness: 0.344 mm, plies: 4, environment_factor: 0.7, width: 87.6 mm}
  moment: 81.9 kN*m
  initial_moment: 40.3 kN*m
  moment_without_frp: 43.8 kN*m
  exposure: aggressive
  load_duration: short
checks: {moment: pass, without_frp: pass}
verdict: pass
expect:
  frp_limit_strain: 0.006606765
  existing_capacity: 116.4968 kN*m
  existing_depth: 234.313 mm
  initial_strain: 0.0007192064
  gain: 0.1900806
  debonding_strain: 0.002980734
  debonding_capacity: 138.2365 kN*m
  development_length: 256.0094 mm
  moment_capacity: 138.6406 kN*m
  compression_depth: 289.607 mm
  curvature: 0.01208534 1/m
  concrete_strain: 0.0035
  steel_strain: 0.003267793
  frp_strain: 0.003032
  frp_stress: 500.28 MPa
---
name: flexure-ndm-branches-05
kind: frp.flexure-ndm
input:
  section: {width: 400 mm, height: 1200 mm, flange_width: 2120 mm, flange_thickness: 40 mm}
  concrete: B50
  rebar: A240
  tension_bars: {bars: 10Ø12, offset: 40 mm}
  frp: {fibre: aramid, form: laminate, strength: 1390 MPa, modulus: 369000 MPa, thickness: 1.1 mm, width: 128 mm}
  moment: 359 kN*m
  initial_moment: 27.6 kN*m
  exposure: exterior
checks: {moment: pass}
verdict: pass
expect:
  frp_limit_strain: 0.00231153
  existing_capacity: 280.718 kN*m
  existing_depth: 16.61601 mm
  initial_strain: 0.0001111323
  gain: 0.4939654
  debonding_strain: 0.00231153
  debonding_capacity: 419.3829 kN*m
  development_length: 253.3346 mm
  moment_capacity: 419.3829 kN*m
  compression_depth: 70.38442 mm
  curvature: 0.002144678 1/m
  concrete_strain: 0.0001509519
  steel_strain: 0.002336875
  frp_strain: 0.00231153
  frp_stress: 852.9545 MPa
