kind: permafrost.thaw-depth
origin: model-computed
input:
  structure: {width: 18 m, length: 30 m, indoor_temperature: 18 degC, floor_resistance: 0.9 m^2*K/W, service_life: 50 year}
  site: {ground_temperature: -2.5 degC, freezing_point: -0.2 degC, conductivity_thawed: 1.5 W/(m*K), conductivity_frozen: 1.75 W/(m*K), latent_heat: 105 MJ/m^3, thaw_depth: 2.1 m, permafrost_top: 6 m}
verdict: none
expect:
  floor_parameter: {value: 0.075, rel: 0.01}
  time_parameter: {value: 1.0581, rel: 0.01}
  k_n: {value: 0.95178, rel: 0.01}
  thaw_depth_centre: {value: 21.889 m, rel: 0.01}
  thaw_depth_edge: {value: 18.466 m, rel: 0.01}
