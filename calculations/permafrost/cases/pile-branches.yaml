# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: pile-branches-01
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: line_support, cap: buried_cap}
  site: {ground_temperature: -5.4 degC, thaw_depth: 1.9 m, permafrost_top: 3.2 m}
  climate: {air_amplitude: 27.4 K, air_deviation: 1.29 K}
  factors: {gamma_n: 1.37, raise_gamma_c: true}
  layers:
  - soil: peat
    moisture: 6.74
    dry_density: 100 kg/m^3
    unfrozen_moisture: 0.5
    adfreeze_resistance:
    - {temperature: -0.3 degC, value: 34 kPa}
    - {temperature: -1.5 degC, value: 84 kPa}
    - {temperature: -4 degC, value: 143 kPa}
    side_friction: 37 kPa
    bottom: 1.4 m
  - {soil: peat, moisture: 3.16, dry_density: 260 kg/m^3, unfrozen_moisture: 0.44, peat_decomposition: medium, conductivity_frozen: 1.73 W/(m*K), side_friction: 29 kPa, bottom: 2.2 m}
  - {soil: loam, moisture: 1.07, dry_density: 630 kg/m^3, plasticity_index: 0.17, plastic_limit: 0.21, liquidity_index: 0.5, organic_content: 0.3, unfrozen_moisture: 0.22, conductivity_frozen: 1.77 W/(m*K), conductivity_thawed: 1.06 W/(m*K), peat_origin: highland, peat_decomposition: slight, side_friction: 54 kPa, bottom: 4.1 m}
  - {soil: clay, moisture: 0.67, dry_density: 860 kg/m^3, plasticity_index: 0.22, plastic_limit: 0.24, liquidity_index: 0.25, organic_content: 0.28, unfrozen_moisture: 0.13, conductivity_frozen: 1.73 W/(m*K), conductivity_thawed: 0.9 W/(m*K), peat_origin: highland, peat_decomposition: slight, bottom: 9.9 m}
  - {soil: clay, moisture: 0.98, dry_density: 670 kg/m^3, plasticity_index: 0.21, plastic_limit: 0.23, liquidity_index: 0.4, organic_content: 0.38, unfrozen_moisture: 0.14, conductivity_frozen: 1.21 W/(m*K), conductivity_thawed: 1.07 W/(m*K), peat_origin: lowland, peat_decomposition: medium, ice_content: 0.36, state: loose, bottom: 10.2 m}
  pile: {diameter: 0.219 m, depth: auto, installation: bored_grouted, grout: sand, hole_diameter: 0.279 m}
  load: {compression: 192 kN, short_term: 45 kN, holding: 41 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: fail, installation_temperature: pass}
verdict: fail
expect:
  depth: 10 m
  thaw_depth: 1.9 m
  frozen_length: 6.8 m
  ground_temperature: -5.4 degC
  freezing_point: -0.24261538 degC
  conductivity_frozen: 1.7276471 W/(m*K)
  heat_capacity_frozen: 2428126 J/(m^3*K)
  equivalent_temperature: -3.8511969 degC
  tip_temperature: -5.5055996 degC
  tip_resistance: 464.17919 kPa
  gamma_t: 0.89986665
  gamma_c: 1.32
  gamma_n: 1.37
  tip_force: 17.484925 kN
  shaft_force: 575.34809 kN
  talik_force: 0 kN
  capacity: 704.18127 kN
  allowable_load: 514.00093 kN
  design_load: 192 kN
  heave_force: 146.40827 kN
  heave_demand: 109.50827 kN
  holding_force: 575.34809 kN
  heave_capacity: 523.04372 kN
  utilisation: 0.37354018
---
name: pile-branches-02
kind: permafrost.pile
input:
  responsibility: II
  structure: {type: open}
  site: {ground_temperature: -3.1 degC, freezing_point: -0.13 degC, conductivity_frozen: 2.29 W/(m*K)}
  climate: {air_amplitude: 19.8 K, air_deviation: 0.93 K, summer_temperature: 7.3 degC, summer_duration: 89 day, arctic_coast: true}
  factors: {gamma_c: 0.93}
  layers:
  - soil: sand_gravelly
    moisture: 0.167
    dry_density: 1660 kg/m^3
    saturation: 0.8
    salinity_percent: 0.03
    salinity_type: marine
    salinity_grade: strong
    adfreeze_resistance:
    - {temperature: -1 degC, value: 52 kPa}
    - {temperature: -1.5 degC, value: 65 kPa}
    - {temperature: -4 degC, value: 112 kPa}
    - {temperature: -6 degC, value: 139 kPa}
    shear_resistance: 139 kPa
    tip_resistance:
    - {temperature: -0.3 degC, value: 754 kPa}
    - {temperature: -2 degC, value: 2141 kPa}
    - {temperature: -4 degC, value: 3135 kPa}
    - {temperature: -8 degC, value: 4590 kPa}
    bottom: 2.4 m
  - {soil: clay, moisture: 0.18, dry_density: 1610 kg/m^3, plasticity_index: 0.24, plastic_limit: 0.24, liquidity_index: 0.46, salinity_percent: 0.46, salinity_type: marine, salinity_grade: medium, ice_content: 0.2, adfreeze_resistance: 143 kPa, shear_resistance: 216 kPa, tip_resistance: 604 kPa, thickness: 3.8 m}
  - soil: clay
    moisture: 0.24
    dry_density: 1420 kg/m^3
    plasticity_index: 0.18
    plastic_limit: 0.22
    liquidity_index: 0.55
    salinity_percent: 0.5
    salinity_type: marine
    salinity_grade: strong
    heave: none
    adfreeze_resistance:
    - {temperature: -1 degC, value: 73 kPa}
    - {temperature: -1.5 degC, value: 91 kPa}
    shear_resistance:
    - {temperature: -0.3 degC, value: 65 kPa}
    - {temperature: -1.5 degC, value: 158 kPa}
    - {temperature: -6 degC, value: 340 kPa}
    strength_test: {equivalent_cohesion: 116 kPa, gamma_g: 1.08, unit_weight: 19.6 kN/m^3}
  pile: {side: 0.3 m, depth: auto, installation: bored_grouted, grout: lime_sand, hole_diameter: 0.484 m, weight: 12 kN}
  load: {compression: 20 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: fail, installation_temperature: pass}
