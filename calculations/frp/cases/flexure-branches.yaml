# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: flexure-branches-01
kind: frp.flexure
input:
  section: {width: 1000 mm, height: 280 mm}
  concrete: {class: B45, rb: 28.4 MPa}
  rebar: A300
  tension_bars: {area: 3363 mm^2, offset: 23 mm}
  frp: {fibre: carbon, form: fabric, strength: 1830 MPa, modulus: 191000 MPa, thickness: 0.257 mm, width: 530 mm, rupture_strain: 0.008, environment_factor: 0.52}
  exposure: interior
  moment: 245.8 kN*m
  load_duration: long
  require_crushing: true
  initial_moment: 162.21 kN*m
checks: {moment: fail, compression_zone: pass, frp_stress: fail}
verdict: fail
expect:
  frp_design_strength: 865.09091 MPa
  frp_design_strain: 0.0037818182
  k_m: 0.9
  frp_limit_strain: 0.0034036364
  frp_limit_stress: 650.09455 MPa
  frp_area: 136.21 mm^2
  relative_depth_limit: 0.57731959
  omega: 0.64552
  frp_relative_depth_limit: 0.37901994
  existing_depth: 35.524648 mm
  existing_capacity: 217.2302 kN*m
  elastic_depth: 80.178827 mm
  initial_strain: 0.0011835418
  compression_depth: 38.989021 mm
  relative_depth: 0.15170825
  frp_relative_depth: 0.1392465
  frp_stress: 650.09455 MPa
  steel_stress: 270 MPa
  moment_capacity: 238.72496 kN*m
  gain: 0.098949207
  development_length: 90.449802 mm
  deformation_model_capacity: 232.04703 kN*m
  debonding_strain: 0.0034036364
  debonding_capacity: 232.04703 kN*m
---
name: flexure-branches-02
kind: frp.flexure
input:
  section: {width: 270 mm, height: 0.92 m, flange_width: 530 mm, flange_thickness: 50 mm}
  concrete: B15
  rebar: A300
  tension_bars: {area: 7228 mm^2, offset: 37 mm}
  frp: {fibre: carbon, form: fabric, strength: 2550 MPa, modulus: 201 GPa, thickness: 0.462 mm, width: 110 mm, plies: 3, rupture_strain: 0.0117}
  exposure: interior
  moment: 859.4 kN*m
  require_crushing: true
  initial_strain: 0.00157
checks: {moment: pass, compression_zone: fail, frp_stress: pass}
verdict: fail
expect:
  frp_design_strength: 2086.3636 MPa
  frp_design_strain: 0.0095727273
  k_m: 0.56246601
  frp_limit_strain: 0.0053843337
  frp_limit_stress: 1082.2511 MPa
  frp_area: 152.46 mm^2
  relative_depth_limit: 0.57731959
  omega: 0.782
  frp_relative_depth_limit: 0.43975053
  existing_depth: 802.20479 mm
  existing_capacity: 829.65739 kN*m
  elastic_depth: 414.29166 mm
  initial_strain: 0.00157
  compression_depth: 600.98316 mm
  relative_depth: 0.68061513
  frp_relative_depth: 0.65324257
  frp_stress: 0 MPa
  steel_stress: 206.10907 MPa
  moment_capacity: 898.23744 kN*m
  gain: 0.082660687
  development_length: 283.5857 mm
  deformation_model_capacity: 873.24005 kN*m
  debonding_strain: 0.0026908831
  debonding_capacity: 873.24005 kN*m
---
name: flexure-branches-03
kind: frp.flexure
input:
  section: {width: 290 mm, height: 780 mm, flange_width: 1310 mm, flange_thickness: 140 mm}
  concrete: {class: B55, rb: 36.2 MPa, eb: 37200 MPa}
  rebar: A240
  tension_bars: {area: 692 mm^2, offset: 70 mm}
  compression_bars: {area: 540 mm^2, offset: 51 mm}
  frp: {fibre: carbon, form: fabric, strength: 4170 MPa, modulus: 247000 MPa, thickness: 0.384 mm, width: 200 mm, plies: 1}
  exposure: exterior
  moment: 273.7 kN*m
  load_duration: long
  moment_without_frp: 111.7 kN*m
