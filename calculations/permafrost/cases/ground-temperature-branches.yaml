# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: ground-temperature-branches-01
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: centre, width: 16 m, length: 40 m, top_temperature: table}
  site: {ground_temperature: -5.3 degC, thaw_depth: 2.0 m, permafrost_top: 1.9 m}
  layers:
  - {soil: loam, moisture: 0.21, dry_density: 1449 kg/m^3, plastic_limit: 0.13, plasticity_index: 0.1, liquidity_index: 0.12, ice_content: 0.45, bottom: 4.4 m}
  - {soil: sand_fine, moisture: 0.21, dry_density: 1579 kg/m^3, bottom: 5.0 m}
  - {soil: clay, moisture: 0.16, dry_density: 1583 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.22, liquidity_index: 0.05, salinity_percent: 0.27, salinity_type: marine, salinity_grade: weak}
  depth: 10.0 m
  loading: {temperature: -1.4 degC, soil: sand_fine}
checks: {early_loading: fail}
verdict: fail
expect: {thaw_depth: 2 m, frozen_length: 8 m, max_temperature: -3.668014 degC, tip_temperature: -3.778387 degC, equivalent_temperature: -2.531821 degC, alpha_m: 0.9619007, alpha_z: 1.028733, alpha_e: 0.7750687}
---
name: ground-temperature-branches-02
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: line_support, cap: high_cap}
  site: {ground_temperature: -2.9 degC, thaw_depth: 1.3 m, permafrost_top: 1.6 m}
  layers:
  - {soil: coarse, moisture: 0.16, dry_density: 1617 kg/m^3, conductivity_frozen: 1.2 W/(m*K), conductivity_thawed: 1.6 W/(m*K), organic_content: 0.16, unfrozen_moisture: 0.06, plastic_limit: 0.2, side_friction: 16
      kPa}
  depth: 3.2 m
  loading: {temperature: -1.5 degC, soil: loam}
checks: {early_loading: pass}
verdict: pass
expect: {thaw_depth: 1.3 m, frozen_length: 1.6 m, max_temperature: -1.353819 degC, tip_temperature: -1.484777 degC, equivalent_temperature: -0.8147017 degC, alpha_m: 0.4975471, alpha_z: 0.5495148, alpha_e: 0.2836118}
---
name: ground-temperature-branches-03
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: edge, diameter: 3 m, top_temperature: -6 degC}
  site: {ground_temperature: -6.2 degC, thaw_depth: 1.5 m}
  layers:
  - {soil: sand_silty, moisture: 0.23, dry_density: 1688 kg/m^3, saturation: 0.81}
  depth: 13.1 m
  loading: {temperature: -2.5 degC, soil: loam}
checks: {early_loading: pass}
verdict: pass
expect: {thaw_depth: 1.5 m, frozen_length: 11.6 m, max_temperature: -5.936568 degC, tip_temperature: -6.368263 degC, equivalent_temperature: -4.778153 degC, alpha_m: 0.9565951, alpha_z: 1.029149, alpha_e: 0.7640413}
---
name: ground-temperature-branches-04
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: corner, width: 22 m, length: 14 m, top_temperature: -4.8 degC}
  site: {ground_temperature: -4.3 degC, thaw_depth: 2.0 m, freezing_point: -0.2 degC, conductivity_frozen: 1.9 W/(m*K), heat_capacity_frozen: 2100000 J/(m^3*K)}
  depth: 5.9 m
  loading: {temperature: -2.5 degC, soil: loam}
checks: {early_loading: pass}
verdict: pass
expect: {thaw_depth: 2 m, frozen_length: 3.9 m, max_temperature: -3.202792 degC, tip_temperature: -3.585157 degC, equivalent_temperature: -2.202077 degC, alpha_m: 0.717009, alpha_z: 0.8075096, alpha_e: 0.477009}
---
name: ground-temperature-branches-05
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: open}
  site: {ground_temperature: -4.9 degC, thaw_depth: 2.0 m}
  layers:
  - {soil: coarse, moisture: 0.18, dry_density: 1495 kg/m^3, fines: 0.2, conductivity_frozen: 2.2 W/(m*K), conductivity_thawed: 1.7 W/(m*K), organic_content: 0.35, unfrozen_moisture: 0.06, plastic_limit: 0.2,
    bottom: 2.7 m}
  - {soil: sand_fine, moisture: 0.18, dry_density: 1586 kg/m^3, salinity_percent: 0.09, salinity_type: marine, salinity_grade: medium}
  depth: 3.2 m
  loading: {temperature: -2.6 degC, soil: coarse}
