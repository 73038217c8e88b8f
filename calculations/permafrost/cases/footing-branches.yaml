# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: footing-branches-01
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: line_support, cap: high_cap}
  site: {ground_temperature: -2.2 degC, thaw_depth: 1.9 m}
  climate: {air_amplitude: 31 K, air_deviation: 1.1 K}
  layers:
  - {soil: sandy_loam, moisture: 0.23, dry_density: 1490 kg/m^3, plastic_limit: 0.17, plasticity_index: 0.05, liquidity_index: 0.05, salinity_percent: 0.2, salinity_type: marine, salinity_grade: weak, bottom: 2.3
      m}
  - {soil: peat, moisture: 2.97, dry_density: 269 kg/m^3, unfrozen_moisture: 0.4, bottom: 3.2 m}
  - {soil: clay, moisture: 0.19, dry_density: 1491 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.22}
  footing: {length: 1.8 m, width: 2.3 m, depth: 4.1 m, step_height: 0.6 m, column_side: 0.4 m, cushion_thickness: 1.1 m, tensile_capacity: 330 kN, friction_angle: 11 deg, cohesion: 51 kPa}
  load: {compression: 764 kN, moment_along_length: 861 kN*m, uplift: 30 kN, shear: -163 kN}
  factors: {raise_gamma_c: true}
  seismic: {intensity: 8}
checks: {bearing: fail, sliding: fail, frost_heave: pass, tear: pass, min_depth: pass}
verdict: fail
expect: {thaw_depth: 1.9 m, base_temperature: -1.430058 degC, base_resistance: 508.8093 kPa, adfreeze_resistance: 95.46144 kPa, gamma_t: 0.5796833, adfreeze_moment: 191.2461 kN*m, eccentricity_along_length: 0.8766413
    m, eccentricity_along_width: 0 m, capacity: 31.69224 kN, allowable_load: 28.81112 kN, utilisation: 26.51754, design_load: 764 kN, sliding_capacity: 125.989 kN, heave_force: 215.84 kN, heave_demand: 245.84
    kN, holding_force: 957.1804 kN, heave_capacity: 870.164 kN, tear_force: 245.84 kN}
---
name: footing-branches-02
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: corner, width: 16 m, length: 22 m, top_temperature: table}
  site: {ground_temperature: -3.4 degC, thaw_depth: 1.9 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 31 K, air_deviation: 1.4 K}
  layers:
  - {soil: sand_fine, moisture: 0.22, dry_density: 1578 kg/m^3, organic_content: 0.26, unfrozen_moisture: 0.06, plastic_limit: 0.2, conductivity_frozen: 2.1 W/(m*K), conductivity_thawed: 1.8 W/(m*K), bottom: 5.3
      m}
  - {soil: coarse, moisture: 0.23, dry_density: 1671 kg/m^3, conductivity_frozen: 2.3 W/(m*K), conductivity_thawed: 1.9 W/(m*K), organic_content: 0.13, unfrozen_moisture: 0.06, plastic_limit: 0.2}
  footing: {length: 1.5 m, width: 2.4 m, depth: 4.6 m, step_height: 0.6 m, column_side: 0.4 m, tensile_capacity: 243 kN}
  load: {compression: 1254 kN, moment_along_width: 409 kN*m, duration: 0.5 h}
  seismic: {intensity: 9}
checks: {bearing: fail, frost_heave: pass, tear: fail, min_depth: pass, cushion: fail}
verdict: fail
expect: {thaw_depth: 1.9 m, base_temperature: -2.123397 degC, base_resistance: 313.0929 kPa, adfreeze_resistance: 62.53029 kPa, gamma_t: 0.736648, adfreeze_moment: 179.0922 kN*m, eccentricity_along_length: 0
    m, eccentricity_along_width: 0.1833395 m, capacity: 703.4455 kN, allowable_load: 639.4959 kN, utilisation: 1.960919, design_load: 1254 kN, heave_force: 340.48 kN, heave_demand: 340.48 kN, holding_force: 1417.958
    kN, heave_capacity: 1289.053 kN, tear_force: 340.48 kN}