verdict: fail
expect:
  depth: 30 m
  thaw_depth: 2.3132561 m
  frozen_length: 27.686744 m
  ground_temperature: -3.1 degC
  freezing_point: -0.13 degC
  conductivity_frozen: 2.29 W/(m*K)
  heat_capacity_frozen: 2515569.700000000186 J/(m^3*K)
  equivalent_temperature: -2.803 degC
  tip_temperature: -3.1 degC
  tip_resistance: 1200.2222 kPa
  gamma_t: 1.0068763
  gamma_c: 0.93
  gamma_n: 1.15
  tip_force: 108.02 kN
  shaft_force: 2925 kN
  talik_force: 0 kN
  capacity: 2840.1046 kN
  allowable_load: 2469.6561 kN
  design_load: 32 kN
  heave_force: 0 kN
  heave_demand: -10.8 kN
  holding_force: 2925 kN
  heave_capacity: 2659.0909 kN
  utilisation: 0.012957269
---
name: pile-branches-03
kind: permafrost.pile
input:
  responsibility: I
  preliminary: true
  structure: {type: building, diameter: 25.1 m, position: centre, top_temperature: -7.9 degC, paved_apron: true}
  site: {ground_temperature: -6.3 degC, heat_capacity_frozen: 2540000 J/(m^3*K)}
  climate: {air_amplitude: 16.5 K, station: Качуг, summer_temperature: 12.5 degC, summer_duration: 144 day, arctic_coast: true, layer_number: 1, drained: true}
  factors: {gamma_n: 1.36}
  layers:
  - {soil: sandy_loam, moisture: 0.248, dry_density: 1570 kg/m^3, plasticity_index: 0.05, plastic_limit: 0.15, liquidity_index: 0.25, heave: medium, conductivity_frozen: 1.33 W/(m*K), bottom: 16.2 m}
  - {soil: coarse, moisture: 0.253, dry_density: 1540 kg/m^3, fines: 0.06, conductivity_frozen: 1.31 W/(m*K), conductivity_thawed: 1.09 W/(m*K), heat_capacity_frozen: 2440000 J/(m^3*K), heat_capacity_thawed: 2660000 J/(m^3*K), latent_heat: 126000000 J/m^3, heave_stress: 46 kPa}
  pile: {diameter: 0.426 m, depth: 18.4 m, installation: bored_grouted, grout: clay, hole_diameter: 0.546 m, cushion_thickness: 1.638 m, spacing: 1.092 m}
  load: {compression: 6273 kN, short_term: 3529 kN, duration: 0.89 h}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass, spacing: pass}
verdict: pass
expect:
  depth: 18.4 m
  thaw_depth: 2.003991 m
  frozen_length: 16.396009 m
  ground_temperature: -6.3 degC
  freezing_point: -0.14329105 degC
  conductivity_frozen: 1.3273164 W/(m*K)
  heat_capacity_frozen: 2540000 J/(m^3*K)
  equivalent_temperature: -6.3653603 degC
  tip_temperature: -6.675741 degC
  tip_resistance: 4004.0834 kPa
  gamma_t: 1.0750935
  gamma_c: 1.0
  gamma_n: 1.36
  tip_force: 937.51513 kN
  shaft_force: 6651.6254 kN
  talik_force: 0 kN
  capacity: 8159.0355 kN
  allowable_load: 5999.2908 kN
  design_load: 5518.3711 kN
  heave_force: 241.16396 kN
  heave_demand: 241.16396 kN
  holding_force: 6651.6254 kN
  heave_capacity: 6046.9322 kN
  utilisation: 0.91983723
---
name: pile-branches-04
kind: permafrost.pile
input:
  preliminary: true
  structure: {type: bridge, support: pier_2_4m}
  site:
    thaw_depth: 2.6 m
    temperature_profile:
    - {depth: 3 m, temperature: -1.42 degC}
    - {depth: 3.5 m, temperature: -1.67 degC}
    - {depth: 11.5 m, temperature: -4.76 degC}
    permafrost_top: 4.8 m
  layers:
  - {soil: loam, moisture: 0.158, dry_density: 1610 kg/m^3, plasticity_index: 0.11, plastic_limit: 0.2, liquidity_index: 0.25, salinity_percent: 0.2, salinity_type: continental, salinity_grade: medium, ice_content: 0.4, side_friction: 35 kPa, bottom: 2.4 m}
  - {soil: sand_fine, moisture: 0.173, dry_density: 1690 kg/m^3, salinity_percent: 0.03, salinity_type: continental, salinity_grade: medium, side_friction: 22 kPa, thickness: 1.6 m}
  - soil: loam
    moisture: 0.192
    dry_density: 1490 kg/m^3
    plasticity_index: 0.08
    plastic_limit: 0.16
    liquidity_index: 0.5
    salinity_percent: 0.42
    salinity_type: continental
    salinity_grade: weak
    heave_stress: 41 kPa
    adfreeze_resistance:
    - {temperature: -0.5 degC, value: 29 kPa}
    - {temperature: -4 degC, value: 91 kPa}
    - {temperature: -8 degC, value: 133 kPa}
    side_friction: 13 kPa
    thickness: 8.1 m
  - {soil: sand_coarse, moisture: 0.166, dry_density: 1570 kg/m^3, saturation: 0.97, ice_content: 0.32, thickness: 1.1 m}
  - {soil: sand_fine, moisture: 0.202, dry_density: 1510 kg/m^3, saturation: 0.97, salinity_percent: 0.03, salinity_type: continental, salinity_grade: medium, state: loose}
  pile: {side: 0.35 m, depth: 16.9 m, installation: bored_grouted, hole_diameter: 0.595 m, cushion_thickness: 0.892 m, weight: 43 kN, spacing: 1.13 m}
  load: {compression: 747 kN, holding: 165 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass, spacing: fail}
verdict: fail
expect:
  depth: 16.9 m
  thaw_depth: 3.38 m
  frozen_length: 12.1 m
  equivalent_temperature: -4.0435222 degC
  tip_temperature: -4.76 degC
  tip_resistance: 1250 kPa
  gamma_t: 1.0
  gamma_c: 1.0
  gamma_n: 1.4
  tip_force: 153.125 kN
  shaft_force: 2340.1245 kN
  talik_force: 28.8344 kN
  capacity: 2522.0839 kN
  allowable_load: 1801.4885 kN
  design_load: 790 kN
  heave_force: 291.48 kN
  heave_demand: 104.28 kN
  holding_force: 2340.1245 kN
  heave_capacity: 1800.0958 kN
  utilisation: 0.43852625
