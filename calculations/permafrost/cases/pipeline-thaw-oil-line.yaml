kind: permafrost.pipeline-thaw
origin: model-computed
input:
  pipe: {laying: buried, diameter: 1.02 m, depth: 1.6 m, insulation_thickness: 0.05 m, insulation_conductivity: 0.035 W/(m*K), temperature: 45 degC}
  structure: {service_life: 30 year}
  site: {ground_temperature: -0.7 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.45 W/(m*K), conductivity_frozen: 1.65 W/(m*K), heat_capacity_thawed: 3.0 MJ/(m^3*K), heat_capacity_frozen: 2.2 MJ/(m^3*K), dry_density: 1450 kg/m^3, moisture: 0.28, unfrozen_moisture: 0.08}
verdict: none
expect:
  insulation_temperature: {value: 13.25 degC, abs: 0.02}
  heat_of_thaw: {value: 118.51 MJ/m^3, rel: 0.01}
  temperature_parameter: {value: 0.042302, rel: 0.01}
  time_parameter: {value: 124.12, rel: 0.01}
  model_factor: {value: 1.1932, rel: 0.01}
  depth_at_service_life: {value: 11.929 m, rel: 0.01}
  depth: {value: 11.929 m, rel: 0.01}
