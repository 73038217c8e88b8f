# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: cracks-branches-01
kind: frp.cracks
input:
  section: {width: 300 mm, height: 1200 mm, flange_width: 1330 mm, flange_thickness: 60 mm}
  concrete: B20
  rebar: A400
  tension_bars: {bars: 4Ø20, offset: 55 mm}
  compression_bars: {area: 233 mm^2, offset: 35 mm}
  moment: 179 kN*m
  moment_long: 161 kN*m
  frp: {fibre: carbon, form: laminate, strength: 1560 MPa, modulus: 166000 MPa, thickness: 1.3 mm, width: 91.5 mm}
  initial_moment: 24.2 kN*m
  plastic_factor: 1.3
  limit_long: 0.2 mm
checks: {crack_long: pass, crack_short: pass, steel_stress: pass}
verdict: pass
expect:
  uncracked_inertia: 6.462629e+10 mm^4
  existing_cracking_moment: 167.9022 kN*m
  cracking_moment: 168.8656 kN*m
  crack_width_long: 0.03053002 mm
  crack_width_short: 0.03842085 mm
  compression_depth: 252.3487 mm
  cracked_inertia: 2.670064e+10 mm^4
  steel_stress: 121.0713 MPa
  steel_stress_long: 109.0358 MPa
  crack_spacing: 400 mm
---
name: cracks-branches-02
kind: frp.cracks
input:
  section: {width: 1000 mm, height: 250 mm}
  concrete: {class: B50, rb: 23.3 MPa, rb_ser: 33.5 MPa}
  rebar: A400
  tension_bars: {bars: 10Ø28, offset: 30 mm}
  compression_bars: {bars: 10Ø12, offset: 25 mm}
  moment: 157 kN*m
  moment_long: 78.7 kN*m
  frp: {fibre: carbon, form: fabric, strength: 736 MPa, modulus: 380000 MPa, thickness: 0.341 mm, width: 296 mm}
  initial_moment: 31.5 kN*m
checks: {crack_long: pass, crack_short: pass, steel_stress: pass}
verdict: pass
expect:
  uncracked_inertia: 1.646326e+09 mm^4
  existing_cracking_moment: 34.36897 kN*m
  cracking_moment: 34.40304 kN*m
  crack_width_long: 0.04264343 mm
  crack_width_short: 0.08859047 mm
  compression_depth: 106.549 mm
  cracked_inertia: 1.215641e+09 mm^4
  steel_stress: 132.3543 MPa
  steel_stress_long: 66.91464 MPa
  crack_spacing: 280 mm
---
name: cracks-branches-03
kind: frp.cracks
input:
  section: {width: 1000 mm, height: 160 mm}
  concrete: B30
  rebar: A300
  tension_bars: {area: 1200 mm^2, offset: 30 mm, diameter: 8 mm}
  moment: 3.96 kN*m
  moment_long: 2.77 kN*m
  frp: {modulus: 169000 MPa, thickness: 0.314 mm, plies: 3, width: 428 mm}
  limit_short: 0.3 mm
checks: {cracking: pass}
verdict: pass
expect:
  uncracked_inertia: 3.715114e+08 mm^4
  existing_cracking_moment: 8.075362 kN*m
  cracking_moment: 8.461926 kN*m
  crack_width_long: 0 mm
  crack_width_short: 0 mm
---
name: cracks-branches-04
kind: frp.cracks
input:
  section: {width: 300 mm, height: 400 mm, flange_width: 1070 mm, flange_thickness: 160 mm}
  concrete: B15
  rebar: A240
  tension_bars: {bars: 1Ø25, offset: 30 mm}
  moment: 16.3 kN*m
  moment_long: 11.4 kN*m
  frp: {fibre: basalt, form: laminate, strength: 2960 MPa, modulus: 221000 MPa, thickness: 1.2 mm, environment_factor: 0.7, width: 239 mm}
  initial_moment: 11.4 kN*m
checks: {crack_long: pass, crack_short: pass, steel_stress: pass}
verdict: pass
expect:
  uncracked_inertia: 3.125024e+09 mm^4
  existing_cracking_moment: 12.63843 kN*m
  cracking_moment: 12.7248 kN*m
  crack_width_long: 0.03043737 mm
  crack_width_short: 0.05956292 mm
  compression_depth: 106.4724 mm
  cracked_inertia: 2.104894e+09 mm^4
  steel_stress: 84.6715 MPa
  steel_stress_long: 67.94055 MPa
  crack_spacing: 400 mm
