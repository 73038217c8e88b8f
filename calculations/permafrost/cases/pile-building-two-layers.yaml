kind: permafrost.pile
origin: model-computed
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4,
    bottom: 4.5 m}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {side: 0.3 m, depth: 9 m, installation: bored_grouted, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 800 kN}
expect:
  thaw_depth: {value: 1.8 m, rel: 0.005}
  frozen_length: {value: 7.2 m, rel: 0.005}
  freezing_point: {value: -0.1375 degC, abs: 0.01}
  conductivity_frozen: {value: 2.2925 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2147100 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -2.5 degC, abs: 0.01}
  depth: {value: 9 m, rel: 0.005}
  equivalent_temperature: {value: -1.8523 degC, abs: 0.01}
  tip_temperature: {value: -2.6818 degC, abs: 0.01}
  tip_resistance: {value: 2089.1 kPa, rel: 0.005}
  tip_force: {value: 188.02 kN, rel: 0.005}
  shaft_force: {value: 1584.2 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 1584.2 kN, rel: 0.005}
  gamma_t: {value: 0.75694, rel: 0.005}
  capacity: {value: 1341.5 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1166.5 kN, rel: 0.005}
  design_load: {value: 800 kN, rel: 0.005}
  utilisation: {value: 0.68581, rel: 0.005}
  heave_force: {value: 198.72 kN, rel: 0.005}
  heave_demand: {value: 198.72 kN, rel: 0.005}
  heave_capacity: {value: 1440.2 kN, rel: 0.005}
verdict: pass
