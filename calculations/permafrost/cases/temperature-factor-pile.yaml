kind: permafrost.temperature-factor
origin: model-computed
input:
  foundation:
    type: pile
    frozen_length: 7 m
  climate:
    station: Якутск
    air_amplitude: 30.5 K
  structure:
    type: building
    top_temperature: -3.2 degC
    service_life: 50 year
  equivalent_temperature: -2.1 degC
  site:
    freezing_point: -0.2 degC
    heat_capacity_frozen: 2.1 MJ/(m^3*K)
    conductivity_frozen: 1.8 W/(m*K)
expect:
  damping:
    value: 0.59757
    rel: 0.01
  variation:
    value: 0.09097
    rel: 0.01
  gamma_t:
    value: 0.79163
    rel: 0.01
verdict: none
