# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: pile-load-test-branches-01
kind: permafrost.pile-load-test
input:
  responsibility: I
  structure: {type: building, position: edge, width: 16 m, length: 25 m, top_temperature: -8.7 degC, paved_apron: true}
  site: {ground_temperature: -2.9 degC, thaw_depth: 0.9 m}
  climate: {air_amplitude: 29 K, air_deviation: 1.2 K}
  layers:
  - {soil: sand_fine, moisture: 0.15, dry_density: 1501 kg/m^3, organic_content: 0.16, unfrozen_moisture: 0.06, plastic_limit: 0.2, conductivity_frozen: 2.1 W/(m*K), conductivity_thawed: 0.9 W/(m*K), bottom: 0.8
      m}
  - {soil: sand_fine, moisture: 0.17, dry_density: 1631 kg/m^3, saturation: 0.82, salinity_percent: 0.29, salinity_type: continental, salinity_grade: weak, bottom: 4.9 m}
  - {soil: coarse, moisture: 0.22, dry_density: 1654 kg/m^3, conductivity_frozen: 1.3 W/(m*K), conductivity_thawed: 1.0 W/(m*K), heave_stress: 20 kPa}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 6.4 m, hole_diameter: 0.5 m, grout: soil, grout_adfreeze: 150 kPa}
  load: {compression: 490 kN}
  test:
    resistance: 1725 kN
    thaw_depth: 0.1 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.3 degC}
    - {depth: 4 m, temperature: -1.1 degC}
    - {depth: 11 m, temperature: -4.8 degC}
    layers:
    - {soil: peat, moisture: 2.94, dry_density: 296 kg/m^3, unfrozen_moisture: 0.4, bottom: 3.1 m}
    - {soil: sand_fine, moisture: 0.2, dry_density: 1615 kg/m^3, salinity_percent: 0.06, salinity_type: continental, salinity_grade: medium, bottom: 5.5 m}
    - {soil: sand_medium, moisture: 0.22, dry_density: 1564 kg/m^3, organic_content: 0.44, unfrozen_moisture: 0.06, plastic_limit: 0.2, conductivity_frozen: 2.4 W/(m*K), conductivity_thawed: 1.4 W/(m*K),
      adfreeze_resistance: 147 kPa, state: loose}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1368.804 kN, test_table_capacity: 365.5234 kN, transfer_factor: 3.744778, gamma_t: 0.8019825, capacity: 4709.636 kN, allowable_load: 3924.697 kN, utilisation: 0.1248504,
  design_load: 490 kN}
---
name: pile-load-test-branches-02
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: building, position: edge, width: 21 m, length: 39 m, top_temperature: table}
  site: {ground_temperature: -3.1 degC, thaw_depth: 0.9 m, permafrost_top: 2.6 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 24 K, air_deviation: 1.4 K}
  layers:
  - {soil: sandy_loam, moisture: 0.2, dry_density: 1552 kg/m^3, plastic_limit: 0.15, plasticity_index: 0.05, salinity_percent: 0.18, salinity_type: marine, salinity_grade: medium, bottom: 4.9 m}
  - {soil: sand_medium, moisture: 0.16, dry_density: 1674 kg/m^3, state: loose, bottom: 7.0 m}
  - {soil: sand_silty, moisture: 0.18, dry_density: 1537 kg/m^3, saturation: 0.51, ice_content: 0.3}
  pile: {installation: bored_driven, side: 0.3 m, depth: 9.7 m, hole_diameter: 0.2 m}
  load: {compression: 888 kN}
  test:
    resistance: 1483 kN
    thaw_depth: 1.6 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.5 degC}
    - {depth: 4 m, temperature: -2.8 degC}
    - {depth: 11 m, temperature: -4.7 degC}
    pile: {diameter: 0.273 m, surface: steel}
    layers:
    - {soil: sand_gravelly, moisture: 0.21, dry_density: 1557 kg/m^3, saturation: 0.95, bottom: 7.9 m}
    - soil: sandy_loam
      moisture: 0.21
      dry_density: 1609 kg/m^3
      plastic_limit: 0.19
      plasticity_index: 0.05
      liquidity_index: 0.14
      salinity_percent: 0.18
      salinity_type: marine
      salinity_grade: weak
      strength_test: {equivalent_cohesion: 163 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
checks: {bearing: fail}
verdict: fail
expect: {design_table_capacity: 1379.428 kN, test_table_capacity: 1173.301 kN, transfer_factor: 1.175681, gamma_t: 0.5751985, capacity: 911.7081 kN, allowable_load: 792.7896 kN, utilisation: 1.120095, design_load: 888
    kN}
---
name: pile-load-test-branches-03
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: building, position: centre, diameter: 4 m, top_temperature: -6 degC}
  site: {ground_temperature: -6.8 degC, thaw_depth: 2.1 m}
  climate: {air_amplitude: 22 K, air_deviation: 1.2 K}
  layers:
  - {soil: loam, moisture: 0.21, dry_density: 1694 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.1, organic_content: 0.07, unfrozen_moisture: 0.06, conductivity_frozen: 1.3 W/(m*K), conductivity_thawed: 1.8
      W/(m*K), ice_content: 0.2}
  pile: {installation: sunk, side: 0.3 m, depth: 10.5 m, weight: 25 kN}
  load: {compression: 553 kN}
  test:
    resistance: 1205 kN
    thaw_depth: 0.5 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.0 degC}
    - {depth: 4 m, temperature: -2.7 degC}
    - {depth: 11 m, temperature: -3.2 degC}
    pile: {depth: 8.7 m}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 2162.99 kN, test_table_capacity: 1106.33 kN, transfer_factor: 1.955104, gamma_t: 1.006168, capacity: 2154.938 kN, allowable_load: 1873.859 kN, utilisation: 0.3084543, design_load: 578
    kN}
