kind: permafrost.pipeline-thaw
origin: model-computed
input:
  pipe: {laying: surface, diameter: 1.02 m, insulation_thickness: 0.1 m, insulation_conductivity: 0.035 W/(m*K), temperature: 20 degC}
  structure: {service_life: 30 year}
  site: {ground_temperature: -0.7 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.45 W/(m*K), conductivity_frozen: 1.65 W/(m*K), heat_capacity_thawed: 3.0 MJ/(m^3*K), heat_capacity_frozen: 2.2 MJ/(m^3*K), dry_density: 1450 kg/m^3, moisture: 0.28, unfrozen_moisture: 0.08}
  readings: {alpha_p: 0.95, beta_p: 0.8}
verdict: none
expect:
  heat_of_thaw: {value: 130.79 MJ/m^3, rel: 0.01}
  equivalent_layer: {value: 4.1429 m, rel: 0.01}
  depth: {value: 12.381 m, rel: 0.01}
