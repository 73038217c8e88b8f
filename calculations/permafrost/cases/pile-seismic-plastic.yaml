kind: permafrost.pile
origin: model-computed
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -1.2 degC, thaw_depth: 2 m}
  factors: {gamma_t: 0.85}
  seismic: {intensity: 8, no_adfreeze_depth: 4.5 m}
  layers:
  - {soil: clay, moisture: 0.33, dry_density: 1400 kg/m^3, plastic_limit: 0.23, plasticity_index: 0.19, liquidity_index: 0.2,
    bottom: 7 m}
  - {soil: sandy_loam, moisture: 0.24, dry_density: 1550 kg/m^3, plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7}
  pile: {side: 0.35 m, depth: 11 m, installation: driven}
  load: {compression: 600 kN}
expect:
  thaw_depth: {value: 2 m, rel: 0.005}
  frozen_length: {value: 9 m, rel: 0.005}
  freezing_point: {value: -0.20556 degC, abs: 0.01}
  conductivity_frozen: {value: 1.767 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2595000 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -1.2 degC, abs: 0.01}
  depth: {value: 11 m, rel: 0.005}
  equivalent_temperature: {value: -1.4739 degC, abs: 0.01}
  tip_temperature: {value: -1.7051 degC, abs: 0.01}
  tip_resistance: {value: 1421 kPa, rel: 0.005}
  tip_force: {value: 174.07 kN, rel: 0.005}
  shaft_force: {value: 1217.2 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 1575.8 kN, rel: 0.005}
  gamma_t: {value: 0.85, rel: 0.005}
  capacity: {value: 1182.6 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1028.3 kN, rel: 0.005}
  design_load: {value: 600 kN, rel: 0.005}
  utilisation: {value: 0.58348, rel: 0.005}
  heave_force: {value: 196 kN, rel: 0.005}
  heave_demand: {value: 196 kN, rel: 0.005}
  heave_capacity: {value: 1432.5 kN, rel: 0.005}
verdict: pass