---
name: footing-branches-03
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: edge, width: 22 m, length: 22 m, top_temperature: -8.9 degC, paved_apron: true}
  site: {ground_temperature: -3.3 degC, thaw_depth: 2.0 m, permafrost_top: 2.9 m}
  climate: {air_amplitude: 30 K, air_deviation: 0.8 K}
  layers:
  - {soil: sand_gravelly, moisture: 0.22, dry_density: 1597 kg/m^3, saturation: 0.65, bottom: 2.2 m}
  - {soil: sand_gravelly, moisture: 0.16, dry_density: 1656 kg/m^3, saturation: 0.82, ice_content: 0.1, bottom: 5.7 m}
  - soil: loam
    moisture: 0.17
    dry_density: 1662 kg/m^3
    plastic_limit: 0.15
    plasticity_index: 0.1
    salinity_percent: 0.07
    salinity_type: continental
    salinity_grade: weak
    tip_resistance: 920 kPa
    strength_test: {equivalent_cohesion: 84 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
  footing: {length: 2.8 m, width: 1.6 m, depth: 4.6 m, step_height: 0.5 m, column_side: 0.4 m, moist_backfill: false, surface: steel, cushion_thickness: 0.5 m, friction_angle: 13 deg, cohesion: 71 kPa}
  load: {compression: 252 kN, moment_along_length: 873 kN*m, moment_along_width: -170 kN*m, holding: 374 kN, uplift: 30 kN, shear: 241 kN, duration: 0.5 h}
checks: {bearing: fail, sliding: fail, frost_heave: pass, min_depth: fail}
verdict: fail
expect: {thaw_depth: 2.4 m, base_temperature: -2.038097 degC, base_resistance: 1615.239 kPa, adfreeze_resistance: 0 kPa, gamma_t: 0.8476757, adfreeze_moment: 0 kN*m, eccentricity_along_length: 3.464286
    m, eccentricity_along_width: 0.6746032 m, capacity: 0 kN, allowable_load: 0 kN, design_load: 252 kN, sliding_capacity: 47.60082 kN, heave_force: 0 kN, heave_demand: -306.6 kN, holding_force: 0 kN, heave_capacity: 0
    kN, tear_force: 0 kN}
---
name: footing-branches-04
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: centre, diameter: 20 m, top_temperature: -6 degC}
  site: {ground_temperature: -2.3 degC, thaw_depth: 1.3 m}
  climate: {air_amplitude: 20 K, air_deviation: 1.4 K}
  layers:
  - {soil: sandy_loam, moisture: 0.17, dry_density: 1660 kg/m^3, plastic_limit: 0.14, plasticity_index: 0.05, salinity_percent: 0.29, salinity_type: continental, salinity_grade: weak, ice_content: 0.45}
  footing: {length: 2.1 m, width: 1.7 m, depth: 3.3 m, step_height: 0.7 m, column_side: 0.4 m, surface: steel, cushion_thickness: 0.3 m}
  load: {compression: 865 kN, moment_along_length: -184 kN*m, moment_along_width: 481 kN*m}
checks: {bearing: fail, frost_heave: pass, min_depth: pass, cushion: pass}
verdict: fail
expect: {thaw_depth: 1.04 m, base_temperature: -3.037984 degC, base_resistance: 757.5968 kPa, adfreeze_resistance: 88.44781 kPa, gamma_t: 0.5973927, adfreeze_moment: 132.0424 kN*m, eccentricity_along_length: 0.06006665
    m, eccentricity_along_width: 0.4034192 m, capacity: 800.3206 kN, allowable_load: 727.5642 kN, utilisation: 1.188899, design_load: 865 kN, heave_force: 150.4922 kN, heave_demand: 150.4922 kN, holding_force: 1235.378
    kN, heave_capacity: 1123.071 kN, tear_force: 150.4922 kN}