checks: {early_loading: pass}
verdict: pass
expect: {thaw_depth: 2 m, frozen_length: 1.2 m, max_temperature: -1.631115 degC, tip_temperature: -1.756659 degC, equivalent_temperature: -0.8901777 degC, alpha_m: 0.3189822, alpha_z: 0.3451373, alpha_e: 0.1646203}
---
name: ground-temperature-branches-06
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: centre, diameter: 15 m, top_temperature: -6 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.4 m}
  layers:
  - soil: peat
    moisture: 2.57
    dry_density: 288 kg/m^3
    unfrozen_moisture: 0.4
    strength_test: {equivalent_cohesion: 221 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
  depth: 7.4 m
checks: {}
verdict: none
expect: {thaw_depth: 1.12 m, frozen_length: 6.28 m, max_temperature: -3.505274 degC, tip_temperature: -3.968407 degC, equivalent_temperature: -3.299653 degC, alpha_m: 0.947685, alpha_z: 1.026921, alpha_e: 0.7484488}
---
name: ground-temperature-branches-07
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: line_support, cap: high_cap}
  site:
    ground_temperature: -2.5 degC
    thaw_depth: 1.6 m
    temperature_profile:
    - {depth: 1.5 m, temperature: -0.4 degC}
    - {depth: 4 m, temperature: -1.7 degC}
    - {depth: 11 m, temperature: -4.1 degC}
  layers:
  - {soil: sand_medium, moisture: 0.22, dry_density: 1494 kg/m^3, saturation: 0.79}
  depth: 3.1 m
checks: {}
verdict: none
expect: {thaw_depth: 1.6 m, frozen_length: 1.5 m, max_temperature: -1.232 degC, tip_temperature: -1.232 degC, equivalent_temperature: -0.842 degC}
---
name: ground-temperature-branches-08
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: centre, width: 18 m, length: 30 m, top_temperature: -5.4 degC}
  site: {ground_temperature: -2.6 degC, thaw_depth: 0.8 m, freezing_point: -0.2 degC, conductivity_frozen: 1.9 W/(m*K), heat_capacity_frozen: 2100000 J/(m^3*K)}
  depth: 3.8 m
checks: {}
verdict: none
expect: {thaw_depth: 0.64 m, frozen_length: 3.16 m, max_temperature: -2.838235 degC, tip_temperature: -3.200491 degC, equivalent_temperature: -1.966295 degC, alpha_m: 0.6422155, alpha_z: 0.7118802, alpha_e: 0.408994}
---
name: ground-temperature-branches-09
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: edge, width: 16 m, length: 52 m, top_temperature: -4.7 degC}
  site: {ground_temperature: -3.8 degC, thaw_depth: 1.3 m}
  layers:
  - soil: sandy_loam
    moisture: 0.19
    dry_density: 1501 kg/m^3
    plastic_limit: 0.16
    plasticity_index: 0.05
    liquidity_index: 0.48
    adfreeze_resistance:
    - {temperature: -0.5 degC, value: 68 kPa}
    - {temperature: -2 degC, value: 136 kPa}
    - {temperature: -5 degC, value: 217 kPa}
    heave_stress: 74 kPa
    bottom: 3.2 m
  - {soil: clay, moisture: 0.21, dry_density: 1637 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.22, liquidity_index: 0.44, organic_content: 0.39, unfrozen_moisture: 0.06, conductivity_frozen: 1.5 W/(m*K),
    conductivity_thawed: 1.3 W/(m*K)}
  depth: 4.5 m
  loading: {temperature: -0.6 degC, soil: loam}
checks: {early_loading: fail}
verdict: fail
expect: {thaw_depth: 1.3 m, frozen_length: 3.2 m, max_temperature: -2.94714 degC, tip_temperature: -3.314382 degC, equivalent_temperature: -2.015026 degC, alpha_m: 0.7085708, alpha_z: 0.7981421, alpha_e: 0.4687137}
---
name: ground-temperature-branches-10
kind: permafrost.ground-temperature
input:
  responsibility: III
  structure: {type: building, position: centre, width: 9 m, length: 16 m, top_temperature: -3.6 degC}
  site: {ground_temperature: -7.6 degC, thaw_depth: 1.2 m}
  layers:
  - {soil: sandy_loam, moisture: 0.17, dry_density: 1496 kg/m^3, plastic_limit: 0.2, plasticity_index: 0.05, liquidity_index: 0.4, organic_content: 0.25, unfrozen_moisture: 0.06, conductivity_frozen: 1.6
      W/(m*K), conductivity_thawed: 1.7 W/(m*K), side_friction: 45 kPa, bottom: 11.1 m}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1421 kg/m^3, saturation: 0.98, salinity_percent: 0.18, salinity_type: continental, salinity_grade: weak, bottom: 14.5 m}
  - soil: sandy_loam
    moisture: 0.16
    dry_density: 1488 kg/m^3
    plastic_limit: 0.14
    plasticity_index: 0.05
    liquidity_index: 0.77
    strength_test: {equivalent_cohesion: 147 kPa, gamma_g: 1.2, unit_weight: 18 kN/m^3}
  depth: 13.7 m
checks: {}
verdict: none
expect: {thaw_depth: 0.96 m, frozen_length: 12.74 m, max_temperature: -7.020572 degC, tip_temperature: -7.103678 degC, equivalent_temperature: -5.421353 degC, alpha_m: 0.9875468, alpha_z: 1.011635, alpha_e: 0.8434582}