---
name: pile-branches-05
kind: permafrost.pile
input:
  responsibility: II
  structure: {type: building, width: 14.6 m, length: 3.1 m, position: corner, top_temperature: -3.5 degC}
  site:
    temperature_profile:
    - {depth: 3 m, temperature: -0.38 degC}
    - {depth: 8.5 m, temperature: -1.23 degC}
    - {depth: 9.5 m, temperature: -1.32 degC}
    - {depth: 18.5 m, temperature: -1.3 degC}
  climate: {summer_temperature: 10.6 degC, summer_duration: 151 day, winter_temperature: -17.9 degC, winter_duration: 214 day, snow_depth: 0.39 m, snow_density: 160 kg/m^3, snow_formula: printed}
  factors: {gamma_t: 0.75, thaw_factor: 0.92, gamma_n: 1.37, raise_gamma_c: true}
  layers:
  - {soil: sand_medium, moisture: 0.172, dry_density: 1540 kg/m^3, saturation: 0.95, freezing_point: -0.08 degC}
  pile: {side: 0.35 m, depth: 15.8 m, installation: sunk, spacing: 2.97 m}
  load: {compression: 1154 kN, short_term: 42 kN, holding: 189 kN, uplift: 998 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, installation_temperature: fail, spacing: pass}
verdict: fail
expect:
  depth: 15.8 m
  thaw_depth: 2.822162 m
  frozen_length: 12.977838 m
  equivalent_temperature: -1.0819967 degC
  tip_temperature: -1.306 degC
  tip_resistance: 2283.6 kPa
  gamma_t: 0.75
  gamma_c: 1.0377698
  gamma_n: 1.37
  tip_force: 279.741 kN
  shaft_force: 2451.3543 kN
  talik_force: 0 kN
  capacity: 2125.6861 kN
  allowable_load: 1551.5957 kN
  design_load: 1154 kN
  heave_force: 0 kN
  heave_demand: 827.9 kN
  holding_force: 2451.3543 kN
  heave_capacity: 2228.5039 kN
  utilisation: 0.74375044
---
name: pile-branches-06
kind: permafrost.pile
input:
  structure: {type: bridge, support: abutment}
  site:
    temperature_profile:
    - {depth: 1 m, temperature: -0.61 degC}
    - {depth: 8.5 m, temperature: -5.64 degC}
    - {depth: 18 m, temperature: -4.83 degC}
  climate:
    summer_temperature: 12.6 degC
    summer_duration: 112 day
    winter_temperature: -26.7 degC
    winter_duration: 253 day
    snow_depth: 0.15 m
    snow_conductivity: 0.3 W/(m*K)
    arctic_coast: true
    observed_thaw: {depth: 2 m, temperature: 7.7 degC, duration: 156 day}
  layers:
  - {soil: sand_silty, moisture: 0.141, dry_density: 1690 kg/m^3, saturation: 0.95, ice_content: 0.29, bottom: 1.2 m}
  - soil: sand_gravelly
    moisture: 0.201
    dry_density: 1700 kg/m^3
    saturation: 0.8
    salinity_percent: 0.07
    salinity_type: marine
    salinity_grade: strong
    conductivity_thawed: 1.02 W/(m*K)
    adfreeze_resistance:
    - {temperature: -0.3 degC, value: 62 kPa}
    - {temperature: -1.5 degC, value: 151 kPa}
    - {temperature: -4 degC, value: 259 kPa}
    - {temperature: -8 degC, value: 380 kPa}
    shear_resistance:
    - {temperature: -0.5 degC, value: 58 kPa}
    - {temperature: -2 degC, value: 124 kPa}
    strength_test: {uniaxial_strength: 405 kPa, gamma_g: 1.07, unit_weight: 20.1 kN/m^3}
    thickness: 2.3 m
  - {soil: sandy_loam, moisture: 0.229, dry_density: 1580 kg/m^3, plasticity_index: 0.06, plastic_limit: 0.15, liquidity_index: 0.5, heat_capacity_frozen: 2060000 J/(m^3*K), bottom: 7.2 m}
  - {soil: sand_gravelly, moisture: 0.235, dry_density: 1590 kg/m^3, ice_content: 0.2, thickness: 1 m}
  - {soil: sand_medium, moisture: 0.258, dry_density: 1540 kg/m^3, ice_content: 0.07, state: loose, heave: none}
  pile: {diameter: 0.53 m, depth: 7.2 m, installation: bored_driven, hole_diameter: 0.398 m, surface: steel, weight: 45 kN}
  load: {compression: 1147 kN, short_term: 149 kN, bridge_traffic: standing}
checks: {bearing: fail, frost_heave: pass, min_depth: pass, hole_diameter: pass}
verdict: fail
expect:
  depth: 7.2 m
  thaw_depth: 1.9450159 m
  frozen_length: 5.2549841 m
  equivalent_temperature: -3.005962 degC
  tip_temperature: -4.7681333 degC
  tip_resistance: 1062.7387 kPa
  gamma_t: 1.0
  gamma_c: 1.0
  gamma_n: 1.4
  tip_force: 234.45964 kN
  shaft_force: 1390.8741 kN
  talik_force: 0 kN
  capacity: 1625.3338 kN
  allowable_load: 1160.9527 kN
  design_load: 1192 kN
  heave_force: 126.64636 kN
  heave_demand: 86.146363 kN
  holding_force: 1390.8741 kN
  heave_capacity: 1069.9032 kN
  utilisation: 1.026743
---
name: pile-branches-07
kind: permafrost.pile
input:
  structure: {type: building, width: 87.2 m, length: 16.3 m, position: edge, top_temperature: table}
  max_slice: 0.5 m
  site: {ground_temperature: -2.8 degC, thaw_depth: 1.1 m, heat_capacity_frozen: 1940000 J/(m^3*K)}
  factors: {gamma_t: 0.85}
  layers:
  - soil: sandy_loam
    moisture: 0.31
    dry_density: 1310 kg/m^3
    plasticity_index: 0.05
    plastic_limit: 0.17
    liquidity_index: 0.5
    organic_content: 0.14
    unfrozen_moisture: 0.16
    conductivity_frozen: 1.51 W/(m*K)
    conductivity_thawed: 1.18 W/(m*K)
    peat_decomposition: medium
    ice_content: 0.05
    heat_capacity_frozen: 2530000 J/(m^3*K)
    heave_stress: 96 kPa
    adfreeze_resistance: 131 kPa
    shear_resistance:
    - {temperature: -0.5 degC, value: 94 kPa}
    - {temperature: -1.5 degC, value: 172 kPa}
    - {temperature: -3 degC, value: 252 kPa}
    - {temperature: -6 degC, value: 369 kPa}
    strength_test: {uniaxial_strength: 321 kPa, gamma_g: 1.29, unit_weight: 20.3 kN/m^3}
  pile: {side: 0.3 m, depth: 9.5 m, installation: bored_grouted, grout: lime_sand, hole_diameter: 0.534 m, spacing: 1.1 m}
  load: {compression: 1537 kN}