---
name: footing-branches-05
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: open}
  site: {ground_temperature: -7.0 degC, thaw_depth: 1.6 m}
  climate: {air_amplitude: 24 K, air_deviation: 1.4 K}
  layers:
  - soil: sandy_loam
    moisture: 0.15
    dry_density: 1557 kg/m^3
    plastic_limit: 0.2
    plasticity_index: 0.05
    organic_content: 0.37
    unfrozen_moisture: 0.06
    conductivity_frozen: 2.1 W/(m*K)
    conductivity_thawed: 1.4 W/(m*K)
    strength_test: {equivalent_cohesion: 217 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
    bottom: 2.9 m
  - {soil: clay, moisture: 0.23, dry_density: 1546 kg/m^3, plastic_limit: 0.17, plasticity_index: 0.22, liquidity_index: 0.25, salinity_percent: 0.11, salinity_type: marine, salinity_grade: medium, side_friction: 39
      kPa}
  footing: {length: 2.7 m, width: 2.0 m, depth: 3.4 m, step_height: 0.7 m, column_side: 0.4 m, tensile_capacity: 255 kN, friction_angle: 16 deg, cohesion: 56 kPa}
  load: {compression: 1694 kN, uplift: 30 kN, shear: 50 kN}
checks: {bearing: pass, sliding: pass, frost_heave: pass, tear: fail, min_depth: pass}
verdict: fail
expect: {thaw_depth: 1.6 m, base_temperature: -3.445489 degC, base_resistance: 980.1598 kPa, adfreeze_resistance: 174.295 kPa, gamma_t: 0.7106379, adfreeze_moment: 0 kN*m, eccentricity_along_length: 0 m,
  eccentricity_along_width: 0 m, capacity: 4576.312 kN, allowable_load: 4160.284 kN, utilisation: 0.4071838, design_load: 1694 kN, sliding_capacity: 644.8473 kN, heave_force: 302.08 kN, heave_demand: 332.08
    kN, holding_force: 1387.795 kN, heave_capacity: 1261.632 kN, tear_force: 332.08 kN}
---
name: footing-branches-06
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: corner, width: 15 m, length: 14 m, top_temperature: -8.3 degC, paved_apron: true}
  site: {ground_temperature: -4.8 degC, thaw_depth: 2.1 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 22 K, air_deviation: 1.1 K}
  layers:
  - {soil: peat, moisture: 3.28, dry_density: 187 kg/m^3, unfrozen_moisture: 0.4, bottom: 2.3 m}
  - {soil: sand_silty, moisture: 0.16, dry_density: 1452 kg/m^3, saturation: 0.76, bottom: 3.5 m}
  - {soil: loam, moisture: 0.19, dry_density: 1508 kg/m^3, plastic_limit: 0.14, plasticity_index: 0.1, liquidity_index: 0.53, ice_content: 0.35}
  footing: {length: 2.3 m, width: 1.4 m, depth: 3.1 m, step_height: 0.6 m, column_side: 0.4 m, on_fill: true}
  load: {compression: 1894 kN, short_term: 40 kN, moment_along_length: 132 kN*m, moment_along_width: 146 kN*m}
  seismic: {intensity: 9}
checks: {bearing: fail, frost_heave: fail}
verdict: fail
expect: {thaw_depth: 2.52 m, base_temperature: -1.048077 degC, base_resistance: 919.2308 kPa, adfreeze_resistance: 97.40385 kPa, gamma_t: 0.02972036, adfreeze_moment: 4.865826 kN*m, eccentricity_along_length: 0.0671247
    m, eccentricity_along_width: 0.07451646 m, capacity: 66.61552 kN, allowable_load: 60.55957 kN, utilisation: 31.27499, design_load: 1894 kN, heave_force: 394.4208 kN, heave_demand: 394.4208 kN, holding_force: 418.0573
    kN, heave_capacity: 380.0521 kN, tear_force: 394.4208 kN}