---
name: pile-load-test-branches-04
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: line_support, cap: buried_cap}
  site: {ground_temperature: -2.6 degC, thaw_depth: 2.2 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 26 K, air_deviation: 0.9 K}
  layers:
  - {soil: loam, moisture: 0.16, dry_density: 1636 kg/m^3, plastic_limit: 0.14, plasticity_index: 0.1, liquidity_index: 0.01, state: loose, side_friction: 48 kPa, bottom: 4.0 m}
  - {soil: sandy_loam, moisture: 0.17, dry_density: 1555 kg/m^3, plastic_limit: 0.13, plasticity_index: 0.05, salinity_percent: 0.15, salinity_type: continental, salinity_grade: medium}
  pile: {installation: driven, side: 0.3 m, depth: 11.7 m}
  load: {compression: 1067 kN, duration: 2 h}
  test:
    resistance: 1732 kN
    thaw_depth: 1.9 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.1 degC}
    - {depth: 4 m, temperature: -1.3 degC}
    - {depth: 11 m, temperature: -2.9 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1585.446 kN, test_table_capacity: 1570.174 kN, transfer_factor: 1.009726, gamma_t: 0.9069565, capacity: 1441.934 kN, allowable_load: 1253.856 kN, utilisation: 0.8509752,
  design_load: 1067 kN}
---
name: pile-load-test-branches-05
kind: permafrost.pile-load-test
input:
  responsibility: I
  structure: {type: building, position: corner, width: 4 m, length: 37 m, top_temperature: -5.8 degC, paved_apron: true}
  site: {ground_temperature: -7.0 degC, thaw_depth: 1.8 m, permafrost_top: 2.6 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.0 K}
  layers:
  - {soil: loam, moisture: 0.18, dry_density: 1624 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.15, organic_content: 0.22, unfrozen_moisture: 0.06, conductivity_frozen: 2.1 W/(m*K), conductivity_thawed: 1.0
      W/(m*K), ice_content: 0.35, state: loose, bottom: 2.7 m}
  - soil: sandy_loam
    moisture: 0.19
    dry_density: 1528 kg/m^3
    plastic_limit: 0.16
    plasticity_index: 0.05
    liquidity_index: 0.64
    salinity_percent: 0.26
    salinity_type: continental
    salinity_grade: medium
    ice_content: 0.1
    strength_test: {equivalent_cohesion: 282 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
    side_friction: 33 kPa
    bottom: 10.2 m
  - soil: loam
    moisture: 0.23
    dry_density: 1547 kg/m^3
    plastic_limit: 0.19
    plasticity_index: 0.15
    liquidity_index: 0.12
    salinity_percent: 0.21
    salinity_type: marine
    salinity_grade: medium
    adfreeze_resistance:
    - {temperature: -0.5 degC, value: 43 kPa}
    - {temperature: -2 degC, value: 87 kPa}
    - {temperature: -5 degC, value: 139 kPa}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 8.6 m, hole_diameter: 0.5 m, grout: lime_sand, grout_adfreeze: 150 kPa, weight: 25 kN}
  load: {compression: 1076 kN}
  test:
    resistance: 1772 kN
    thaw_depth: 1.1 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.9 degC}
    - {depth: 4 m, temperature: -2.0 degC}
    - {depth: 11 m, temperature: -3.5 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1242.057 kN, test_table_capacity: 945.4938 kN, transfer_factor: 1.31366, gamma_t: 0.9478694, capacity: 2005.869 kN, allowable_load: 1671.557 kN, utilisation: 0.6586672, design_load: 1101
    kN}