checks: {moment: fail, compression_zone: pass, without_frp: fail}
verdict: fail
expect:
  frp_design_strength: 3032.7273 MPa
  frp_design_strain: 0.012278248
  k_m: 0.9
  frp_limit_strain: 0.011050423
  frp_limit_stress: 2729.4545 MPa
  frp_area: 76.8 mm^2
  relative_depth_limit: 0.61202186
  omega: 0.58936
  frp_relative_depth_limit: 0.16532284
  existing_depth: 3.4859582 mm
  existing_capacity: 105.37448 kN*m
  elastic_depth: 60.459032 mm
  initial_strain: 0.0
  compression_depth: 8.3974646 mm
  relative_depth: 0.011827415
  frp_relative_depth: 0.01076598
  frp_stress: 2729.4545 MPa
  steel_stress: 215 MPa
  moment_capacity: 267.63421 kN*m
  gain: 1.539839
  development_length: 119.5779 mm
  deformation_model_capacity: 266.38679 kN*m
  debonding_strain: 0.0088307198
  debonding_capacity: 233.53818 kN*m
---
name: flexure-branches-04
kind: frp.flexure
input:
  section: {width: 410 mm, height: 940 mm}
  concrete: B40
  rebar: B500
  tension_bars: {area: 11057 mm^2, offset: 66 mm}
  frp: {fibre: carbon, form: fabric, strength: 2710 MPa, modulus: 261000 MPa, thickness: 0.198 mm, width: 170 mm, plies: 1}
  exposure: aggressive
  moment: 2312.3 kN*m
  load_duration: short
  initial_strain: 0.00199
checks: {moment: pass, compression_zone: pass}
verdict: pass
expect:
  frp_design_strength: 1970.9091 MPa
  frp_design_strain: 0.0075513758
  k_m: 0.9
  frp_limit_strain: 0.0067962382
  frp_limit_stress: 1773.8182 MPa
  frp_area: 33.66 mm^2
  relative_depth_limit: 0.50224215
  omega: 0.674
  frp_relative_depth_limit: 0.29101914
  existing_depth: 508.72007 mm
  existing_capacity: 2591.5176 kN*m
  elastic_depth: 383.41088 mm
  initial_strain: 0.00199
  compression_depth: 437.80018 mm
  relative_depth: 0.50091554
  frp_relative_depth: 0.46574487
  frp_stress: 83.310024 MPa
  steel_stress: 356.89187 MPa
  moment_capacity: 2587.1469 kN*m
  gain: -0.0016865728
  development_length: 95.579632 mm
  deformation_model_capacity: 2671.6518 kN*m
  debonding_strain: 0.0067962382
  debonding_capacity: 2671.6518 kN*m
---
name: flexure-branches-05
kind: frp.flexure
input:
  section: {width: 1000 mm, height: 170 mm}
  concrete: B15
  rebar: {class: A400, rs: 350 MPa, es: 210 GPa}
  tension_bars: {area: 1738 mm^2, offset: 31 mm}
  compression_bars: {area: 230 mm^2, offset: 20 mm}
  frp: {fibre: glass, form: laminate, strength: 390 MPa, modulus: 28000 MPa, thickness: 1.1 mm, width: 720 mm, plies: 1}
  exposure: interior
  moment: 58.1 kN*m
  load_duration: long
  initial_moment: 64.43 kN*m
  moment_without_frp: 44.8 kN*m
checks: {moment: pass, compression_zone: fail, without_frp: pass}
verdict: fail
expect:
  frp_design_strength: 265.90909 MPa
  frp_design_strain: 0.0094967532
  k_m: 0.9
  frp_limit_strain: 0.0085470779
  frp_limit_stress: 239.31818 MPa
  frp_area: 792 mm^2
  relative_depth_limit: 0.54193548
  omega: 0.7888
  frp_relative_depth_limit: 0.35708093
  existing_depth: 68.843137 mm
  existing_capacity: 64.792581 kN*m
  elastic_depth: 50.742157 mm
  initial_strain: 0.0019558496
  compression_depth: 77.939118 mm
  relative_depth: 0.56071308
  frp_relative_depth: 0.4584654
  frp_stress: 87.858903 MPa
  steel_stress: 350 MPa
  moment_capacity: 71.515037 kN*m
  gain: 0.10375348
  development_length: 94.293129 mm
