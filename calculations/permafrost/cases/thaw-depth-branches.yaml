# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: thaw-depth-branches-01
kind: permafrost.thaw-depth
input:
  structure: {width: 29 m, length: 60 m, indoor_temperature: 3 degC, floor_resistance: 0.8 m^2*K/W}
  site: {ground_temperature: -2.9 degC, freezing_point: -0.8 degC, conductivity_thawed: 1.18 W/(m*K), conductivity_frozen: 1.46 W/(m*K), latent_heat: 130 MJ/m^3, thaw_depth: 2.3 m}
  readings: {xi_e: 0.79, k_e: 0.02}
  limits: {perennial_thaw_depth: 11 m}
checks: {perennial_thaw_depth: fail}
verdict: fail
expect:
  floor_parameter: 0.03255172
  temperature_parameter: 0.6837645
  model_factor: 1.06593
  max_thaw_depth_centre: 14.93966 m
  max_thaw_depth_edge: 21.80493 m
  time_parameter: 0.05105526
  k_n: 0.99648
  thaw_depth_centre: 7.458288 m
  thaw_depth_edge: 21.80493 m
---
name: thaw-depth-branches-02
kind: permafrost.thaw-depth
input:
  structure: {diameter: 14 m, indoor_temperature: 7 degC, floor_resistance: 1.5 m^2*K/W}
  site: {ground_temperature: -0.2 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.15 W/(m*K), conductivity_frozen: 2.03 W/(m*K), latent_heat: 92 MJ/m^3, thaw_depth: 2.1 m, permafrost_top: 8.1 m}
  limits: {perennial_thaw_depth: 20 m}
checks: {perennial_thaw_depth: pass}
verdict: pass
expect:
  floor_parameter: 0.1232143
  time_parameter: 0.5497876
  k_n: 0.9090042
  thaw_depth_centre: 14.28773 m
  thaw_depth_edge: 12.57343 m
---
name: thaw-depth-branches-03
kind: permafrost.thaw-depth
input:
  structure: {diameter: 23 m, indoor_temperature: 15 degC, floor_resistance: 0.4 m^2*K/W, basement_depth: 2.4 m}
  site: {ground_temperature: -6.9 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.46 W/(m*K), conductivity_frozen: 2.27 W/(m*K), latent_heat: 83 MJ/m^3, thaw_depth: 2.6 m}
  readings: {xi_d: 1.12}
checks: {}
verdict: none
expect:
  floor_parameter: 0.0253913
  temperature_parameter: 0.6853371
  max_thaw_depth_centre: 15.4547 m
  max_thaw_depth_edge: 8.544186 m
  time_parameter: 0.7864787
  k_n: 0.6138664
  thaw_depth_centre: 15.4547 m
  thaw_depth_edge: 8.544186 m
---
name: thaw-depth-branches-04
kind: permafrost.thaw-depth
input:
  structure: {width: 16 m, length: 25 m, indoor_temperature: 18 degC, floor_resistance: 0.4 m^2*K/W}
  site: {ground_temperature: -1.5 degC, freezing_point: -0.8 degC, conductivity_thawed: 1.19 W/(m*K), conductivity_frozen: 1.79 W/(m*K), latent_heat: 141 MJ/m^3, thaw_depth: 1.9 m}
  readings: {xi_c: 0.9, k_c: 0.0}
  factors: {model_factor: 1}
checks: {}
verdict: none
expect:
  floor_parameter: 0.02975
  temperature_parameter: 0.05600751
  time_parameter: 0.9357008
  k_n: 0.9324834
  thaw_depth_centre: 13.42776 m
  thaw_depth_edge: 11.4136 m
---
name: thaw-depth-branches-05
kind: permafrost.thaw-depth
input:
  structure: {width: 15 m, length: 60 m, indoor_temperature: 17 degC, floor_resistance: 0.8 m^2*K/W}
  site: {ground_temperature: -4.8 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.62 W/(m*K), conductivity_frozen: 2.35 W/(m*K), latent_heat: 147 MJ/m^3, thaw_depth: 1.6 m}
  readings: {xi_e: 0.22, k_e: 0.1}
  factors: {model_factor: 1}
checks: {}
verdict: none
expect:
  floor_parameter: 0.0864
  temperature_parameter: 0.3879558
  model_factor: 1.0
  max_thaw_depth_centre: 12.97133 m
  max_thaw_depth_edge: 9.075202 m
  time_parameter: 1.312927
  k_n: 0.9495098
  thaw_depth_centre: 10.58686 m
  thaw_depth_edge: 2.4 m
---
name: thaw-depth-branches-06
kind: permafrost.thaw-depth
input:
  structure: {width: 25 m, length: 17 m, indoor_temperature: 3 degC, floor_resistance: 0 m^2*K/W, service_life: 79 year, basement_depth: 8.36 m}
  site: {ground_temperature: -0.2 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.27 W/(m*K), conductivity_frozen: 1.51 W/(m*K), latent_heat: 80 MJ/m^3, thaw_depth: 2.5 m}
  factors: {model_factor: 1.3}
  limits: {perennial_thaw_depth: 9 m}
checks: {perennial_thaw_depth: fail}
verdict: fail
expect:
  floor_parameter: 0.0
  temperature_parameter: -0.0
  model_factor: 1.3
  time_parameter: 0.4105545
  k_n: 0.9671072
  thaw_depth_centre: 16.78093 m
  thaw_depth_edge: 15.09178 m
