# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: pipeline-thaw-branches-01
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 0.91 m, temperature: 5 degC, depth: 2.8 m, insulation_thickness: 0.1 m, insulation_conductivity: 0.056 W/(m*K)}
  structure: {service_life: 17 year}
  site: {ground_temperature: -0.8 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.56 W/(m*K), conductivity_frozen: 1.84 W/(m*K), heat_capacity_thawed: 3.1 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1310 kg/m^3, moisture: 0.36, unfrozen_moisture: 0.02}
  limits: {depth: 7 m}
checks: {depth: pass}
verdict: pass
expect:
  insulation_temperature: 0.8275144 degC
  temperature_parameter: 0.688742
  heat_of_thaw: 1.520026e+08 J/m^3
  time_parameter: 4.588504
  model_factor: 1.068828
  depth_at_service_life: 5.492465 m
  depth: 6.270607 m
---
name: pipeline-thaw-branches-02
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: surface, diameter: 0.21 m, temperature: 0.2 degC}
  structure: {service_life: 21 year}
  site: {ground_temperature: -4.9 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.51 W/(m*K), conductivity_frozen: 1.7 W/(m*K), heat_capacity_thawed: 2.5 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1670 kg/m^3, moisture: 0.25, unfrozen_moisture: 0.1, permafrost_top: 13.3 m}
  readings: {alpha_p: 0.94, beta_p: 0.76}
  limits: {depth: 5 m}
checks: {depth: fail}
verdict: fail
expect:
  heat_of_thaw: 1.076374e+08 J/m^3
  equivalent_layer: 13.3 m
  depth: 13.36988 m
---
name: pipeline-thaw-branches-03
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 0.82 m, temperature: -6.2 degC, depth: 2.6 m}
  structure: {service_life: 18 year}
  site: {ground_temperature: -0.6 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.69 W/(m*K), conductivity_frozen: 1.65 W/(m*K), heat_capacity_thawed: 2.4 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1400 kg/m^3, moisture: 0.28, unfrozen_moisture: 0.07, permafrost_top: 4.2 m}
  readings: {xi: 10.4}
  factors: {model_factor: 1}
checks: {}
verdict: none
expect:
  insulation_temperature: -6.2 degC
  heat_of_thaw: 1.312416e+08 J/m^3
  time_parameter: 69.57394
  model_factor: 1.0
  depth_at_service_life: 4.2 m
  depth: 4.2 m
---
name: pipeline-thaw-branches-04
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 0.78 m, temperature: -0.1 degC, depth: 2.9 m, insulation_thickness: 0.03 m, insulation_conductivity: 0.046 W/(m*K)}
  structure: {service_life: 26 year}
  site: {ground_temperature: -3.9 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.3 W/(m*K), conductivity_frozen: 1.54 W/(m*K), heat_capacity_thawed: 3.1 MJ/(m^3*K), heat_capacity_frozen: 2.1 MJ/(m^3*K), dry_density: 1670 kg/m^3, moisture: 0.16, unfrozen_moisture: 0.08, permafrost_top: 7.8 m}
  factors: {model_factor: 1}
checks: {}
verdict: none
expect:
  insulation_temperature: -0.1486369 degC
  depth: 3.32 m
---
name: pipeline-thaw-branches-05
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 1.14 m, temperature: 4 degC, depth: 2.6 m}
  structure: {service_life: 37 year}
  site: {ground_temperature: -0.2 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.41 W/(m*K), conductivity_frozen: 2 W/(m*K), heat_capacity_thawed: 2.8 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1620 kg/m^3, moisture: 0.39, unfrozen_moisture: 0.05, permafrost_top: 11.4 m}
checks: {}
verdict: none
expect:
  insulation_temperature: 4 degC
  temperature_parameter: 0.0
  heat_of_thaw: 1.904078e+08 J/m^3
  time_parameter: 27.92429
  model_factor: 1.134587
  depth_at_service_life: 13.82781 m
  depth: 13.82781 m
---
name: pipeline-thaw-branches-06
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 0.61 m, temperature: 1.4 degC, depth: 1 m}
  structure: {service_life: 28 year}
  site: {ground_temperature: -2.5 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.2 W/(m*K), conductivity_frozen: 1.53 W/(m*K), heat_capacity_thawed: 2.6 MJ/(m^3*K), heat_capacity_frozen: 2.3 MJ/(m^3*K), dry_density: 1580 kg/m^3, moisture: 0.3, unfrozen_moisture: 0.04}
  readings: {xi: 7.3}
checks: {}
verdict: none
expect:
  insulation_temperature: 1.4 degC
  temperature_parameter: 1.832812
  heat_of_thaw: 1.451058e+08 J/m^3
  time_parameter: 31.3994
  model_factor: 1.139126
  depth_at_service_life: 1.771978 m
  depth: 2.2265 m
---
name: pipeline-thaw-branches-07
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: buried, diameter: 1.17 m, temperature: 2.8 degC, depth: 2.7 m, insulation_thickness: 0.14 m, insulation_conductivity: 0.05 W/(m*K)}
  structure: {service_life: 17 year}
  site: {ground_temperature: -5.7 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.56 W/(m*K), conductivity_frozen: 1.43 W/(m*K), heat_capacity_thawed: 3.2 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1670 kg/m^3, moisture: 0.4, unfrozen_moisture: 0.08, permafrost_top: 13 m}
checks: {}
verdict: none
expect:
  insulation_temperature: -3.399312 degC
  depth: 13 m
---
name: pipeline-thaw-branches-08
kind: permafrost.pipeline-thaw
input:
  pipe: {laying: surface, diameter: 0.24 m, temperature: 58 degC}
  structure: {service_life: 29 year}
  site: {ground_temperature: -0.9 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.89 W/(m*K), conductivity_frozen: 1.3 W/(m*K), heat_capacity_thawed: 2.5 MJ/(m^3*K), heat_capacity_frozen: 2 MJ/(m^3*K), dry_density: 1390 kg/m^3, moisture: 0.33, unfrozen_moisture: 0.04}
  readings: {alpha_p: 0.91, beta_p: 0.82}
checks: {}
verdict: none
expect:
  heat_of_thaw: 2.117779e+08 J/m^3
  equivalent_layer: 0 m
  depth: 22.27836 m
