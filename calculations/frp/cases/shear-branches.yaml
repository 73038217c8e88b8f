# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: shear-branches-01
kind: frp.shear
input:
  section: {width: 200 mm, height: 300 mm}
  concrete: B50
  tension_bars: {offset: 55 mm}
  frp: {fibre: carbon, form: fabric, strength: 1850 MPa, modulus: 220000 MPa, thickness: 0.156 mm, plies: 2, width: 100 mm}
  wraps: {scheme: sides, spacing: 200.0 mm, angle: 30 deg}
  shear: 24.7 kN
  stirrups: {rebar: B500, bars: 4Ø12, spacing: 75 mm}
  exposure: aggressive
  live_load: 8.27 kN/m
  projection: 114 mm
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 36.48725 mm
  k_1: 1.012308
  k_2: 0.7021449
  k_v: 0.3563585
  frp_effective_strain: 0.002179383
  frp_stress: 479.4642 MPa
  frp_shear: 42.55539 kN
  strut_capacity: 404.25 kN
  stirrup_intensity: 1809.557 kN/m
  projection: 114 mm
  concrete_shear: 196 kN
  stirrup_shear: 154.7172 kN
  shear_demand: 24.22861 kN
  existing_capacity: 350.7172 kN
  shear_capacity: 393.2725 kN
---
name: shear-branches-02
kind: frp.shear
input:
  section: {width: 400 mm, height: 800 mm}
  concrete: {class: B50, rb: 11.6 MPa, rbt: 0.945 MPa, rbt_ser: 1.88 MPa}
  tension_bars: {offset: 80 mm}
  frp: {fibre: carbon, form: fabric, strength: 861 MPa, modulus: 131000 MPa, thickness: 0.266 mm, plies: 3, rupture_strain: 0.00714, width: 100 mm}
  wraps: {scheme: full, spacing: 100.0 mm, depth: 328 mm}
  shear: 685 kN
  stirrups: {rebar: {class: A400, rsw: 217 MPa}, bars: 2Ø6, spacing: 200 mm}
  exposure: aggressive
  load_duration: long
checks: {strut: pass, shear: fail}
verdict: fail
expect:
  frp_effective_strain: 0.00358501
  frp_stress: 469.6364 MPa
  frp_shear: 233.5566 kN
  strut_capacity: 902.016 kN
  stirrup_intensity: 0 kN/m
  projection: 2160 mm
  concrete_shear: 122.472 kN
  stirrup_shear: 0 kN
  shear_demand: 685 kN
  existing_capacity: 122.472 kN
  shear_capacity: 356.0286 kN
---
name: shear-branches-03
kind: frp.shear
input:
  section: {width: 400 mm, height: 500 mm}
  concrete: B60
  tension_bars: {offset: 40 mm}
  frp: {fibre: basalt, form: fabric, strength: 3510 MPa, modulus: 135000 MPa, thickness: 0.129 mm, plies: 2, environment_factor: 0.7, width: 50 mm}
  wraps: {scheme: u, spacing: 50.0 mm}
  shear: 115 kN
  exposure: interior
  dead_load: 104 kN/m
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 54.07828 mm
  k_1: 1.143142
  k_2: 0.8824385
  k_v: 0.2770651
  frp_effective_strain: 0.004
  frp_stress: 540 MPa
  frp_shear: 108.9482 kN
  strut_capacity: 1821.6 kN
  stirrup_intensity: 0 kN/m
  projection: 1380 mm
  concrete_shear: 165.6 kN
  stirrup_shear: 0 kN
  shear_demand: 0 kN
  existing_capacity: 165.6 kN
  shear_capacity: 274.5482 kN
