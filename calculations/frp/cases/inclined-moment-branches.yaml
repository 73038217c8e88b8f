# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: inclined-moment-branches-01
kind: frp.inclined-moment
input:
  section: {width: 250 mm, height: 400 mm, flange_width: 562 mm, flange_thickness: 100 mm}
  concrete: B40
  rebar: {class: A400, rsw: 181 MPa, es: 208000 MPa}
  tension_bars: {bars: 13Ø16, offset: 55 mm}
  compression_bars: {bars: 3Ø16, offset: 25 mm}
  frp: {fibre: carbon, form: fabric, strength: 4490 MPa, modulus: 71900 MPa, thickness: 0.15 mm, width: 100 mm}
  wraps: {scheme: u, spacing: 160.0 mm, depth: 294 mm}
  shear: 197 kN
  exposure: exterior
  support_length: 450 mm
  load: 91.3 kN/m
  welded_bars: {count: 2, diameter: 8 mm}
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  bond_length_effective: 106.7383 mm
  k_1: 0.8723805
  k_2: 0.6369446
  k_v: 0.1097403
  frp_effective_strain: 0.004
  frp_stress: 287.6 MPa
  frp_shear: 13.47586 kN
  anchorage_length: 405.7143 mm
  weld_force: 17.408 kN
  bar_force: 927.9008 kN
  lever_arm: 320 mm
  bar_moment: 296.9283 kN*m
  projection: 690 mm
  stirrup_moment: 0 kN*m
  frp_moment: 4.649171 kN*m
  moment_demand: 133.2694 kN*m
  existing_capacity: 296.9283 kN*m
  moment_capacity: 301.5774 kN*m
  projection_worst: 690 mm
  margin_worst: 168.3081 kN*m
---
name: inclined-moment-branches-02
kind: frp.inclined-moment
input:
  section: {width: 150 mm, height: 500 mm, flange_width: 464 mm, flange_thickness: 160 mm}
  concrete: {class: B25, rb: 19.3 MPa}
  rebar: {class: B500, rs: 284 MPa, rsw: 207 MPa, rs_ser: 344 MPa}
  tension_bars: {bars: 7Ø10 + 1Ø12, offset: 80 mm}
  compression_bars: {bars: 1Ø20, offset: 50 mm}
  frp: {fibre: carbon, form: fabric, strength: 1380 MPa, modulus: 281000 MPa, thickness: 0.127 mm, plies: 2, width: 150 mm}
  wraps: {scheme: u, spacing: 339.4 mm, angle: 45 deg}
  shear: 86.2 kN
  stirrups: {rebar: A400, bars: 2Ø8, spacing: 75 mm}
  exposure: interior
  load_duration: short
  support_length: 400 mm
  load: 95 kN/m
  anchored: true
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  bond_length_effective: 35.66997 mm
  k_1: 0.7994581
  k_2: 0.8628078
  k_v: 0.5145682
  frp_effective_strain: 0.002067595
  frp_stress: 580.9942 MPa
  frp_shear: 40.76827 kN
  bar_force: 188.2568 kN
  lever_arm: 387.4859 mm
  bar_moment: 72.94685 kN*m
  projection: 180.7061 mm
  stirrup_moment: 6.237335 kN*m
  frp_moment: 3.683537 kN*m
  moment_demand: 22.38571 kN*m
  existing_capacity: 79.18418 kN*m
  moment_capacity: 82.86772 kN*m
  projection_worst: 111.4198 mm
  margin_worst: 59.33702 kN*m
---
name: inclined-moment-branches-03
kind: frp.inclined-moment
input:
  section: {width: 400 mm, height: 300 mm, soffit_width: 560 mm}
  concrete: {class: B60, rbt_ser: 2.42 MPa, eb: 34700 MPa}
  rebar: A400
  tension_bars: {area: 1510 mm^2, offset: 55 mm, diameter: 12 mm}
  frp: {fibre: aramid, form: fabric, strength: 841 MPa, modulus: 68500 MPa, thickness: 0.359 mm, plies: 2, rupture_strain: 0.0109, width: 150 mm}
  wraps: {scheme: sides, spacing: 381.1 mm, angle: 60 deg}
  shear: 358 kN
  exposure: aggressive
  support_length: 98 mm
  embedment: 100 mm
  anchored: true
checks: {moment: fail, moment_worst: fail}
verdict: fail
expect:
  bond_length_effective: 44.26936 mm
  k_1: 1.143142
  k_2: 0.6386175
  k_v: 0.4567853
  frp_effective_strain: 0.002715796
  frp_stress: 186.032 MPa
  frp_shear: 29.91151 kN
  bar_force: 536.05 kN
  lever_arm: 224.6951 mm
  bar_moment: 120.4478 kN*m
  projection: 490 mm
  stirrup_moment: 0 kN*m
  frp_moment: 7.328319 kN*m
  moment_demand: 187.1147 kN*m
  existing_capacity: 120.4478 kN*m
  moment_capacity: 127.7761 kN*m
  projection_worst: 490 mm
  margin_worst: -59.33855 kN*m
