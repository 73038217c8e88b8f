kind: permafrost.pipeline-thaw
origin: model-computed
input:
  pipe: {laying: buried, diameter: 1.42 m, depth: 1.8 m, temperature: -3 degC}
  structure: {service_life: 30 year}
  site: {ground_temperature: -0.3 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.45 W/(m*K), conductivity_frozen: 1.65 W/(m*K), heat_capacity_thawed: 3.0 MJ/(m^3*K), heat_capacity_frozen: 2.2 MJ/(m^3*K), dry_density: 1450 kg/m^3, moisture: 0.28, unfrozen_moisture: 0.08, permafrost_top: 12 m}
verdict: none
expect:
  insulation_temperature: {value: -3 degC, abs: 0.02}
  heat_of_thaw: {value: 135.93 MJ/m^3, rel: 0.01}
  time_parameter: {value: 16.016, rel: 0.01}
  model_factor: {value: 1.1134, rel: 0.01}
  depth_at_service_life: {value: 8.1624 m, rel: 0.01}
  depth: {value: 8.1624 m, rel: 0.01}