---
name: shear-branches-04
kind: frp.shear
input:
  section: {width: 400 mm, height: 600 mm, flange_width: 1560 mm, flange_thickness: 40 mm}
  concrete: B60
  tension_bars: {offset: 40 mm}
  frp: {fibre: carbon, form: fabric, strength: 1850 MPa, modulus: 195000 MPa, thickness: 0.127 mm, width: 200 mm}
  wraps: {scheme: sides, spacing: 622.3 mm, angle: 45 deg}
  shear: 117 kN
  stirrups: {rebar: {class: A300}, area: 242 mm^2, spacing: 300 mm}
  exposure: exterior
  dead_load: 122 kN/m
  live_load: 24.2 kN/m
  projection: 593 mm
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 65.90672 mm
  k_1: 1.143142
  k_2: 0.7465126
  k_v: 0.6849921
  frp_effective_strain: 0.004
  frp_stress: 780 MPa
  frp_shear: 39.80116 kN
  strut_capacity: 2217.6 kN
  stirrup_intensity: 0 kN/m
  projection: 593 mm
  concrete_shear: 571.1433 kN
  stirrup_shear: 0 kN
  shear_demand: 37.4787 kN
  existing_capacity: 571.1433 kN
  shear_capacity: 610.9445 kN
---
name: shear-branches-05
kind: frp.shear
input:
  section: {width: 150 mm, height: 300 mm}
  concrete: B20
  tension_bars: {offset: 55 mm}
  frp: {fibre: carbon, form: fabric, strength: 1750 MPa, modulus: 122000 MPa, thickness: 0.198 mm, width: 100 mm}
  wraps: {scheme: full, spacing: 200.0 mm, angle: 30 deg}
  shear: 55.4 kN
  stirrups: {rebar: A400, area: 72.1 mm^2, spacing: 150 mm}
  exposure: aggressive
  dead_load: 55.5 kN/m
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  frp_effective_strain: 0.004
  frp_stress: 488 MPa
  frp_shear: 30.72087 kN
  strut_capacity: 126.7875 kN
  stirrup_intensity: 0 kN/m
  projection: 467.9852 mm
  concrete_shear: 25.97318 kN
  stirrup_shear: 0 kN
  shear_demand: 29.42682 kN
  existing_capacity: 25.97318 kN
  shear_capacity: 56.69405 kN
---
name: shear-branches-06
kind: frp.shear
input:
  section: {width: 200 mm, height: 500 mm}
  concrete: B35
  tension_bars: {offset: 55 mm}
  frp: {fibre: carbon, form: fabric, strength: 791 MPa, modulus: 157000 MPa, thickness: 0.134 mm, rupture_strain: 0.0044, width: 150 mm}
  wraps: {scheme: u, spacing: 480.0 mm, angle: 30 deg, depth: 202 mm}
  shear: 103 kN
  stirrups: {rebar: A240, bars: 4Ø12, spacing: 100 mm}
  exposure: interior
  load_duration: long
  dead_load: 6.68 kN/m
  live_load: 21.9 kN/m
  projection: 240 mm
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 72.44582 mm
  k_1: 0.7503702
  k_2: 0.6413573
  k_v: 0.75
  frp_effective_strain: 0.0027
  frp_stress: 423.9 MPa
  frp_shear: 8.326784 kN
  strut_capacity: 468.585 kN
  stirrup_intensity: 769.0619 kN/m
  projection: 240 mm
  concrete_shear: 260.325 kN
  stirrup_shear: 138.4311 kN
  shear_demand: 98.7688 kN
  existing_capacity: 398.7561 kN
  shear_capacity: 407.0829 kN
---
name: shear-branches-07
kind: frp.shear
input:
  section: {width: 300 mm, height: 300 mm}
  concrete: B40
  tension_bars: {offset: 40 mm}
  frp: {fibre: basalt, form: fabric, strength: 2190 MPa, modulus: 293000 MPa, thickness: 0.337 mm, plies: 3, environment_factor: 0.7, width: 50 mm}
  wraps: {scheme: sides, spacing: 65.0 mm}
  shear: 165 kN
  exposure: exterior
  load_duration: long
  projection: 357 mm
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 15.62489 mm
  k_1: 0.8132067
  k_2: 0.8798085
  k_v: 0.1975047
  frp_effective_strain: 0.0009394187
  frp_stress: 275.2497 MPa
  frp_shear: 94.61432 kN
  strut_capacity: 463.32 kN
  stirrup_intensity: 0 kN/m
  projection: 357 mm
  concrete_shear: 107.3647 kN
  stirrup_shear: 0 kN
  shear_demand: 165 kN
  existing_capacity: 107.3647 kN
  shear_capacity: 201.979 kN
