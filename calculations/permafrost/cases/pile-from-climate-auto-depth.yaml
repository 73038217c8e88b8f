kind: permafrost.pile
origin: model-computed
input:
  structure: {type: building, width: 12 m, length: 36 m, position: corner, top_temperature: -3.5 degC, paved_apron: true}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K, summer_temperature: 12.5 degC, summer_duration: 155 day, winter_temperature: -26
      degC, winter_duration: 210 day, snow_depth: 0.2 m, snow_density: 180 kg/m^3}
  soils:
    IGE-1: {soil: sandy_loam, moisture: 0.24, dry_density: 1550 kg/m^3, plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7}
    IGE-2: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
    IGE-3: {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  layers:
  - {soil: IGE-1, bottom: 3.2 m}
  - {soil: IGE-2, bottom: 6.1 m}
  - {soil: IGE-3, bottom: 20 m}
  pile: {side: 0.35 m, depth: auto, installation: bored_grouted, hole_diameter: 0.6 m, grout: lime_sand, spacing: 1.5 m}
  load: {compression: 1400 kN}
expect:
  thaw_depth: {value: 3.5757 m, rel: 0.005}
  frozen_length: {value: 8.9243 m, rel: 0.005}
  freezing_point: {value: -0.12829 degC, abs: 0.01}
  conductivity_frozen: {value: 2.3796 W/(m*K), rel: 0.005}
  heat_capacity_frozen: {value: 2114100 J/(m^3*K), rel: 0.005}
  ground_temperature: {value: -1.086 degC, abs: 0.01}
  depth: {value: 12.5 m, rel: 0.005}
  equivalent_temperature: {value: -1.1118 degC, abs: 0.01}
  tip_temperature: {value: -1.472 degC, abs: 0.01}
  tip_resistance: {value: 1819.4 kPa, rel: 0.005}
  tip_force: {value: 222.88 kN, rel: 0.005}
  shaft_force: {value: 1957.1 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1.1, rel: 0.005}
  holding_force: {value: 1957.1 kN, rel: 0.005}
  gamma_t: {value: 0.69569, rel: 0.005}
  capacity: {value: 1668.2 kN, rel: 0.005}
  gamma_n: {value: 1.15, rel: 0.005}
  allowable_load: {value: 1450.6 kN, rel: 0.005}
  design_load: {value: 1400 kN, rel: 0.005}
  utilisation: {value: 0.9651, rel: 0.005}
  heave_force: {value: 440.02 kN, rel: 0.005}
  heave_demand: {value: 440.02 kN, rel: 0.005}
  heave_capacity: {value: 1779.1 kN, rel: 0.005}
verdict: pass