---
name: thaw-depth-branches-07
kind: permafrost.thaw-depth
input:
  structure: {width: 13 m, length: 48 m, indoor_temperature: 6 degC, floor_resistance: 0 m^2*K/W}
  site: {ground_temperature: -8.7 degC, freezing_point: -0.8 degC, conductivity_thawed: 1.07 W/(m*K), conductivity_frozen: 1.52 W/(m*K), latent_heat: 126 MJ/m^3, thaw_depth: 2.8 m}
  readings: {xi_c: 0.46, xi_e: 0.53, k_e: 0.04}
  factors: {model_factor: 1}
checks: {}
verdict: none
expect:
  floor_parameter: 0.0
  temperature_parameter: 1.650357
  max_thaw_depth_centre: 5.684817 m
  max_thaw_depth_edge: 6.549898 m
  time_parameter: 0.4753948
  k_n: 0.9506383
  thaw_depth_centre: 5.684817 m
  thaw_depth_edge: 6.549898 m
---
name: thaw-depth-branches-08
kind: permafrost.thaw-depth
input:
  structure: {diameter: 26 m, indoor_temperature: 4 degC, floor_resistance: 6.6 m^2*K/W, basement_depth: 1.18 m}
  site: {ground_temperature: -0.2 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.56 W/(m*K), conductivity_frozen: 1.69 W/(m*K), latent_heat: 118 MJ/m^3, thaw_depth: 2.6 m}
  readings: {xi_d: 0.39}
checks: {}
verdict: none
expect:
  floor_parameter: 0.396
  temperature_parameter: -0.0
  time_parameter: 0.1233481
  k_n: 0.9637738
  thaw_depth_centre: 0 m
  thaw_depth_edge: 0 m
---
name: thaw-depth-branches-09
kind: permafrost.thaw-depth
input:
  structure: {width: 10 m, length: 69 m, indoor_temperature: 5 degC, floor_resistance: 1.7 m^2*K/W, service_life: 28 year}
  site: {ground_temperature: -6.7 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.71 W/(m*K), conductivity_frozen: 1.51 W/(m*K), latent_heat: 69 MJ/m^3, thaw_depth: 1.2 m}
checks: {}
verdict: none
expect:
  floor_parameter: 0.2907
  temperature_parameter: 1.103801
  model_factor: 1.014355
  max_thaw_depth_centre: 1.685211 m
  max_thaw_depth_edge: 1.8 m
  time_parameter: 1.094162
  k_n: 0.9799089
  thaw_depth_centre: 1.685211 m
  thaw_depth_edge: 1.8 m
---
name: thaw-depth-branches-10
kind: permafrost.thaw-depth
input:
  structure: {width: 15 m, length: 27 m, indoor_temperature: 3 degC, floor_resistance: 5 m^2*K/W}
  site: {ground_temperature: -3.5 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.5 W/(m*K), conductivity_frozen: 1.75 W/(m*K), latent_heat: 105 MJ/m^3, thaw_depth: 2.1 m}
  limits: {perennial_thaw_depth: 15 m}
checks: {perennial_thaw_depth: pass}
verdict: pass
expect:
  floor_parameter: 0.5
  temperature_parameter: 1.203125
  model_factor: 1.0
  max_thaw_depth_centre: 0 m
  max_thaw_depth_edge: 3.15 m
  time_parameter: 0.3003429
  k_n: 0.8504872
  thaw_depth_centre: 0 m
  thaw_depth_edge: 3.15 m
---
# From the tables: k_s = 0.74 and k_d = 0.69 at beta = 0.4; k_n = 0.9 at psi = 1.
name: thaw-depth-limits-from-readings
kind: permafrost.thaw-depth
input:
  structure: {width: 12 m, length: 24 m, indoor_temperature: 10 degC, floor_resistance: 0.8 m^2*K/W}
  site: {ground_temperature: -3 degC, freezing_point: 0 degC, conductivity_thawed: 1.5 W/(m*K), conductivity_frozen: 2 W/(m*K), latent_heat: 164.25 MJ/m^3, thaw_depth: 1.5 m}
  readings: {xi_c: 0.8, k_c: 0.1, xi_c_max: 0.95, xi_e_max: 0.7}
verdict: none
expect:
  thaw_depth_centre: 7.56 m
  thaw_depth_edge: 5.2164 m
  max_thaw_depth_centre: 8.436 m
  max_thaw_depth_edge: 6.216 m
---
# As above, with k_d = 0.76 at H/B = 0.25.
name: thaw-depth-basement-limit-from-reading
kind: permafrost.thaw-depth
input:
  structure: {width: 12 m, length: 24 m, basement_depth: 3 m, indoor_temperature: 10 degC, floor_resistance: 0.8 m^2*K/W}
  site: {ground_temperature: -3 degC, freezing_point: 0 degC, conductivity_thawed: 1.5 W/(m*K), conductivity_frozen: 2 W/(m*K), latent_heat: 164.25 MJ/m^3}
  readings: {xi_d: 0.9, xi_d_max: 1.3}
verdict: none
expect:
  thaw_depth_centre: 8.64 m
  max_thaw_depth_centre: 10.656 m
  max_thaw_depth_edge: 8.09856 m
