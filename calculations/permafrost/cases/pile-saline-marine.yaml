kind: permafrost.pile
origin: model-computed
input:
  responsibility: III
  structure: {type: building, width: 12 m, length: 36 m, position: centre, top_temperature: -5 degC}
  site: {ground_temperature: -4.5 degC, thaw_depth: 1.3 m}
  climate: {air_amplitude: 17 K, air_deviation: 1.39 K}
  layers:
  - {soil: sandy_loam, moisture: 0.24, dry_density: 1550 kg/m^3, plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7,
    bottom: 4 m, salinity_percent: 0.25, salinity_type: marine, salinity_grade: weak}
  - {soil: clay, moisture: 0.33, dry_density: 1400 kg/m^3, plastic_limit: 0.23, plasticity_index: 0.19, liquidity_index: 0.2,
    salinity_percent: 0.6, salinity_type: marine, salinity_grade: medium}
  pile: {side: 0.3 m, depth: 11 m, installation: bored_grouted, hole_diameter: 0.55 m, grout: sand}
  load: {compression: 450 kN}
expect:
  thaw_depth: {value: 1.04 m, rel: 0.005}
  frozen_length: {value: 9.96 m, rel: 0.005}
  freezing_point: {value: -1.0581 degC, abs: 0.01}
  conductivity_frozen: {value: 1.6751 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2568300 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -4.5 degC, abs: 0.01}
  depth: {value: 11 m, rel: 0.005}
  equivalent_temperature: {value: -3.9655 degC, abs: 0.01}
  tip_temperature: {value: -4.748 degC, abs: 0.01}
  tip_resistance: {value: 756.46 kPa, rel: 0.005}
  tip_force: {value: 68.081 kN, rel: 0.005}
  shaft_force: {value: 1205.6 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 1205.6 kN, rel: 0.005}
  gamma_t: {value: 0.8591, rel: 0.005}
  capacity: {value: 1094.3 kN, rel: 0.005}
  gamma_n: {value: 1.1, rel: 0.005}
  allowable_load: {value: 994.79 kN, rel: 0.005}
  design_load: {value: 450 kN, rel: 0.005}
  utilisation: {value: 0.45236, rel: 0.005}
  heave_force: {value: 161.24 kN, rel: 0.005}
  heave_demand: {value: 161.24 kN, rel: 0.005}
  heave_capacity: {value: 1096 kN, rel: 0.005}
verdict: pass
