# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: seasonal-depth-branches-01
kind: permafrost.seasonal-depth
input:
  layer: {soil: loam, moisture: 0.2, dry_density: 1587 kg/m^3, plastic_limit: 0.13, plasticity_index: 0.1, salinity_percent: 0.18, salinity_type: continental, salinity_grade: weak}
  climate: {summer_temperature: 7.6 degC, summer_duration: 139 day, winter_temperature: -14.9 degC, winter_duration: 234 day, snow_depth: 0.48 m, snow_density: 239 kg/m^3, arctic_coast: true}
  location: abutment_sand
checks: {}
verdict: none
expect: {freezing_point: -0.6045386 degC, snow_resistance: 1.83151 m^2*K/W, ground_temperature: -3.307769 degC, normative_thaw_depth: 2.626407 m, thaw_depth: 3.151688 m, normative_freeze_depth: 3.048158
    m, freeze_depth: 3.65779 m}
---
name: seasonal-depth-branches-02
kind: permafrost.seasonal-depth
input:
  layer: {soil: sand_gravelly, moisture: 0.17, dry_density: 1466 kg/m^3, organic_content: 0.33, unfrozen_moisture: 0.06, plastic_limit: 0.2, conductivity_frozen: 1.9 W/(m*K), conductivity_thawed: 1.3 W/(m*K)}
  climate: {summer_temperature: 9.5 degC, summer_duration: 101 day, winter_temperature: -16.0 degC, winter_duration: 231 day, snow_depth: 0.48 m, snow_density: 266 kg/m^3, windy: true, arctic_coast: true}
  location: inner
  drained: true
  observed_freeze: {depth: 2.8 m, temperature: -21 degC, duration: 225 day}
checks: {}
verdict: none
expect: {freezing_point: -0.1 degC, snow_resistance: 2.156728 m^2*K/W, ground_temperature: -0.1 degC, normative_thaw_depth: 2.067221 m, thaw_depth: 1.653777 m, normative_freeze_depth: 2.474561 m}
---
name: seasonal-depth-branches-03
kind: permafrost.seasonal-depth
input:
  layer: {soil: sand_gravelly, moisture: 0.15, dry_density: 1649 kg/m^3}
  climate: {summer_temperature: 7.5 degC, summer_duration: 116 day, winter_temperature: -30.9 degC, winter_duration: 213 day, snow_depth: 0.28 m, snow_density: 266 kg/m^3, snow_formula: printed}
  location: outer
  observed_thaw: {depth: 1.5 m, temperature: 9 degC, duration: 120 day}
checks: {}
verdict: none
expect: {freezing_point: -0.1 degC, snow_resistance: 0.586698 m^2*K/W, ground_temperature: -14.93971 degC, normative_thaw_depth: 1.34777 m, thaw_depth: 1.34777 m, normative_freeze_depth: 4.835711 m}
---
name: seasonal-depth-branches-04
kind: permafrost.seasonal-depth
input:
  layer: {soil: sand_fine, moisture: 0.19, dry_density: 1482 kg/m^3, salinity_percent: 0.28, salinity_type: continental, salinity_grade: weak, freezing_point: -0.4 degC}
  climate: {summer_temperature: 12.9 degC, summer_duration: 120 day}
  location: pier_2_4m
  ground_temperature: -2.6 degC
  drained: true
checks: {}
verdict: none
expect: {freezing_point: -0.4 degC, ground_temperature: -2.6 degC, normative_thaw_depth: 6.134624 m, thaw_depth: 7.975012 m}
---
name: seasonal-depth-branches-05
kind: permafrost.seasonal-depth
input:
  layer: {soil: clay, moisture: 0.2, dry_density: 1654 kg/m^3, plastic_limit: 0.17, plasticity_index: 0.22}
  climate: {summer_temperature: 10.6 degC, summer_duration: 131 day}
  location: pier_2_4m
  ground_temperature: -1.5 degC
  drained: true
