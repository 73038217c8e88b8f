kind: permafrost.ground-temperature
origin: model-computed
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {conductivity_frozen: 1.8 W/(m*K), heat_capacity_frozen: 2200000 J/(m^3*K), ground_temperature: -2.5 degC, thaw_depth: 1.8 m, freezing_point: -0.2 degC}
  depth: 8 m
expect:
  thaw_depth: {value: 1.8 m, rel: 0.005}
  frozen_length: {value: 6.2 m, rel: 0.005}
  max_temperature: {value: -2.4101 degC, abs: 0.01}
  tip_temperature: {value: -2.6901 degC, abs: 0.01}
  equivalent_temperature: {value: -1.873 degC, abs: 0.01}
  alpha_m: {value: 0.8799, rel: 0.005}
  alpha_z: {value: 0.9799, rel: 0.005}
  alpha_e: {value: 0.64845, rel: 0.005}
verdict: none