checks: {bearing: fail, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass, spacing: pass}
verdict: fail
expect:
  depth: 9.5 m
  thaw_depth: 1.1 m
  frozen_length: 8.4 m
  ground_temperature: -2.8 degC
  freezing_point: -0.15 degC
  conductivity_frozen: 1.51 W/(m*K)
  heat_capacity_frozen: 1940000 J/(m^3*K)
  top_temperature: -1.4337407 degC
  equivalent_temperature: -1.8261584 degC
  tip_temperature: -2.5169236 degC
  tip_resistance: 902.03605 kPa
  gamma_t: 0.85
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 81.183244 kN
  shaft_force: 1909.1028 kN
  talik_force: 0 kN
  capacity: 1691.7431 kN
  allowable_load: 1471.081 kN
  design_load: 1537 kN
  heave_force: 126.72 kN
  heave_demand: 126.72 kN
  holding_force: 1909.1028 kN
  heave_capacity: 1735.548 kN
  utilisation: 1.0448099
---
name: pile-branches-08
kind: permafrost.pile
input:
  responsibility: I
  preliminary: true
  structure: {type: bridge, support: abutment}
  site:
    temperature_profile:
    - {depth: 2.5 m, temperature: -1.31 degC}
    - {depth: 6 m, temperature: -3.41 degC}
    - {depth: 12 m, temperature: -5.07 degC}
    - {depth: 12.5 m, temperature: -4.53 degC}
    - {depth: 19.5 m, temperature: -4.2 degC}
  climate: {summer_temperature: 12.6 degC, summer_duration: 90 day, winter_temperature: -21.1 degC, winter_duration: 275 day, snow_depth: 0.39 m, snow_conductivity: 0.29 W/(m*K), windy: true}
  layers:
  - {soil: peat, moisture: 2.41, dry_density: 200 kg/m^3, unfrozen_moisture: 0.5, ice_content: 0.4, state: loose, bottom: 6.9 m}
  - {soil: clay, moisture: 1.17, dry_density: 590 kg/m^3, plasticity_index: 0.22, plastic_limit: 0.24, liquidity_index: 0.6, organic_content: 0.3, unfrozen_moisture: 0.25, conductivity_frozen: 1.82 W/(m*K), conductivity_thawed: 1.06 W/(m*K), peat_origin: lowland, peat_decomposition: slight, bottom: 12.4 m}
  pile: {side: 0.25 m, depth: 12.1 m, installation: sunk, surface: concrete}
  load: {compression: 682 kN, holding: 144 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, installation_temperature: pass}
verdict: pass
expect:
  depth: 12.1 m
  thaw_depth: 0.8574635 m
  frozen_length: 11.242537 m
  equivalent_temperature: -3.2335517 degC
  tip_temperature: -4.962 degC
  tip_resistance: 908.12 kPa
  gamma_t: 1.0
  gamma_c: 1.0
  gamma_n: 1.4
  tip_force: 56.7575 kN
  shaft_force: 912.8606 kN
  talik_force: 0 kN
  capacity: 969.6181 kN
  allowable_load: 692.58436 kN
  design_load: 682 kN
  heave_force: 111.47025 kN
  heave_demand: -18.129745 kN
  holding_force: 912.8606 kN
  heave_capacity: 702.20046 kN
  utilisation: 0.98471759
---
name: pile-branches-09
kind: permafrost.pile
input:
  structure: {type: line_support, cap: buried_cap}
  climate: {summer_temperature: 7.4 degC, summer_duration: 100 day, winter_temperature: -16.2 degC, winter_duration: 265 day, snow_depth: 0.36 m, snow_conductivity: 0.22 W/(m*K), drained: true}
  factors: {gamma_t: 0.79}
  layers:
  - soil: sand_fine
    moisture: 0.142
    dry_density: 1740 kg/m^3
    saturation: 0.97
    salinity_percent: 0.03
    salinity_type: marine
    salinity_grade: strong
    heat_capacity_frozen: 2010000 J/(m^3*K)
    adfreeze_resistance:
    - {temperature: -1 degC, value: 84 kPa}
    - {temperature: -4 degC, value: 181 kPa}
    - {temperature: -8 degC, value: 265 kPa}
    strength_test: {uniaxial_strength: 498 kPa, gamma_g: 1.29, unit_weight: 19 kN/m^3}
    thickness: 2.7 m
  - soil: sandy_loam
    moisture: 0.195
    dry_density: 1710 kg/m^3
    plasticity_index: 0.05
    plastic_limit: 0.15
    liquidity_index: 0.05
    salinity_percent: 0.43
    salinity_type: marine
    salinity_grade: medium
    moisture_between_ice: 0.166
    adfreeze_resistance: 147 kPa
    tip_resistance:
    - {temperature: -0.3 degC, value: 334 kPa}
    - {temperature: -3 degC, value: 1184 kPa}
    - {temperature: -6 degC, value: 1733 kPa}
    bottom: 5 m
  - {soil: sand_coarse, moisture: 0.232, dry_density: 1550 kg/m^3, saturation: 0.95, tip_resistance: 1719 kPa}
  pile: {side: 0.4 m, depth: 3.8 m, installation: driven, surface: oiled_timber, cushion_thickness: 1.32 m, tip_area: 0.245 m^2, spacing: 3.394 m}
  load: {compression: 156 kN}
checks: {bearing: pass, frost_heave: fail, min_depth: fail, spacing: pass}
verdict: fail
expect:
  depth: 3.8 m
  thaw_depth: 3.2373179 m
  frozen_length: 0.56268208 m
  ground_temperature: -3.9293253 degC
  freezing_point: -1.5137283 degC
  conductivity_frozen: 1.793102 W/(m*K)
  heat_capacity_frozen: 2409725.799999999814 J/(m^3*K)
  equivalent_temperature: -1.6681452 degC
  tip_temperature: -1.8446217 degC
  tip_resistance: 820.2698 kPa
  gamma_t: 0.79
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 200.9661 kN
  shaft_force: 132.34282 kN
  talik_force: 0 kN
  capacity: 263.31405 kN
  allowable_load: 228.96874 kN
  design_load: 156 kN
  heave_force: 388.60689 kN
  heave_demand: 388.60689 kN
  holding_force: 132.34282 kN
  heave_capacity: 120.31166 kN
  utilisation: 0.68131571
