kind: permafrost.pile
origin: model-computed
input:
  structure: {type: building, width: 4 m, length: 18 m, position: centre, top_temperature: -5 degC}
  site: {ground_temperature: -1.4 degC, thaw_depth: 2 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3, bottom: 6 m}
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  pile: {side: 0.3 m, depth: 14 m, installation: bored_grouted, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 900 kN}
expect:
  thaw_depth: {value: 1.6 m, rel: 0.005}
  frozen_length: {value: 12.4 m, rel: 0.005}
  freezing_point: {value: -0.16452 degC, abs: 0.01}
  conductivity_frozen: {value: 2.0134 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2323300 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -1.4 degC, abs: 0.01}
  depth: {value: 14 m, rel: 0.005}
  equivalent_temperature: {value: -1.5435 degC, abs: 0.01}
  tip_temperature: {value: -1.8129 degC, abs: 0.01}
  tip_resistance: {value: 1313.9 kPa, rel: 0.005}
  tip_force: {value: 118.25 kN, rel: 0.005}
  shaft_force: {value: 2262.1 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 2262.1 kN, rel: 0.005}
  gamma_t: {value: 0.70979, rel: 0.005}
  capacity: {value: 1689.5 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1469.2 kN, rel: 0.005}
  design_load: {value: 900 kN, rel: 0.005}
  utilisation: {value: 0.61259, rel: 0.005}
  heave_force: {value: 226.56 kN, rel: 0.005}
  heave_demand: {value: 226.56 kN, rel: 0.005}
  heave_capacity: {value: 2056.5 kN, rel: 0.005}
verdict: pass