---
name: pile-load-test-branches-06
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: building, position: centre, width: 17 m, length: 15 m, top_temperature: table}
  site: {ground_temperature: -2.8 degC, thaw_depth: 1.1 m}
  climate: {air_amplitude: 20 K, air_deviation: 1.2 K}
  layers:
  - {soil: sandy_loam, moisture: 0.2, dry_density: 1673 kg/m^3, plastic_limit: 0.14, plasticity_index: 0.05, liquidity_index: 0.31, side_friction: 37 kPa, bottom: 5.2 m}
  - {soil: coarse, moisture: 0.17, dry_density: 1542 kg/m^3, fines: 0.2, conductivity_frozen: 2.0 W/(m*K), conductivity_thawed: 1.5 W/(m*K), bottom: 10.4 m}
  - {soil: sand_gravelly, moisture: 0.23, dry_density: 1648 kg/m^3, saturation: 0.52}
  pile: {installation: cast_in_place, side: 0.3 m, depth: 12.3 m}
  load: {compression: 349 kN}
  test:
    resistance: 1849 kN
    thaw_depth: 0.5 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.1 degC}
    - {depth: 4 m, temperature: -2.3 degC}
    - {depth: 11 m, temperature: -2.4 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 2520.957 kN, test_table_capacity: 2870.687 kN, transfer_factor: 0.8781722, gamma_t: 0.8406432, capacity: 1240.897 kN, allowable_load: 1079.041 kN, utilisation: 0.3234355,
  design_load: 349 kN}
---
name: pile-load-test-branches-07
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: open}
  site: {ground_temperature: -3.6 degC, thaw_depth: 2.1 m}
  climate: {air_amplitude: 29 K, air_deviation: 0.8 K}
  layers:
  - {soil: loam, moisture: 0.18, dry_density: 1567 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.15, liquidity_index: 0.23, organic_content: 0.12, unfrozen_moisture: 0.06, conductivity_frozen: 2.3 W/(m*K),
    conductivity_thawed: 1.0 W/(m*K)}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 12.8 m, hole_diameter: 0.5 m, grout: clay}
  load: {compression: 241 kN, short_term: 40 kN}
  test:
    resistance: 1386 kN
    thaw_depth: 0.9 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.3 degC}
    - {depth: 4 m, temperature: -1.1 degC}
    - {depth: 11 m, temperature: -3.2 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1423.192 kN, test_table_capacity: 1193.597 kN, transfer_factor: 1.192355, gamma_t: 0.9864444, capacity: 1482.002 kN, allowable_load: 1288.698 kN, utilisation: 0.1870105,
  design_load: 241 kN}
---
name: pile-load-test-branches-08
kind: permafrost.pile-load-test
input:
  responsibility: I
  structure: {type: line_support, cap: buried_cap}
  site: {ground_temperature: -6.2 degC, thaw_depth: 1.1 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.2 K}
  layers:
  - {soil: loam, moisture: 0.18, dry_density: 1533 kg/m^3, plastic_limit: 0.17, plasticity_index: 0.1, liquidity_index: 0.03, bottom: 2.6 m}
  - {soil: peat, moisture: 2.38, dry_density: 228 kg/m^3, unfrozen_moisture: 0.4, bottom: 3.8 m}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1491 kg/m^3, saturation: 0.75}
  pile: {installation: sunk, side: 0.3 m, depth: 7.8 m}
  load: {compression: 234 kN, short_term: 40 kN}
  test:
    resistance: 1834 kN
    thaw_depth: 0.4 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.2 degC}
    - {depth: 4 m, temperature: -1.8 degC}
    - {depth: 11 m, temperature: -4.7 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 2335.935 kN, test_table_capacity: 1420.335 kN, transfer_factor: 1.644637, gamma_t: 0.9091052, capacity: 2492.82 kN, allowable_load: 2077.35 kN, utilisation: 0.1126435, design_load: 234
    kN}