---
name: pile-branches-10
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: line_support, cap: buried_cap}
  site: {ground_temperature: -7.9 degC, thaw_depth: 2.2 m, freezing_point: -0.43 degC}
  factors: {gamma_t: 1.03, gamma_c: 1.1, raise_gamma_c: true}
  soils:
    ИГЭ-1: {soil: sand_silty, moisture: 0.192, dry_density: 1710 kg/m^3, saturation: 0.95, unfrozen_moisture: 0.02, latent_heat: 137000000 J/m^3, heave_stress: 94 kPa}
    ИГЭ-2: {soil: loam, moisture: 0.214, dry_density: 1630 kg/m^3, plasticity_index: 0.15, plastic_limit: 0.2, liquidity_index: 0.22, salinity_percent: 0.2, salinity_type: marine, salinity_grade: strong, conductivity_frozen: 1.84 W/(m*K)}
  layers:
  - {soil: ИГЭ-1, thickness: 8.9 m}
  - {soil: ИГЭ-2, thickness: 2.3 m}
  pile: {diameter: 0.4 m, depth: 10.9 m, installation: cast_in_place, antifreeze: true, spacing: 1.04 m}
  load: {compression: 2810 kN, short_term: 1619 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: pass}
verdict: pass
expect:
  depth: 10.9 m
  thaw_depth: 2.2 m
  frozen_length: 8.7 m
  ground_temperature: -7.9 degC
  freezing_point: -0.43 degC
  conductivity_frozen: 2.5387253 W/(m*K)
  heat_capacity_frozen: 2142023.399999999907 J/(m^3*K)
  equivalent_temperature: -5.656113 degC
  tip_temperature: -8.0471546 degC
  tip_resistance: 1476.2 kPa
  gamma_t: 1.03
  gamma_c: 1.32
  gamma_n: 1.1
  tip_force: 185.50476 kN
  shaft_force: 2683.3188 kN
  talik_force: 0 kN
  capacity: 3900.4525 kN
  allowable_load: 3545.8659 kN
  design_load: 2810 kN
  heave_force: 259.87254 kN
  heave_demand: 259.87254 kN
  holding_force: 2683.3188 kN
  heave_capacity: 2439.3807 kN
  utilisation: 0.79247216
---
name: pile-branches-11
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: building, width: 17 m, length: 92.1 m, position: corner, top_temperature: -3.3 degC}
  site: {ground_temperature: -6.7 degC, thaw_depth: 2.4 m, conductivity_frozen: 1.71 W/(m*K)}
  climate: {air_amplitude: 23.5 K, air_deviation: 0.82 K}
  layers:
  - {soil: sand_coarse, moisture: 0.181, dry_density: 1700 kg/m^3, saturation: 0.75, state: hard, thickness: 2.7 m}
  - {soil: sand_coarse, moisture: 0.244, dry_density: 1590 kg/m^3, conductivity_frozen: 2.08 W/(m*K), latent_heat: 64000000 J/m^3, thickness: 7.1 m}
  - {soil: loam, moisture: 0.171, dry_density: 1690 kg/m^3, plasticity_index: 0.1, plastic_limit: 0.17}
  pile: {diameter: 1.2 m, depth: 18.7 m, installation: bored_cased, spacing: 2.09 m}
  load: {compression: 10846 kN, short_term: 10846 kN, duration: 48 h}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: fail}
verdict: fail
expect:
  depth: 18.7 m
  thaw_depth: 2.4 m
  frozen_length: 16.3 m
  ground_temperature: -6.7 degC
  freezing_point: -0.15460123 degC
  conductivity_frozen: 1.71 W/(m*K)
  heat_capacity_frozen: 2248416.899999999907 J/(m^3*K)
  equivalent_temperature: -5.4293212 degC
  tip_temperature: -6.2590558 degC
  tip_resistance: 2290.6695 kPa
  gamma_t: 1.0683751
  gamma_c: 1.0
  gamma_n: 1.1
  tip_force: 2590.6862 kN
  shaft_force: 19027.575000000001 kN
  talik_force: 0 kN
  capacity: 23096.412 kN
  allowable_load: 20996.738000000001 kN
  design_load: 10846 kN
  heave_force: 0 kN
  heave_demand: 0 kN
  holding_force: 19027.575000000001 kN
  heave_capacity: 17297.794999999998 kN
  utilisation: 0.51655643
---
name: pile-branches-12
kind: permafrost.pile
input:
  structure: {type: building, width: 5.1 m, length: 17.5 m, position: corner, top_temperature: -0.6 degC}
  seismic: {intensity: 7, no_adfreeze_depth: 2.7 m}
  site: {ground_temperature: -3 degC, thaw_depth: 0.8 m, permafrost_top: 0.9 m}
  climate: {air_amplitude: 24 K, station: Магдагачи}
  soils:
    ИГЭ-1: {soil: sand_silty, moisture: 0.165, dry_density: 1690 kg/m^3, saturation: 0.8, adfreeze_resistance: 113 kPa, side_friction: 33 kPa}
    ИГЭ-2: {soil: loam, moisture: 0.315, dry_density: 1420 kg/m^3, plasticity_index: 0.17, plastic_limit: 0.2, liquidity_index: 0.15}
    ИГЭ-3: {soil: sand_fine, moisture: 0.16, dry_density: 1660 kg/m^3, saturation: 0.95, organic_content: 0.03}
  layers:
  - {soil: ИГЭ-1, ice_content: 0.1, bottom: 5 m}
  - {soil: ИГЭ-2, thickness: 0.7 m}
  - {soil: ИГЭ-3, thickness: 2.5 m}
  pile: {side: 0.3 m, depth: 7.9 m, installation: bored_grouted, grout: soil, hole_diameter: 0.484 m, cushion_thickness: 1.936 m, weight: 53 kN}
  load: {compression: 1069 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass}
verdict: pass
expect:
  depth: 7.9 m
  thaw_depth: 0.8 m
  frozen_length: 7 m
  ground_temperature: -3 degC
  freezing_point: -0.13928571 degC
  conductivity_frozen: 2.3780286 W/(m*K)
  heat_capacity_frozen: 1910267.5 J/(m^3*K)
  equivalent_temperature: -1.7569618 degC
  tip_temperature: -2.6691061 degC
  tip_resistance: 2733.8212 kPa
  gamma_t: 0.89074676
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 502.98 kN
  shaft_force: 1299.5937 kN
  talik_force: 0 kN
  capacity: 1605.6367 kN
  allowable_load: 1396.2058 kN
  design_load: 1122 kN
  heave_force: 76.8 kN
  heave_demand: 29.1 kN
  holding_force: 1299.5937 kN
  heave_capacity: 1181.4488 kN
  utilisation: 0.80360645