---
name: shear-branches-08
kind: frp.shear
input:
  section: {width: 200 mm, height: 1200 mm, flange_width: 1090 mm, flange_thickness: 60 mm}
  concrete: B20
  tension_bars: {offset: 30 mm}
  frp: {fibre: glass, form: fabric, strength: 1220 MPa, modulus: 157000 MPa, thickness: 0.228 mm, width: 100 mm}
  wraps: {scheme: full, spacing: 254.0 mm, angle: 60 deg, depth: 716 mm}
  shear: 727 kN
  stirrups: {rebar: A400, area: 93.7 mm^2, spacing: 200 mm}
  exposure: aggressive
  load_duration: long
  live_load: 103 kN/m
checks: {strut: fail, shear: fail}
verdict: fail
expect:
  frp_effective_strain: 0.002649102
  frp_stress: 415.9091 MPa
  frp_shear: 69.37851 kN
  strut_capacity: 726.57 kN
  stirrup_intensity: 133.5225 kN/m
  projection: 1481.083 mm
  concrete_shear: 224.5942 kN
  stirrup_shear: 148.3184 kN
  shear_demand: 650.7242 kN
  existing_capacity: 372.9127 kN
  shear_capacity: 442.2912 kN
---
name: shear-branches-09
kind: frp.shear
input:
  section: {width: 150 mm, height: 400 mm, flange_width: 249 mm, flange_thickness: 100 mm}
  concrete: {class: B15, rb: 13.5 MPa, rbt_ser: 2.02 MPa, eb: 27100 MPa}
  tension_bars: {offset: 80 mm}
  frp: {fibre: aramid, form: laminate, strength: 1270 MPa, modulus: 158000 MPa, thickness: 1.3 mm, plies: 3, width: 50 mm}
  wraps: {scheme: u, spacing: 75.1 mm, angle: 60 deg}
  shear: 57.2 kN
  stirrups: {rebar: B500, area: 159 mm^2, spacing: 75 mm}
  exposure: aggressive
  dead_load: 8.19 kN/m
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 10.21686 mm
  k_1: 0.6299605
  k_2: 0.9535597
  k_v: 0.1008276
  frp_effective_strain: 0.000515741
  frp_stress: 81.48707 MPa
  frp_shear: 108.097 kN
  strut_capacity: 194.4 kN
  stirrup_intensity: 636 kN/m
  projection: 192 mm
  concrete_shear: 90 kN
  stirrup_shear: 91.584 kN
  shear_demand: 55.62752 kN
  existing_capacity: 181.584 kN
  shear_capacity: 289.681 kN
---
name: shear-branches-10
kind: frp.shear
input:
  section: {width: 150 mm, height: 300 mm, flange_width: 710 mm, flange_thickness: 160 mm}
  concrete: {class: B35, rbt: 0.829 MPa, rb_ser: 28.9 MPa}
  tension_bars: {offset: 30 mm}
  frp: {fibre: basalt, form: laminate, strength: 1500 MPa, modulus: 90500 MPa, thickness: 1.6 mm, environment_factor: 0.7, width: 50 mm}
  wraps: {scheme: sides, spacing: 65.0 mm}
  shear: 22.4 kN
  exposure: interior
  load_duration: short
  dead_load: 167 kN/m
  live_load: 5.51 kN/m
  projection: 324 mm
checks: {strut: pass, shear: pass}
verdict: pass
expect:
  bond_length_effective: 23.6652 mm
  k_1: 0.8049716
  k_2: 0.5697237
  k_v: 0.08646891
  frp_effective_strain: 0.0009120277
  frp_stress: 82.5385 MPa
  frp_shear: 18.99655 kN
  strut_capacity: 236.925 kN
  stirrup_intensity: 0 kN/m
  projection: 324 mm
  concrete_shear: 41.96813 kN
  stirrup_shear: 0 kN
  shear_demand: 0 kN
  existing_capacity: 41.96813 kN
  shear_capacity: 60.96468 kN
