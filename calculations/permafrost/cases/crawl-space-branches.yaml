# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: crawl-space-branches-01
kind: permafrost.crawl-space
input:
  structure: {width: 89 m, length: 86 m, spacing_ratio: 2.1, indoor_temperature: 12 degC, floor_resistance: 5.9 m^2*K/W, top_temperature: table}
  crawl_space: {height: 1 m, losses: [contraction, expansion, contraction], plinth_area: 135 m^2, plinth_resistance: 0.62 m^2*K/W, vent_area: 8 m^2}
  climate: {mean_air_temperature: -3.8 degC, wind_speed: 3.4 m/s, winter_duration: 233 day}
  site: {ground_temperature: -1.2 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.81 W/(m*K), conductivity_thawed: 1.62 W/(m*K)}
  foundation: {type: footing, frozen_length: 2.2 m}
checks: {modulus: fail, height: fail, natural_draught: fail}
verdict: fail
expect:
  required_modulus: 0.03581623
  required_vent_area: 274.1374 m^2
  provided_modulus: 0.001045205
  top_temperature: -3.8 degC
  k0: 0.962321
  crawl_space_temperature: -3.65682 degC
---
name: crawl-space-branches-02
kind: permafrost.crawl-space
input:
  structure: {width: 22 m, length: 40 m, spacing_ratio: 2.2, indoor_temperature: 13 degC, floor_resistance: 4.4 m^2*K/W, top_temperature: -2.7 degC}
  crawl_space: {height: 1.4 m, losses: [], opening_height: 0.8 m, pipes: [{length: 44 m, resistance: 2.4 m*K/W, temperature: 41 degC, operating_time: 309 day}, {length: 95 m, resistance: 2.5 m*K/W, temperature: 34 degC, operating_time: 341 day}], has_services: true}
  climate: {mean_air_temperature: -3 degC, wind_speed: 4.9 m/s, winter_duration: 224 day}
  site: {ground_temperature: -7.9 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.96 W/(m*K), conductivity_thawed: 1.58 W/(m*K)}
  foundation: {type: footing, frozen_length: 1.2 m}
checks: {modulus: pass, height: pass, natural_draught: pass}
verdict: pass
expect:
  required_modulus: 0.008813953
  required_vent_area: 7.756279 m^2
  provided_modulus: 0.1127273
  top_temperature: -2.7 degC
  k0: 0.911362
  crawl_space_temperature: -2.460677 degC
---
name: crawl-space-branches-03
kind: permafrost.crawl-space
input:
  structure: {width: 22 m, length: 34 m, spacing_ratio: 5.6, indoor_temperature: 6 degC, floor_resistance: 4.5 m^2*K/W, plan: l_shaped, plan_area: 570 m^2, perimeter: 193 m, top_temperature: table}
  crawl_space: {height: 1.2 m, losses: [], plinth_area: 269 m^2, plinth_resistance: 1.26 m^2*K/W, vent_area: 2.9 m^2, pipes: [{length: 21 m, resistance: 3 m*K/W, temperature: 24 degC, operating_time: 324 day}]}
  climate: {mean_air_temperature: -10.3 degC, wind_speed: 3.6 m/s, winter_duration: 305 day}
  site: {ground_temperature: -7.7 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.59 W/(m*K), conductivity_thawed: 1.52 W/(m*K)}
  foundation: {type: pile, frozen_length: 5.9 m}
checks: {modulus: pass, height: fail, natural_draught: pass}
verdict: fail
expect:
  required_modulus: 0.0
  required_vent_area: 0 m^2
  provided_modulus: 0.005087719
  top_temperature: -1.276389 degC
  k0: 1.0
  crawl_space_temperature: -1.276389 degC
---
name: crawl-space-branches-04
kind: permafrost.crawl-space
input:
  structure: {width: 70 m, length: 32 m, spacing_ratio: 3.6, indoor_temperature: 8 degC, floor_resistance: 4.3 m^2*K/W, top_temperature: table}
  crawl_space: {height: 1.5 m, losses: [turn_90], opening_height: 0.4 m, pipes: [{length: 52 m, resistance: 1.9 m*K/W, temperature: 87 degC, operating_time: 279 day}, {length: 33 m, resistance: 2.1 m*K/W, temperature: 70 degC, operating_time: 336 day}]}
  climate: {mean_air_temperature: -4.3 degC, wind_speed: 2.6 m/s, winter_duration: 295 day}
  site: {ground_temperature: -8.3 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.7 W/(m*K), conductivity_thawed: 1.48 W/(m*K)}
  foundation: {type: footing, frozen_length: 3.1 m}
checks: {modulus: pass, height: pass, natural_draught: pass}
verdict: pass
expect:
  required_modulus: 0.002303299
  required_vent_area: 5.159389 m^2
  provided_modulus: 0.03642857
  top_temperature: -1.2 degC
  k0: 0.998
  crawl_space_temperature: -1.1976 degC
---
name: crawl-space-branches-05
kind: permafrost.crawl-space
input:
  structure: {width: 21 m, length: 17 m, spacing_ratio: 5.0, indoor_temperature: 10 degC, floor_resistance: 4 m^2*K/W, top_temperature: table}
  crawl_space: {height: 1.2 m, losses: [contraction, contraction, contraction], plinth_area: 82 m^2, plinth_resistance: 1.09 m^2*K/W, vent_area: 5.9 m^2}
  climate: {mean_air_temperature: -3.3 degC, wind_speed: 5.6 m/s, winter_duration: 301 day}
  site: {ground_temperature: -1.7 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.65 W/(m*K), conductivity_thawed: 1.59 W/(m*K)}
  foundation: {type: pile, frozen_length: 9.6 m}
checks: {modulus: pass, height: pass, natural_draught: pass}
verdict: pass
expect:
  required_modulus: 0.001097209
  required_vent_area: 0.3917037 m^2
  provided_modulus: 0.01652661
  top_temperature: -1.55 degC
  k0: 1.0
  crawl_space_temperature: -1.55 degC
