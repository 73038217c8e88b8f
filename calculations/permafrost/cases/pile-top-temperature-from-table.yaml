kind: permafrost.pile
origin: model-computed
input:
  structure: {type: building, width: 15 m, length: 36 m, position: edge, top_temperature: table}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, station: Якутск, mean_air_temperature: -9 degC}
  layers:
  - {soil: sandy_loam, moisture: 0.24, dry_density: 1550 kg/m^3, plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7}
  pile: {side: 0.3 m, depth: 9 m, installation: bored_grouted, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 600 kN}
expect:
  thaw_depth: {value: 1.8 m, rel: 0.005}
  frozen_length: {value: 7.2 m, rel: 0.005}
  freezing_point: {value: -0.15 degC, abs: 0.01}
  conductivity_frozen: {value: 1.902 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2273300 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -2.5 degC, abs: 0.01}
  top_temperature: {value: -1.6653 degC, abs: 0.01}
  depth: {value: 9 m, rel: 0.005}
  equivalent_temperature: {value: -1.6045 degC, abs: 0.01}
  tip_temperature: {value: -2.3192 degC, abs: 0.01}
  tip_resistance: {value: 1509.4 kPa, rel: 0.005}
  tip_force: {value: 135.84 kN, rel: 0.005}
  shaft_force: {value: 1332.1 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1.1, rel: 0.005}
  holding_force: {value: 1332.1 kN, rel: 0.005}
  gamma_t: {value: 0.72838, rel: 0.005}
  capacity: {value: 1176.2 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1022.7 kN, rel: 0.005}
  design_load: {value: 600 kN, rel: 0.005}
  utilisation: {value: 0.58666, rel: 0.005}
  heave_force: {value: 246.24 kN, rel: 0.005}
  heave_demand: {value: 246.24 kN, rel: 0.005}
  heave_capacity: {value: 1211 kN, rel: 0.005}
verdict: pass