---
name: footing-branches-07
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: line_support, cap: buried_cap}
  site:
    ground_temperature: -8.0 degC
    thaw_depth: 1.8 m
    permafrost_top: 2.1 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -1.1 degC}
    - {depth: 4 m, temperature: -2.8 degC}
    - {depth: 11 m, temperature: -4.2 degC}
  climate: {air_amplitude: 32 K, air_deviation: 1.0 K}
  layers:
  - {soil: peat, moisture: 2.98, dry_density: 196 kg/m^3, unfrozen_moisture: 0.4}
  factors: {gamma_t: 0.85}
  footing: {length: 1.8 m, width: 1.7 m, depth: 4.5 m, step_height: 1.6 m, column_side: 0.4 m, friction_angle: 16 deg, cohesion: 18 kPa}
  load: {compression: 1975 kN, moment_along_length: 143 kN*m, moment_along_width: 312 kN*m, shear: 123 kN}
checks: {bearing: fail, sliding: pass, frost_heave: pass, min_depth: pass, cushion: fail}
verdict: fail
expect: {thaw_depth: 1.8 m, base_temperature: -2.9 degC, base_resistance: 310 kPa, adfreeze_resistance: 53.84 kPa, gamma_t: 0.85, adfreeze_moment: 224.0605 kN*m, eccentricity_along_length: 0 m, eccentricity_along_width: 0.04452631
    m, capacity: 764.0723 kN, allowable_load: 694.6112 kN, utilisation: 2.843317, design_load: 1975 kN, sliding_capacity: 506.0592 kN, heave_force: 328.32 kN, heave_demand: 328.32 kN, holding_force: 772.464
    kN, heave_capacity: 702.24 kN, tear_force: 328.32 kN}
---
name: footing-branches-08
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: edge, width: 5 m, length: 34 m, top_temperature: -8.9 degC, paved_apron: true}
  site: {ground_temperature: -3.4 degC, thaw_depth: 1.1 m}
  climate: {air_amplitude: 27 K, air_deviation: 1.1 K}
  layers:
  - soil: sand_medium
    moisture: 0.19
    dry_density: 1551 kg/m^3
    strength_test: {equivalent_cohesion: 145 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
    bottom: 3.5 m
  - {soil: sand_gravelly, moisture: 0.24, dry_density: 1608 kg/m^3, saturation: 0.86}
  footing: {length: 3.0 m, width: 1.9 m, depth: 2.8 m, step_height: 0.7 m, column_side: 0.4 m, moist_backfill: false}
  load: {compression: 632 kN}
checks: {bearing: pass, frost_heave: pass, min_depth: pass}
verdict: pass
expect: {thaw_depth: 1.32 m, base_temperature: -1.206493 degC, base_resistance: 739.15 kPa, adfreeze_resistance: 0 kPa, gamma_t: 0.3084138, adfreeze_moment: 0 kN*m, eccentricity_along_length: 0 m, eccentricity_along_width: 0
    m, capacity: 1299.395 kN, allowable_load: 1181.268 kN, utilisation: 0.5350182, design_load: 632 kN, heave_force: 0 kN, heave_demand: 0 kN, holding_force: 0 kN, heave_capacity: 0 kN, tear_force: 0 kN}
---
name: footing-branches-09
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: line_support, cap: buried_cap}
  site: {ground_temperature: -6.4 degC, thaw_depth: 0.8 m}
  climate: {air_amplitude: 24 K, air_deviation: 1.3 K}
  layers:
  - {soil: clay, moisture: 0.23, dry_density: 1542 kg/m^3, plastic_limit: 0.15, plasticity_index: 0.22, heave_stress: 40 kPa, state: loose, side_friction: 15 kPa, bottom: 2.7 m}
  - {soil: sand_fine, moisture: 0.18, dry_density: 1534 kg/m^3, saturation: 0.7, salinity_percent: 0.22, salinity_type: marine, salinity_grade: weak}
  footing: {length: 2.6 m, width: 1.6 m, depth: 4.8 m, step_height: 0.7 m, column_side: 0.4 m, tensile_capacity: 392 kN, friction_angle: 11 deg, cohesion: 45 kPa}
  load: {compression: 991 kN, moment_along_length: 839 kN*m, moment_along_width: 204 kN*m, holding: 177 kN, shear: 226 kN}
  seismic: {intensity: 9}