checks: {}
verdict: none
expect: {freezing_point: -0.25 degC, ground_temperature: -1.5 degC, normative_thaw_depth: 2.638451 m, thaw_depth: 3.429987 m}
---
name: seasonal-depth-branches-06
kind: permafrost.seasonal-depth
input:
  layer: {soil: peat, moisture: 2.37, dry_density: 282 kg/m^3, unfrozen_moisture: 0.4}
  climate: {summer_temperature: 13.9 degC, summer_duration: 155 day}
  location: open
  ground_temperature: -5.7 degC
checks: {}
verdict: none
expect: {freezing_point: -0.1604231 degC, ground_temperature: -5.7 degC, normative_thaw_depth: 1.176951 m, thaw_depth: 1.176951 m}
---
name: seasonal-depth-branches-07
kind: permafrost.seasonal-depth
input:
  layer: {soil: sand_silty, moisture: 0.17, dry_density: 1486 kg/m^3}
  climate: {summer_temperature: 8.5 degC, summer_duration: 153 day, winter_temperature: -27.8 degC, winter_duration: 236 day, snow_depth: 0.09 m, snow_density: 291 kg/m^3, windy: true}
  location: pier_4m
  drained: true
checks: {}
verdict: none
expect: {freezing_point: -0.15 degC, snow_resistance: 0.3719514 m^2*K/W, ground_temperature: -13.69457 degC, normative_thaw_depth: 2.36034 m, thaw_depth: 3.540511 m, normative_freeze_depth: 4.926148 m,
  freeze_depth: 6.403992 m}
---
name: seasonal-depth-branches-08
kind: permafrost.seasonal-depth
input:
  layer: {soil: coarse, moisture: 0.16, dry_density: 1564 kg/m^3, conductivity_frozen: 2.2 W/(m*K), conductivity_thawed: 1.7 W/(m*K)}
  climate: {summer_temperature: 7.4 degC, summer_duration: 129 day, winter_temperature: -30.9 degC, winter_duration: 232 day, snow_depth: 0.13 m, snow_density: 211 kg/m^3, arctic_coast: true}
  location: abutment_sand
  observed_thaw: {depth: 1.5 m, temperature: 9 degC, duration: 120 day}
checks: {}
verdict: none
expect: {freezing_point: -0.1 degC, snow_resistance: 0.5559804 m^2*K/W, ground_temperature: -16.8206 degC, normative_thaw_depth: 1.271655 m, thaw_depth: 1.525986 m, normative_freeze_depth: 4.978451 m, freeze_depth: 5.974141
    m}
---
name: seasonal-depth-branches-09
kind: permafrost.seasonal-depth
input:
  layer: {soil: loam, moisture: 0.22, dry_density: 1584 kg/m^3, plastic_limit: 0.19, plasticity_index: 0.1, salinity_percent: 0.24, salinity_type: continental, salinity_grade: medium}
  climate: {summer_temperature: 6.4 degC, summer_duration: 142 day}
  location: inner
  ground_temperature: -3.8 degC
checks: {}
verdict: none
expect: {freezing_point: -0.6901105 degC, ground_temperature: -3.8 degC, normative_thaw_depth: 2.756801 m, thaw_depth: 2.205441 m}
---
name: seasonal-depth-branches-10
kind: permafrost.seasonal-depth
input:
  layer: {soil: sand_fine, moisture: 0.22, dry_density: 1464 kg/m^3, salinity_percent: 0.29, salinity_type: marine, salinity_grade: weak}
  climate: {summer_temperature: 7.0 degC, summer_duration: 107 day, winter_temperature: -22.7 degC, winter_duration: 233 day, snow_depth: 0.32 m, snow_density: 244 kg/m^3, arctic_coast: true}
  location: pier_columns
  thaw_depth: 1.7 m
checks: {}
verdict: none
expect: {freezing_point: -0.7963176 degC, snow_resistance: 1.197942 m^2*K/W, ground_temperature: -8.878276 degC, normative_thaw_depth: 1.7 m, thaw_depth: 2.04 m, normative_freeze_depth: 4.090201 m, freeze_depth: 4.499221
    m}
