kind: permafrost.pile
origin: model-computed
input:
  structure: {type: line_support, cap: high_cap}
  site: {ground_temperature: -1.4 degC, thaw_depth: 2.2 m}
  factors: {gamma_t: 0.8}
  layers:
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.6}
  pile: {diameter: 325 mm, depth: 6 m, installation: bored_driven, hole_diameter: 0.3 m, surface: steel}
  load: {compression: 90 kN, holding: 20 kN, uplift: 85 kN}
expect:
  thaw_depth: {value: 2.2 m, rel: 0.005}
  frozen_length: {value: 3.8 m, rel: 0.005}
  freezing_point: {value: -0.2 degC, abs: 0.01}
  conductivity_frozen: {value: 1.6533 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2532800 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -1.4 degC, abs: 0.01}
  depth: {value: 6 m, rel: 0.005}
  equivalent_temperature: {value: -0.82309 degC, abs: 0.01}
  tip_temperature: {value: -1.2233 degC, abs: 0.01}
  tip_resistance: {value: 919.13 kPa, rel: 0.005}
  tip_force: {value: 76.249 kN, rel: 0.005}
  shaft_force: {value: 233.15 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 0.9, rel: 0.005}
  holding_force: {value: 233.15 kN, rel: 0.005}
  gamma_t: {value: 0.8, rel: 0.005}
  capacity: {value: 222.77 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 193.71 kN, rel: 0.005}
  design_load: {value: 90 kN, rel: 0.005}
  utilisation: {value: 0.46461, rel: 0.005}
  heave_force: {value: 166.67 kN, rel: 0.005}
  heave_demand: {value: 233.67 kN, rel: 0.005}
  heave_capacity: {value: 211.96 kN, rel: 0.005}
verdict: fail