checks: {bearing: fail, sliding: pass, frost_heave: pass, tear: pass, min_depth: pass}
verdict: fail
expect: {thaw_depth: 0.8 m, base_temperature: -4.26955 degC, base_resistance: 206.2379 kPa, adfreeze_resistance: 80.80994 kPa, gamma_t: 0.9217753, adfreeze_moment: 216.9108 kN*m, eccentricity_along_length: 0.6277388
    m, eccentricity_along_width: 0 m, capacity: 408.9607 kN, allowable_load: 371.7825 kN, utilisation: 2.665537, design_load: 991 kN, sliding_capacity: 236.8117 kN, heave_force: 51.2 kN, heave_demand: -108.1
    kN, holding_force: 4303.712 kN, heave_capacity: 3912.465 kN, tear_force: 0 kN}
---
name: footing-branches-10
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: edge, width: 18 m, length: 46 m, top_temperature: -7.4 degC, paved_apron: true}
  site: {ground_temperature: -7.1 degC, thaw_depth: 1.5 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 25 K, air_deviation: 1.4 K}
  layers:
  - {soil: peat, moisture: 3.01, dry_density: 204 kg/m^3, unfrozen_moisture: 0.4, ice_content: 0.45}
  footing: {length: 2.4 m, width: 1.9 m, depth: 3.6 m, step_height: 0.8 m, column_side: 0.4 m, surface: steel, tensile_capacity: 167 kN}
  load: {compression: 1282 kN}
  seismic: {intensity: 9}
checks: {bearing: fail, frost_heave: pass, tear: fail, min_depth: pass, cushion: fail}
verdict: fail
expect: {thaw_depth: 1.8 m, base_temperature: -4.03897 degC, base_resistance: 315.9548 kPa, adfreeze_resistance: 39.03662 kPa, gamma_t: 0.7942318, adfreeze_moment: 0 kN*m, eccentricity_along_length: 0 m,
  eccentricity_along_width: 0 m, capacity: 1357.601 kN, allowable_load: 1234.183 kN, utilisation: 1.038744, design_load: 1282 kN, heave_force: 229.824 kN, heave_demand: 229.824 kN, holding_force: 549.5163
    kN, heave_capacity: 499.5603 kN, tear_force: 229.824 kN}
---
name: footing-branches-11
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: building, position: centre, width: 13 m, length: 52 m, top_temperature: -3.8 degC}
  site: {ground_temperature: -5.7 degC, thaw_depth: 2.0 m}
  climate: {air_amplitude: 23 K, air_deviation: 1.1 K}
  layers:
  - {soil: peat, moisture: 2.58, dry_density: 247 kg/m^3, unfrozen_moisture: 0.4, ice_content: 0.3, tip_resistance: 1855 kPa, state: loose}
  footing: {length: 1.5 m, width: 1.1 m, depth: 2.7 m, step_height: 0.6 m, column_side: 0.4 m, on_fill: true, cushion_thickness: 0.7 m, tensile_capacity: 237 kN}
  load: {compression: 348 kN, short_term: 40 kN, moment_along_width: 339 kN*m, holding: 260 kN}
  seismic: {intensity: 7}
checks: {bearing: fail, frost_heave: fail, tear: pass, cushion: pass}
verdict: fail
expect: {thaw_depth: 1.6 m, base_temperature: -1.805898 degC, base_resistance: 1762.25 kPa, adfreeze_resistance: 21.97557 kPa, gamma_t: 0.5439925, adfreeze_moment: 14.55705 kN*m, eccentricity_along_length: 0
    m, eccentricity_along_width: 0.9323073 m, capacity: 0 kN, allowable_load: 0 kN, design_load: 348 kN, heave_force: 302.08 kN, heave_demand: 68.08 kN, holding_force: 52.7368 kN, heave_capacity: 47.94254
    kN, tear_force: 68.08 kN}
