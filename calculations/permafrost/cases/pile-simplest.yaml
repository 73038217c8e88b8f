kind: permafrost.pile
origin: model-computed
input:
  structure: {type: open}
  site: {ground_temperature: -3.2 degC, thaw_depth: 2 m, conductivity_frozen: 2 W/(m*K), heat_capacity_frozen: 2000000 J/(m^3*K)}
  layers:
  - {soil: loam}
  factors: {gamma_t: 1.0}
  pile: {side: 0.3 m, depth: 8 m, installation: driven}
  load: {compression: 900 kN}
expect:
  thaw_depth: {value: 2 m, rel: 0.005}
  frozen_length: {value: 6 m, rel: 0.005}
  freezing_point: {value: -0.2 degC, abs: 0.01}
  conductivity_frozen: {value: 2 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2000000 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -3.2 degC, abs: 0.01}
  depth: {value: 8 m, rel: 0.005}
  equivalent_temperature: {value: -2.03 degC, abs: 0.01}
  tip_temperature: {value: -3.05 degC, abs: 0.01}
  tip_resistance: {value: 1403 kPa, rel: 0.005}
  tip_force: {value: 126.27 kN, rel: 0.005}
  shaft_force: {value: 1093 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 1093 kN, rel: 0.005}
  gamma_t: {value: 1, rel: 0.005}
  capacity: {value: 1219.2 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1060.2 kN, rel: 0.005}
  design_load: {value: 900 kN, rel: 0.005}
  utilisation: {value: 0.8489, rel: 0.005}
  heave_force: {value: 264 kN, rel: 0.005}
  heave_demand: {value: 264 kN, rel: 0.005}
  heave_capacity: {value: 993.6 kN, rel: 0.005}
verdict: pass