---
name: pile-branches-13
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: building, width: 29.4 m, length: 103.9 m, position: edge, top_temperature: -2.2 degC}
  site: {ground_temperature: -2.3 degC, thaw_depth: 2.5 m, heat_capacity_frozen: 2430000 J/(m^3*K), permafrost_top: 2.8 m, installation_temperature: -1.5 degC}
  climate: {air_amplitude: 23.8 K, air_deviation: 1.19 K}
  layers:
  - {soil: sand_silty, moisture: 0.14, dry_density: 1690 kg/m^3, salinity_percent: 0.2, salinity_type: marine, salinity_grade: weak, ice_content: 0.32, conductivity_thawed: 1.15 W/(m*K), side_friction: 10 kPa, bottom: 1.3 m}
  - {soil: sand_fine, moisture: 0.245, dry_density: 1560 kg/m^3, saturation: 0.56, salinity_percent: 0.03, salinity_type: marine, salinity_grade: weak, ice_content: 0.2, state: hard, heave_stress: 98 kPa}
  pile: {diameter: 0.325 m, depth: 7.3 m, installation: bored_grouted, grout: sand, hole_diameter: 0.425 m, cushion_thickness: 0.637 m, spacing: 0.85 m}
  load: {compression: 218 kN}
checks: {bearing: fail, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass, spacing: pass}
verdict: fail
expect:
  depth: 7.3 m
  thaw_depth: 2.5 m
  frozen_length: 4.5 m
  ground_temperature: -2.3 degC
  freezing_point: -0.16487842 degC
  conductivity_frozen: 2.7013868 W/(m*K)
  heat_capacity_frozen: 2430000 J/(m^3*K)
  equivalent_temperature: -1.1887338 degC
  tip_temperature: -1.884067 degC
  tip_resistance: 411.4955 kPa
  gamma_t: 0.3575901
  gamma_c: 1.0
  gamma_n: 1.1
  tip_force: 34.136713 kN
  shaft_force: 584.39201 kN
  talik_force: 0 kN
  capacity: 221.17975 kN
  allowable_load: 201.0725 kN
  design_load: 218 kN
  heave_force: 252.80396 kN
  heave_demand: 252.80396 kN
  holding_force: 584.39201 kN
  heave_capacity: 531.26547 kN
  utilisation: 1.0841861
---
name: pile-branches-14
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: building, width: 5.6 m, length: 29.6 m, position: edge, top_temperature: table, paved_apron: true}
  site: {ground_temperature: -1.4 degC}
  climate: {mean_air_temperature: -1.3 degC, air_amplitude: 27.1 K, air_deviation: 0.61 K, summer_temperature: 10.8 degC, summer_duration: 112 day, arctic_coast: true}
  factors: {thaw_factor: 1.17}
  layers:
  - {soil: sand_gravelly, moisture: 0.17, dry_density: 1570 kg/m^3, heave_stress: 137 kPa, thickness: 16.5 m}
  - {soil: loam, moisture: 0.207, dry_density: 1670 kg/m^3, plasticity_index: 0.11, plastic_limit: 0.19, liquidity_index: 0.13, organic_content: 0.05, heat_capacity_frozen: 2420000 J/(m^3*K)}
  pile:
    side: 0.35 m
    depth: 20.4 m
    installation: bored_grouted
    grout: cement_sand
    grout_adfreeze:
    - {temperature: -0.5 degC, value: 112 kPa}
    - {temperature: -1.5 degC, value: 205 kPa}
    - {temperature: -4 degC, value: 352 kPa}
    - {temperature: -6 degC, value: 440 kPa}
    hole_diameter: 0.745 m
    cushion_thickness: 2.458 m
    weight: 20 kN
    spacing: 1.49 m
  load: {compression: 2540 kN, holding: 663 kN, uplift: 798 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: pass, installation_temperature: pass, spacing: pass}
verdict: pass
expect:
  depth: 20.4 m
  thaw_depth: 2.9931167 m
  frozen_length: 17.406883 m
  ground_temperature: -1.4 degC
  freezing_point: -0.12240493 degC
  conductivity_frozen: 2.0805052 W/(m*K)
  heat_capacity_frozen: 1892674.300000000047 J/(m^3*K)
  top_temperature: -1.3 degC
  equivalent_temperature: -1.2173935 degC
  tip_temperature: -1.4033463 degC
  tip_resistance: 1221.0039 kPa
  gamma_t: 0.96178314
  gamma_c: 1.0
  gamma_n: 1.1
  tip_force: 149.57298 kN
  shaft_force: 3788.7602 kN
  talik_force: 0 kN
  capacity: 3787.8225 kN
  allowable_load: 3443.475 kN
  design_load: 2560 kN
  heave_force: 574.07978 kN
  heave_demand: 757.37978 kN
  holding_force: 3788.7602 kN
  heave_capacity: 3444.3275 kN
  utilisation: 0.74343505
---
name: pile-branches-15
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: building, width: 4.5 m, length: 9.9 m, position: corner, top_temperature: -2.6 degC}
  site: {installation_temperature: -0.5 degC}
  climate: {air_amplitude: 25.8 K, air_deviation: 1.46 K, summer_temperature: 7.1 degC, summer_duration: 151 day, winter_temperature: -18.7 degC, winter_duration: 214 day, snow_depth: 0.21 m, snow_density: 290 kg/m^3}
  layers:
  - {soil: peat, moisture: 4.19, dry_density: 150 kg/m^3, unfrozen_moisture: 0.64, peat_decomposition: slight, heat_capacity_thawed: 2710000 J/(m^3*K), thickness: 2.2 m}
  - {soil: clay, moisture: 0.46, dry_density: 1080 kg/m^3, plasticity_index: 0.25, plastic_limit: 0.23, liquidity_index: 0.16, organic_content: 0.5, unfrozen_moisture: 0.23, conductivity_frozen: 1.37 W/(m*K), conductivity_thawed: 1.09 W/(m*K), heave_stress: 62 kPa}
  pile: {side: 0.35 m, depth: 11.8 m, installation: bored_grouted, grout: sand, hole_diameter: 0.555 m, spacing: 1.054 m}
  load: {compression: 937 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: fail, installation_temperature: pass, spacing: fail}
verdict: fail
expect:
  depth: 11.8 m
  thaw_depth: 0.87679562 m
  frozen_length: 10.923204 m
  ground_temperature: -5.272181 degC
  freezing_point: -0.20224311 degC
  conductivity_frozen: 1.3111002 W/(m*K)
  heat_capacity_frozen: 2950629.600000000093 J/(m^3*K)
  equivalent_temperature: -4.3645413 degC
  tip_temperature: -5.1895039 degC
  tip_resistance: 749.75741 kPa
  gamma_t: 1.0071835
  gamma_c: 1.1
  gamma_n: 1.1
  tip_force: 91.845283 kN
  shaft_force: 1689.6721 kN
  talik_force: 0 kN
  capacity: 1973.7464 kN
  allowable_load: 1794.3149 kN
  design_load: 937 kN
  heave_force: 159.5768 kN
  heave_demand: 159.5768 kN
  holding_force: 1689.6721 kN
  heave_capacity: 1536.0656 kN
  utilisation: 0.52220488
