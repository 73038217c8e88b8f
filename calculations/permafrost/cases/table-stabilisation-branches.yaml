# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: table-stabilisation-branches-01
kind: permafrost.table-stabilisation
input:
  structure: {width: 34 m, length: 84 m, spacing_ratio: 3.4, indoor_temperature: 20 degC, floor_resistance: 4.6 m^2*K/W}
  crawl_space: {height: 1.5 m, losses: [turn_90], plinth_area: 286 m^2, plinth_resistance: 1.38 m^2*K/W, vent_area: 1.7 m^2, pipes: [{length: 84 m, resistance: 3 m*K/W, temperature: 15 degC, operating_time: 362 day}, {length: 85 m, resistance: 1.5 m*K/W, temperature: 22 degC, operating_time: 327 day}, {length: 88 m, resistance: 2.3 m*K/W, temperature: 93 degC, operating_time: 322 day}, {length: 28 m, resistance: 3 m*K/W, temperature: 25 degC, operating_time: 251 day}, {length: 26 m, resistance: 2 m*K/W, temperature: 93 degC, operating_time: 275 day}, {length: 79 m, resistance: 2.4 m*K/W, temperature: 71 degC, operating_time: 244 day}], has_services: true, temperature: 0.9 degC}
  climate: {mean_air_temperature: -9.6 degC, wind_speed: 4.4 m/s}
  site: {permafrost_top: 13.9 m, thaw_depth: 3.2 m, conductivity_thawed: 1.31 W/(m*K), latent_heat: 125 MJ/m^3}
  foundation: {depth: 3.2 m}
  limits: {thaw_below_table: 3.3 m}
checks: {modulus: fail, height: pass, natural_draught: pass, base_min: fail, base_max: pass, thaw_below_table: pass}
verdict: fail
expect:
  required_modulus: 0.0007248869
  required_vent_area: 2.070277 m^2
  provided_modulus: 0.0005952381
  freeze_depth: 4.2 m
  relative_freeze_depth: 0.1235294
  thaw_below_table: 2.089479 m
---
name: table-stabilisation-branches-02
kind: permafrost.table-stabilisation
input:
  structure: {width: 83 m, length: 81 m, spacing_ratio: 2.6, indoor_temperature: 18 degC, floor_resistance: 4.5 m^2*K/W}
  crawl_space: {height: 1.6 m, losses: [louvre, turn_90, turn_90, turn_90], opening_height: 0.8 m, temperature: -1.7 degC}
  climate: {mean_air_temperature: -11.5 degC, wind_speed: 5.5 m/s}
  site: {permafrost_top: 6.5 m, thaw_depth: 2.3 m, conductivity_thawed: 1.08 W/(m*K), latent_heat: 131 MJ/m^3}
  foundation: {depth: 4.7 m}
  limits: {thaw_below_table: 0.5 m}
checks: {modulus: pass, height: pass, natural_draught: fail, base_min: pass, base_max: fail, thaw_below_table: pass}
verdict: fail
expect:
  required_modulus: 0.0008678107
  required_vent_area: 5.834292 m^2
  provided_modulus: 0.03903019
  freeze_depth: 3.3 m
  relative_freeze_depth: 0.04074074
  thaw_below_table: 0 m
---
name: table-stabilisation-branches-03
kind: permafrost.table-stabilisation
input:
  structure: {width: 22 m, length: 34 m, spacing_ratio: 5.6, indoor_temperature: 6 degC, floor_resistance: 4.5 m^2*K/W, plan: l_shaped, plan_area: 570 m^2, perimeter: 193 m}
  crawl_space: {height: 1.2 m, losses: [], plinth_area: 269 m^2, plinth_resistance: 1.26 m^2*K/W, vent_area: 2.9 m^2, pipes: [{length: 21 m, resistance: 3 m*K/W, temperature: 24 degC, operating_time: 324 day}], temperature: -0.4 degC}
  climate: {mean_air_temperature: -10.3 degC, wind_speed: 3.6 m/s}
  site: {permafrost_top: 6 m, thaw_depth: 3.7 m, conductivity_thawed: 1.56 W/(m*K), latent_heat: 75 MJ/m^3}
  foundation: {depth: 4.6 m}
  limits: {thaw_below_table: 1.5 m}
checks: {modulus: pass, height: fail, natural_draught: pass, base_min: fail, base_max: fail, thaw_below_table: fail}
verdict: fail
expect:
  required_modulus: 0.0
  required_vent_area: 0 m^2
  provided_modulus: 0.005087719
  freeze_depth: 4.7 m
  relative_freeze_depth: 0.2136364
  thaw_below_table: 2.993506 m
---
name: table-stabilisation-branches-04
kind: permafrost.table-stabilisation
input:
  structure: {width: 70 m, length: 32 m, spacing_ratio: 3.6, indoor_temperature: 8 degC, floor_resistance: 4.3 m^2*K/W}
  crawl_space: {height: 1.5 m, losses: [turn_90], opening_height: 0.4 m, pipes: [{length: 52 m, resistance: 1.9 m*K/W, temperature: 87 degC, operating_time: 279 day}, {length: 33 m, resistance: 2.1 m*K/W, temperature: 70 degC, operating_time: 336 day}], temperature: -1.2 degC}
  climate: {mean_air_temperature: -4.3 degC, wind_speed: 2.6 m/s}
  site: {permafrost_top: 7.1 m, thaw_depth: 3.6 m, conductivity_thawed: 1.08 W/(m*K), latent_heat: 111 MJ/m^3}
  foundation: {depth: 3.5 m}
checks: {modulus: pass, height: pass, natural_draught: pass, base_min: fail, base_max: pass}
verdict: fail
expect:
  required_modulus: 0.002305483
  required_vent_area: 5.164283 m^2
  provided_modulus: 0.03642857
  freeze_depth: 4.6 m
  relative_freeze_depth: 0.14375
  thaw_below_table: 0 m
---
name: table-stabilisation-branches-05
kind: permafrost.table-stabilisation
input:
  structure: {width: 21 m, length: 17 m, spacing_ratio: 5.0, indoor_temperature: 10 degC, floor_resistance: 4 m^2*K/W}
  crawl_space: {height: 1.2 m, losses: [contraction, contraction, contraction], plinth_area: 82 m^2, plinth_resistance: 1.09 m^2*K/W, vent_area: 5.9 m^2, temperature: -0.9 degC}
  climate: {mean_air_temperature: -3.3 degC, wind_speed: 5.6 m/s}
  site: {permafrost_top: 9.5 m, thaw_depth: 2.8 m, conductivity_thawed: 1.48 W/(m*K), latent_heat: 100 MJ/m^3}
  foundation: {depth: 4.8 m}
  limits: {thaw_below_table: 3.2 m}
checks: {modulus: pass, height: pass, natural_draught: pass, base_min: pass, base_max: pass, thaw_below_table: pass}
verdict: pass
expect:
  required_modulus: 0.0007049242
  required_vent_area: 0.2516579 m^2
  provided_modulus: 0.01652661
  freeze_depth: 3.8 m
  relative_freeze_depth: 0.2235294
  thaw_below_table: 0.4227949 m