---
name: pile-load-test-branches-09
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: building, position: corner, width: 13 m, length: 48 m, top_temperature: -6.7 degC, paved_apron: true}
  site: {ground_temperature: -4.8 degC, thaw_depth: 1.3 m, permafrost_top: 2.4 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 21 K, air_deviation: 1.3 K}
  layers:
  - soil: sand_fine
    moisture: 0.23
    dry_density: 1516 kg/m^3
    salinity_percent: 0.06
    salinity_type: continental
    salinity_grade: weak
    adfreeze_resistance:
    - {temperature: -0.5 degC, value: 63 kPa}
    - {temperature: -2 degC, value: 127 kPa}
    - {temperature: -5 degC, value: 203 kPa}
    side_friction: 49 kPa
  pile: {installation: bored_grouted, side: 0.3 m, depth: 6.2 m, hole_diameter: 0.5 m, grout: soil, weight: 25 kN}
  load: {compression: 490 kN, duration: 2 h}
  test:
    resistance: 1252 kN
    thaw_depth: 0.7 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.2 degC}
    - {depth: 4 m, temperature: -1.6 degC}
    - {depth: 11 m, temperature: -4.1 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 740.0816 kN, test_table_capacity: 795.438 kN, transfer_factor: 0.9304077, gamma_t: 0.5620782, capacity: 595.2258 kN, allowable_load: 517.5876 kN, utilisation: 0.9950006,
  design_load: 515 kN}
---
name: pile-load-test-branches-10
kind: permafrost.pile-load-test
input:
  responsibility: I
  structure: {type: line_support, cap: high_cap}
  site: {ground_temperature: -6.8 degC, thaw_depth: 1.9 m}
  climate: {air_amplitude: 26 K, air_deviation: 1.4 K}
  layers:
  - {soil: loam, moisture: 0.17, dry_density: 1581 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.15, liquidity_index: 0.26, salinity_percent: 0.2, salinity_type: marine, salinity_grade: medium, side_friction: 22
      kPa}
  pile: {installation: driven, side: 0.3 m, depth: 5.5 m, weight: 25 kN}
  load: {compression: 629 kN, duration: 2 h}
  test:
    resistance: 1728 kN
    thaw_depth: 1.8 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.5 degC}
    - {depth: 4 m, temperature: -2.3 degC}
    - {depth: 11 m, temperature: -2.4 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1033.534 kN, test_table_capacity: 444.8295 kN, transfer_factor: 2.323438, gamma_t: 0.76517, capacity: 2792.801 kN, allowable_load: 2327.334 kN, utilisation: 0.2810082, design_load: 654
    kN}
---
name: pile-load-test-branches-11
kind: permafrost.pile-load-test
input:
  responsibility: II
  structure: {type: building, position: edge, width: 11 m, length: 35 m, top_temperature: -4.6 degC, paved_apron: true}
  site: {ground_temperature: -3.9 degC, thaw_depth: 1.2 m, permafrost_top: 2.9 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 21 K, air_deviation: 1.4 K}
  layers:
  - {soil: sandy_loam, moisture: 0.15, dry_density: 1503 kg/m^3, plastic_limit: 0.17, plasticity_index: 0.05, liquidity_index: 0.44}
  pile: {installation: driven, side: 0.3 m, depth: 8.1 m}
  load: {compression: 988 kN}
  test:
    resistance: 1678 kN
    thaw_depth: 0.5 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.7 degC}
    - {depth: 4 m, temperature: -1.3 degC}
    - {depth: 11 m, temperature: -3.3 degC}
checks: {bearing: fail}
verdict: fail
expect: {design_table_capacity: 1319.196 kN, test_table_capacity: 1288.349 kN, transfer_factor: 1.023943, gamma_t: 0.6893875, capacity: 1076.808 kN, allowable_load: 936.3548 kN, utilisation: 1.055156, design_load: 988
    kN}
---
name: pile-load-test-branches-12
kind: permafrost.pile-load-test
input:
  responsibility: I
  structure: {type: building, position: edge, diameter: 10 m, top_temperature: -6 degC}
  site: {ground_temperature: -6.8 degC, thaw_depth: 1.9 m, permafrost_top: 1.6 m}
  climate: {air_amplitude: 23 K, air_deviation: 1.4 K}
  layers:
  - {soil: loam, moisture: 0.23, dry_density: 1528 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.1, liquidity_index: 0.42, organic_content: 0.14, unfrozen_moisture: 0.06, conductivity_frozen: 1.3 W/(m*K),
    conductivity_thawed: 1.2 W/(m*K), heave_stress: 54 kPa}
  pile: {installation: bored_grouted, side: 0.3 m, depth: 11.5 m, hole_diameter: 0.5 m, grout: soil}
  load: {compression: 519 kN, short_term: 40 kN}
  test:
    resistance: 850 kN
    thaw_depth: 2.0 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.7 degC}
    - {depth: 4 m, temperature: -1.2 degC}
    - {depth: 11 m, temperature: -3.5 degC}
checks: {bearing: pass}
verdict: pass
expect: {design_table_capacity: 1650.558 kN, test_table_capacity: 780.84 kN, transfer_factor: 2.113823, gamma_t: 0.9905684, capacity: 1618.003 kN, allowable_load: 1348.336 kN, utilisation: 0.384919, design_load: 519
    kN}
