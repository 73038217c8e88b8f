kind: permafrost.thaw-depth
origin: model-computed
input:
  structure: {width: 15 m, length: 45 m, indoor_temperature: 12 degC, floor_resistance: 0.9 m^2*K/W, service_life: 50 year, basement_depth: 3 m}
  site: {ground_temperature: -4 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.5 W/(m*K), conductivity_frozen: 1.75 W/(m*K), latent_heat: 105 MJ/m^3, thaw_depth: 2.1 m}
  limits: {perennial_thaw_depth: 15 m}
verdict: pass
expect:
  floor_parameter: {value: 0.09, rel: 0.01}
  model_factor: {value: 1.1109, rel: 0.01}
  temperature_parameter: {value: 0.36339, rel: 0.01}
  time_parameter: {value: 1.2014, rel: 0.01}
  k_n: {value: 0.92924, rel: 0.01}
  thaw_depth_centre: {value: 13.737 m, rel: 0.01}
  thaw_depth_edge: {value: 10.569 m, rel: 0.01}
  max_thaw_depth_centre: {value: 19.208 m, rel: 0.01}
  max_thaw_depth_edge: {value: 14.779 m, rel: 0.01}