---
name: footing-branches-12
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: open}
  site: {ground_temperature: -7.9 degC, thaw_depth: 2.1 m, freezing_point: -0.3 degC}
  climate: {air_amplitude: 27 K, air_deviation: 1.3 K}
  layers:
  - {soil: loam, moisture: 0.22, dry_density: 1573 kg/m^3, plastic_limit: 0.12, plasticity_index: 0.1, liquidity_index: 0.26, salinity_percent: 0.3, salinity_type: marine, salinity_grade: weak}
  footing: {length: 2.0 m, width: 2.2 m, depth: 4.7 m, step_height: 0.5 m, column_side: 0.4 m, moist_backfill: false, tensile_capacity: 372 kN, friction_angle: 20 deg, cohesion: 68 kPa}
  load: {compression: 1851 kN, moment_along_length: 234 kN*m, moment_along_width: -112 kN*m, holding: 263 kN, uplift: 30 kN, shear: -110 kN}
checks: {bearing: pass, sliding: pass, frost_heave: fail, tear: pass, min_depth: pass}
verdict: fail
expect: {thaw_depth: 2.1 m, base_temperature: -5.119699 degC, base_resistance: 1092.743 kPa, adfreeze_resistance: 0 kPa, gamma_t: 0.9084043, adfreeze_moment: 0 kN*m, eccentricity_along_length: 0.1264182
    m, eccentricity_along_width: 0.06050783 m, capacity: 3605.637 kN, allowable_load: 3277.851 kN, utilisation: 0.5646992, design_load: 1851 kN, sliding_capacity: 753.3058 kN, heave_force: 295.68 kN, heave_demand: 88.98
    kN, holding_force: 0 kN, heave_capacity: 0 kN, tear_force: 88.98 kN}
---
name: footing-branches-13
kind: permafrost.footing
input:
  responsibility: III
  structure: {type: line_support, cap: high_cap}
  site:
    ground_temperature: -4.9 degC
    thaw_depth: 1.3 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.2 degC}
    - {depth: 4 m, temperature: -2.2 degC}
    - {depth: 11 m, temperature: -2.6 degC}
  climate: {air_amplitude: 21 K, air_deviation: 1.4 K}
  layers:
  - {soil: sand_silty, moisture: 0.17, dry_density: 1634 kg/m^3, saturation: 0.61, bottom: 2.5 m}
  - {soil: sandy_loam, moisture: 0.2, dry_density: 1612 kg/m^3, plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.74, salinity_percent: 0.14, salinity_type: continental, salinity_grade: weak}
  factors: {gamma_t: 0.85}
  footing: {length: 1.7 m, width: 1.7 m, depth: 2.3 m, step_height: 0.8 m, column_side: 0.4 m, surface: steel, cushion_thickness: 0.7 m}
  load: {compression: 1855 kN, moment_along_length: 38 kN*m, holding: 220 kN, duration: 0.5 h}
checks: {bearing: pass, frost_heave: pass, min_depth: pass}
verdict: pass
expect: {thaw_depth: 1.3 m, base_temperature: -0.84 degC, base_resistance: 836 kPa, adfreeze_resistance: 57.4 kPa, gamma_t: 0.85, adfreeze_moment: 169.2037 kN*m, eccentricity_along_length: 0 m, eccentricity_along_width: 0
    m, capacity: 2259.444 kN, allowable_load: 2054.04 kN, utilisation: 0.9030984, design_load: 1855 kN, heave_force: 112.112 kN, heave_demand: -85.888 kN, holding_force: 349.384 kN, heave_capacity: 317.6218
    kN, tear_force: 0 kN}