---
name: inclined-moment-branches-04
kind: frp.inclined-moment
input:
  section: {width: 250 mm, height: 800 mm, flange_width: 965 mm, flange_thickness: 100 mm, soffit_width: 350 mm}
  concrete: B25
  rebar: {class: A500, rs: 318 MPa, rsc: 308 MPa, rs_ser: 265 MPa, es: 205000 MPa}
  tension_bars: {area: 3000 mm^2, offset: 80 mm, diameter: 8 mm}
  compression_bars: {bars: 2Ø16, offset: 35 mm}
  frp: {fibre: basalt, form: fabric, strength: 1050 MPa, modulus: 343000 MPa, thickness: 0.187 mm, plies: 1, environment_factor: 0.7, width: 200 mm}
  wraps: {scheme: sides, spacing: 260.0 mm}
  shear: 11.2 kN
  exposure: exterior
  support_length: 460 mm
  load: 13.3 kN/m
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  bond_length_effective: 37.95047 mm
  k_1: 0.6606977
  k_2: 0.8775791
  k_v: 0.75
  frp_effective_strain: 0.001461039
  frp_stress: 501.1364 MPa
  frp_shear: 75.97921 kN
  anchorage_length: 242.2857 mm
  weld_force: 0 kN
  bar_force: 954 kN
  lever_arm: 685 mm
  bar_moment: 653.49 kN*m
  projection: 842.1053 mm
  stirrup_moment: 0 kN*m
  frp_moment: 31.99125 kN*m
  moment_demand: 4.559441 kN*m
  existing_capacity: 653.49 kN*m
  moment_capacity: 685.4812 kN*m
  projection_worst: 0 mm
  margin_worst: 651.929 kN*m
---
name: inclined-moment-branches-05
kind: frp.inclined-moment
input:
  section: {width: 150 mm, height: 1200 mm}
  concrete: B15
  rebar: B500
  tension_bars: {area: 3100 mm^2, offset: 55 mm, diameter: 36 mm}
  compression_bars: {area: 365 mm^2, offset: 25 mm}
  frp: {fibre: carbon, form: fabric, strength: 974 MPa, modulus: 358000 MPa, thickness: 0.345 mm, width: 200 mm}
  wraps: {scheme: full, spacing: 282.9 mm, angle: 45 deg}
  shear: 15 kN
  stirrups: {rebar: B500, area: 302 mm^2, spacing: 100 mm}
  exposure: exterior
  load_duration: long
  support_length: 400 mm
  load: 29.8 kN/m
  embedment: 230 mm
  welded_bars: {count: 4, diameter: 8 mm}
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  frp_effective_strain: 0.001484002
  frp_stress: 531.2727 MPa
  frp_shear: 398.6647 kN
  anchorage_length: 3074.074 mm
  weld_force: 18.144 kN
  bar_force: 114.399 kN
  lever_arm: 1120 mm
  bar_moment: 128.1269 kN*m
  projection: 16.02907 mm
  stirrup_moment: 0.1163897 kN*m
  frp_moment: 3.195111 kN*m
  moment_demand: 1.90803 kN*m
  existing_capacity: 128.2433 kN*m
  moment_capacity: 131.4384 kN*m
  projection_worst: 0 mm
  margin_worst: 126.3918 kN*m
---
name: inclined-moment-branches-06
kind: frp.inclined-moment
input:
  section: {width: 300 mm, height: 600 mm}
  concrete: {class: B35, rbt: 1.07 MPa, strength: 20.3 MPa}
  rebar: A500
  tension_bars: {bars: 1Ø28 + 1Ø12, offset: 30 mm}
  frp: {fibre: aramid, form: fabric, strength: 4460 MPa, modulus: 218000 MPa, thickness: 0.361 mm, plies: 1, width: 50 mm}
  wraps: {scheme: u, spacing: 130.0 mm, angle: 30 deg}
  shear: 94.1 kN
  stirrups: {rebar: A400, bars: 4Ø12, spacing: 300 mm}
  exposure: interior
  support_length: 130 mm
  load: 197 kN/m
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  bond_length_effective: 33.70521 mm
  k_1: 0.8049716
  k_2: 0.9408681
  k_v: 0.1441729
  frp_effective_strain: 0.002145158
  frp_stress: 467.6445 MPa
  frp_shear: 85.94729 kN
  anchorage_length: 1138.318 mm
  weld_force: 0 kN
  bar_force: 33.42296 kN
  lever_arm: 567.1433 mm
  bar_moment: 18.95561 kN*m
  projection: 150.1348 mm
  stirrup_moment: 4.843608 kN*m
  frp_moment: 6.451842 kN*m
  moment_demand: 14.51851 kN*m
  existing_capacity: 23.79921 kN*m
  moment_capacity: 30.25106 kN*m
  projection_worst: 67.95107 mm
  margin_worst: 13.61589 kN*m
---
name: inclined-moment-branches-07
kind: frp.inclined-moment
input:
  section: {width: 150 mm, height: 300 mm}
  concrete: {class: B20, rb: 10.3 MPa, rb_ser: 35 MPa}
  rebar: A300
  tension_bars: {area: 208 mm^2, offset: 55 mm, diameter: 36 mm}
  frp: {fibre: glass, form: fabric, strength: 1270 MPa, modulus: 77500 MPa, thickness: 0.254 mm, plies: 4, rupture_strain: 0.00806, width: 150 mm}
  wraps: {scheme: full, spacing: 339.4 mm, angle: 45 deg}
  shear: 26.7 kN
  exposure: interior
  support_length: 260 mm
  embedment: 650 mm
  anchored: true
  welded_bars: {count: 6, diameter: 12 mm}
checks: {moment: pass, moment_worst: pass}
verdict: pass
expect:
  frp_effective_strain: 0.003846818
  frp_stress: 298.1284 MPa
  frp_shear: 88.12744 kN
  bar_force: 56.16 kN
  lever_arm: 226.8252 mm
  bar_moment: 12.73851 kN*m
  projection: 490 mm
  stirrup_moment: 0 kN*m
  frp_moment: 21.59122 kN*m
  moment_demand: 15.397 kN*m
  existing_capacity: 12.73851 kN*m
  moment_capacity: 34.32973 kN*m
  projection_worst: 0 mm
  margin_worst: 10.42451 kN*m