---
name: pile-branches-16
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: open}
  max_slice: 1.5 m
  site: {conductivity_frozen: 2.02 W/(m*K), heat_capacity_frozen: 2260000 J/(m^3*K)}
  climate: {summer_temperature: 10.6 degC, summer_duration: 144 day, winter_temperature: -24 degC, winter_duration: 221 day, snow_depth: 0.2 m, snow_density: 210 kg/m^3}
  factors: {gamma_t: 0.72}
  layers:
  - {soil: sand_medium, moisture: 1.15, dry_density: 590 kg/m^3, saturation: 0.9, organic_content: 0.3, unfrozen_moisture: 0.23, conductivity_frozen: 1.26 W/(m*K), conductivity_thawed: 0.83 W/(m*K), peat_origin: lowland, peat_decomposition: medium, ice_content: 0.3, heave: medium, thickness: 2.4 m}
  - {soil: sand_silty, moisture: 1.01, dry_density: 650 kg/m^3, saturation: 0.6, organic_content: 0.06, unfrozen_moisture: 0.13, conductivity_frozen: 1.53 W/(m*K), conductivity_thawed: 0.9 W/(m*K), peat_decomposition: medium, state: hard, thickness: 2.2 m}
  - {soil: clay, moisture: 0.264, dry_density: 1410 kg/m^3, plasticity_index: 0.21, plastic_limit: 0.23, liquidity_index: 0.0, tip_resistance: 1217 kPa, bottom: 6.3 m}
  - {soil: sand_medium, moisture: 0.8, dry_density: 770 kg/m^3, saturation: 0.63, organic_content: 0.1, unfrozen_moisture: 0.23, conductivity_frozen: 2.24 W/(m*K), conductivity_thawed: 1.14 W/(m*K), peat_decomposition: medium, bottom: 6.7 m}
  pile: {diameter: 1.2 m, depth: 6.4 m, installation: cast_in_place, hole_diameter: 1.3 m, spacing: 2.99 m}
  load: {compression: 2298 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: pass}
verdict: pass
expect:
  depth: 6.4 m
  thaw_depth: 1.4028865 m
  frozen_length: 4.9971135 m
  ground_temperature: -3.1186987 degC
  freezing_point: -0.17304217 degC
  conductivity_frozen: 2.02 W/(m*K)
  heat_capacity_frozen: 2260000 J/(m^3*K)
  equivalent_temperature: -1.790456 degC
  tip_temperature: -2.8060314 degC
  tip_resistance: 886.41256 kPa
  gamma_t: 0.72
  gamma_c: 1.0
  gamma_n: 1.1
  tip_force: 1002.509 kN
  shaft_force: 2654.9353 kN
  talik_force: 0 kN
  capacity: 2633.3599 kN
  allowable_load: 2393.9636 kN
  design_load: 2298 kN
  heave_force: 507.56806 kN
  heave_demand: 507.56806 kN
  holding_force: 2654.9353 kN
  heave_capacity: 2413.5776 kN
  utilisation: 0.95991436
---
name: pile-branches-17
kind: permafrost.pile
input:
  responsibility: II
  structure: {type: line_support, cap: buried_cap}
  site: {installation_temperature: -1.5 degC}
  climate: {air_amplitude: 17.7 K, air_deviation: 0.63 K, summer_temperature: 8.2 degC, summer_duration: 136 day, winter_temperature: -24.3 degC, winter_duration: 229 day, snow_depth: 0.21 m, snow_density: 210 kg/m^3}
  layers:
  - {soil: sand_gravelly, moisture: 0.142, dry_density: 1730 kg/m^3, saturation: 0.57, state: plastic, heave_stress: 81 kPa, bottom: 0.7 m}
  - {soil: clay, moisture: 0.127, dry_density: 1770 kg/m^3, plasticity_index: 0.27, plastic_limit: 0.25, liquidity_index: 0.5, ice_content: 0.4, state: loose, freezing_point: -0.19 degC, bottom: 7.9 m}
  - {soil: loam, moisture: 0.285, dry_density: 1430 kg/m^3, plasticity_index: 0.12, plastic_limit: 0.19, liquidity_index: 0.93}
  pile: {diameter: 1 m, depth: 7.9 m, installation: cast_in_place, hole_diameter: 1 m, spacing: 2.06 m}
  load: {compression: 2377 kN, short_term: 2377 kN, duration: 1.98 h}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: pass}
verdict: pass
expect:
  depth: 7.9 m
  thaw_depth: 2.7359532 m
  frozen_length: 5.1640468 m
  ground_temperature: -4.8598993 degC
  freezing_point: -0.19 degC
  conductivity_frozen: 1.39362 W/(m*K)
  heat_capacity_frozen: 2625618 J/(m^3*K)
  equivalent_temperature: -2.9595802 degC
  tip_temperature: -4.3428348 degC
  tip_resistance: 760.79765 kPa
  gamma_t: 0.95164618
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 597.52908 kN
  shaft_force: 3042.6029 kN
  talik_force: 0 kN
  capacity: 3464.1177 kN
  allowable_load: 3012.2762 kN
  design_load: 1979.184 kN
  heave_force: 659.63538 kN
  heave_demand: 659.63538 kN
  holding_force: 3042.6029 kN
  heave_capacity: 2766.0026 kN
  utilisation: 0.65703935
---
name: pile-branches-18
kind: permafrost.pile
input:
  responsibility: III
  structure: {type: building, width: 26.4 m, length: 152.2 m, position: centre, top_temperature: table}
  site: {ground_temperature: -1.4 degC, thaw_depth: 2 m}
  climate: {mean_air_temperature: -8.5 degC, air_amplitude: 28 K, station: Алыгджер}
  soils:
    ИГЭ-1:
      soil: sandy_loam
      moisture: 0.162
      dry_density: 1610 kg/m^3
      plasticity_index: 0.05
      plastic_limit: 0.16
      liquidity_index: 0.56
      conductivity_frozen: 1.4 W/(m*K)
      shear_resistance:
      - {temperature: -1 degC, value: 114 kPa}
      - {temperature: -4 degC, value: 245 kPa}
      - {temperature: -6 degC, value: 306 kPa}
      strength_test: {equivalent_cohesion: 324 kPa, gamma_g: 1.12, unit_weight: 18.8 kN/m^3}
    ИГЭ-2: {soil: sandy_loam, moisture: 0.5, dry_density: 1030 kg/m^3, plasticity_index: 0.02, plastic_limit: 0.15, liquidity_index: 0.54, organic_content: 0.09, unfrozen_moisture: 0.09, conductivity_frozen: 1.24 W/(m*K), conductivity_thawed: 1.12 W/(m*K), peat_origin: highland}
  layers:
  - {soil: ИГЭ-1, thickness: 4 m}
  - {soil: ИГЭ-2}
  pile: {side: 0.4 m, depth: 10.7 m, installation: bored_driven, hole_diameter: 0.32 m, cushion_thickness: 1.056 m}
  load: {compression: 846 kN, short_term: 846 kN}
  factors: {raise_gamma_c: true}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: pass}