---
name: cracks-branches-05
kind: frp.cracks
input:
  section: {width: 250 mm, height: 1200 mm}
  concrete: B60
  rebar: A240
  tension_bars: {area: 1130 mm^2, offset: 30 mm, diameter: 20 mm}
  moment: 130 kN*m
  moment_long: 130 kN*m
  precracked: true
  plastic_factor: 1.3
checks: {crack_long: pass, crack_short: pass, steel_stress: pass}
verdict: pass
expect:
  uncracked_inertia: 3.782413e+10 mm^4
  existing_cracking_moment: 229.4482 kN*m
  cracking_moment: 229.4482 kN*m
  crack_width_long: 0.04731225 mm
  crack_width_short: 0.04731225 mm
  compression_depth: 241.9355 mm
  cracked_inertia: 7.970375e+09 mm^4
  steel_stress: 105.6077 MPa
  steel_stress_long: 105.6077 MPa
  crack_spacing: 400 mm
---
name: cracks-branches-06
kind: frp.cracks
input:
  section: {width: 1000 mm, height: 250 mm}
  concrete: B35
  rebar: A300
  tension_bars: {bars: 11Ø25, offset: 30 mm}
  moment: 277 kN*m
  moment_long: 277 kN*m
  frp: {modulus: 227000 MPa, thickness: 0.106 mm, plies: 2, width: 182 mm}
  initial_moment: 111 kN*m
  limit_long: 0.2 mm
checks: {crack_long: fail, crack_short: pass, steel_stress: pass}
verdict: fail
expect:
  uncracked_inertia: 1.55647e+09 mm^4
  existing_cracking_moment: 26.46747 kN*m
  cracking_moment: 26.46747 kN*m
  crack_width_long: 0.2400856 mm
  crack_width_short: 0.2400856 mm
  compression_depth: 115.7088 mm
  cracked_inertia: 1.216619e+09 mm^4
  steel_stress: 280.6352 MPa
  steel_stress_long: 280.6352 MPa
  crack_spacing: 264.6617 mm
---
name: cracks-branches-07
kind: frp.cracks
input:
  section: {width: 250 mm, height: 500 mm}
  concrete: B25
  rebar: A300
  tension_bars: {bars: 4Ø16 + 1Ø14, offset: 40 mm}
  compression_bars: {area: 274 mm^2, offset: 50 mm}
  moment: 20.1 kN*m
  moment_long: 20.1 kN*m
  frp: {modulus: 169000 MPa, thickness: 0.238 mm, plies: 4, width: 38.5 mm}
  precracked: true
checks: {crack_long: pass, crack_short: pass, steel_stress: pass}
verdict: pass
expect:
  uncracked_inertia: 2.963928e+09 mm^4
  existing_cracking_moment: 18.85368 kN*m
  cracking_moment: 18.85368 kN*m
  crack_width_long: 0.01753346 mm
  crack_width_short: 0.01753346 mm
  compression_depth: 178.2191 mm
  cracked_inertia: 1.830503e+09 mm^4
  steel_stress: 50.17492 MPa
  steel_stress_long: 50.17492 MPa
  crack_spacing: 400 mm
---
name: cracks-branches-08
kind: frp.cracks
input:
  section: {width: 250 mm, height: 1200 mm}
  concrete: B60
  rebar: A240
  tension_bars: {area: 7980 mm^2, offset: 55 mm, diameter: 8 mm}
  moment: 2130 kN*m
  moment_long: 1490 kN*m
  frp: {fibre: glass, form: fabric, strength: 2970 MPa, modulus: 81400 MPa, thickness: 0.13 mm, plies: 3, width: 146 mm}
checks: {crack_long: pass, crack_short: pass, steel_stress: fail}
verdict: fail
expect:
  uncracked_inertia: 4.661041e+10 mm^4
  existing_cracking_moment: 239.2747 kN*m
  cracking_moment: 239.5299 kN*m
  crack_width_long: 0.09364919 mm
  crack_width_short: 0.126622 mm
  compression_depth: 525.9303 mm
  cracked_inertia: 3.353335e+10 mm^4
  steel_stress: 274.3438 MPa
  steel_stress_long: 191.9118 MPa
  crack_spacing: 100 mm