verdict: pass
expect:
  depth: 10.7 m
  thaw_depth: 1.6 m
  frozen_length: 9.1 m
  ground_temperature: -1.4 degC
  freezing_point: -0.15 degC
  conductivity_frozen: 1.2821978 W/(m*K)
  heat_capacity_frozen: 2203651 J/(m^3*K)
  top_temperature: -1.7125 degC
  equivalent_temperature: -1.3422332 degC
  tip_temperature: -1.6318304 degC
  tip_resistance: 480.38574 kPa
  gamma_t: 0.85801674
  gamma_c: 1.08
  gamma_n: 1.1
  tip_force: 76.861718 kN
  shaft_force: 1199.0188 kN
  talik_force: 0 kN
  capacity: 1182.305 kN
  allowable_load: 1074.8228 kN
  design_load: 846 kN
  heave_force: 302.08 kN
  heave_demand: 302.08 kN
  holding_force: 1199.0188 kN
  heave_capacity: 1090.0171 kN
  utilisation: 0.78710652
---
name: pile-branches-19
kind: permafrost.pile
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {installation: bored_cased, side: 0.3 m, depth: 9 m, spacing: 0.55 m}
  load: {compression: 800 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: fail}
verdict: fail
expect:
  depth: 9 m
  thaw_depth: 1.8 m
  frozen_length: 7.2 m
  ground_temperature: -2.5 degC
  freezing_point: -0.1375 degC
  conductivity_frozen: 2.2925183 W/(m*K)
  heat_capacity_frozen: 2147108.100000000093 J/(m^3*K)
  equivalent_temperature: -1.852305 degC
  tip_temperature: -2.6818483 degC
  tip_resistance: 2089.0957 kPa
  gamma_t: 0.75693934
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 188.01862 kN
  shaft_force: 1519.4134 kN
  talik_force: 0 kN
  capacity: 1292.4224 kN
  allowable_load: 1123.8456 kN
  design_load: 800 kN
  heave_force: 198.72 kN
  heave_demand: 198.72 kN
  holding_force: 1519.4134 kN
  heave_capacity: 1381.2849 kN
  utilisation: 0.71184155
---
name: pile-branches-20
kind: permafrost.pile
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {installation: cast_in_place, side: 1.2 m, depth: 9 m, spacing: 2.3 m}
  load: {compression: 800 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, spacing: pass}
verdict: pass
expect:
  depth: 9 m
  thaw_depth: 1.8 m
  frozen_length: 7.2 m
  ground_temperature: -2.5 degC
  freezing_point: -0.1375 degC
  conductivity_frozen: 2.2925183 W/(m*K)
  heat_capacity_frozen: 2147108.100000000093 J/(m^3*K)
  equivalent_temperature: -1.852305 degC
  tip_temperature: -2.6818483 degC
  tip_resistance: 2089.0957 kPa
  gamma_t: 0.75693934
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 3008.2979 kN
  shaft_force: 7200.8536 kN
  talik_force: 0 kN
  capacity: 7727.7083 kN
  allowable_load: 6719.7463 kN
  design_load: 800 kN
  heave_force: 794.88 kN
  heave_demand: 794.88 kN
  holding_force: 7200.8536 kN
  heave_capacity: 6546.2305 kN
  utilisation: 0.11905211
---
name: pile-branches-21
kind: permafrost.pile
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K, summer_temperature: 12 degC, summer_duration: 150 day, drained: true}
  layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4, organic_content: 0.15, conductivity_frozen: 1.3 W/(m*K), conductivity_thawed: 1.1 W/(m*K), unfrozen_moisture: 0.08}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 800 kN}
  responsibility: III
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: fail, installation_temperature: pass}
verdict: fail
expect:
  depth: 9 m
  thaw_depth: 2.5020737 m
  frozen_length: 6.4979263 m
  ground_temperature: -2.5 degC
  freezing_point: -0.13074714 degC
  conductivity_frozen: 2.2473792 W/(m*K)
  heat_capacity_frozen: 2168578.700000000186 J/(m^3*K)
  equivalent_temperature: -1.7838027 degC
  tip_temperature: -2.6358701 degC
  tip_resistance: 2081.7392 kPa
  gamma_t: 0.7293664
  gamma_c: 1.0
  gamma_n: 1.1
  tip_force: 187.35653 kN
  shaft_force: 1229.0996 kN
  talik_force: 0 kN
  capacity: 1033.1155 kN
  allowable_load: 939.1959 kN
  design_load: 800 kN
  heave_force: 240.07455 kN
  heave_demand: 240.07455 kN
  holding_force: 1229.0996 kN
  heave_capacity: 1117.3633 kN
  utilisation: 0.85179247
---
name: pile-branches-22
kind: permafrost.pile
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4, organic_content: 0.15, salinity_percent: 0.1, salinity_type: continental, adfreeze_resistance: 70 kPa, conductivity_frozen: 1.3 W/(m*K), conductivity_thawed: 1.1 W/(m*K), unfrozen_moisture: 0.08}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 800 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass, hole_diameter: fail, installation_temperature: pass}
verdict: fail
expect:
  depth: 9 m
  thaw_depth: 1.8 m
  frozen_length: 7.2 m
  ground_temperature: -2.5 degC
  freezing_point: -0.1375 degC
  conductivity_frozen: 2.155 W/(m*K)
  heat_capacity_frozen: 2205054.399999999907 J/(m^3*K)
  equivalent_temperature: -1.8929092 degC
  tip_temperature: -2.7134293 degC
  tip_resistance: 2094.1487 kPa
  gamma_t: 0.77349892
  gamma_c: 1.0
  gamma_n: 1.15
  tip_force: 188.47338 kN
  shaft_force: 1431.2755 kN
  talik_force: 0 kN
  capacity: 1252.874 kN
  allowable_load: 1089.4556 kN
  design_load: 800 kN
  heave_force: 198.72 kN
  heave_demand: 198.72 kN
  holding_force: 1431.2755 kN
  heave_capacity: 1301.1595 kN
  utilisation: 0.73431168
