kind: permafrost.footing
origin: model-computed
input:
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -6 degC}
  site: {ground_temperature: -4 degC, thaw_depth: 1.5 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  footing: {length: 1.8 m, width: 1.4 m, depth: 3.5 m, step_height: 0.4 m, column_side: 0.4 m, tensile_capacity: 320 kN}
  load: {compression: 900 kN, moment_along_length: 300 kN*m}
expect:
  thaw_depth: {value: 1.5 m, rel: 0.005}
  base_temperature: {value: -2.5464 degC, abs: 0.01}
  base_resistance: {value: 909.28 kPa, rel: 0.005}
  adfreeze_resistance: {value: 174.18 kPa, rel: 0.005}
  gamma_t: {value: 0.76814, rel: 0.005}
  adfreeze_moment: {value: 221.56 kN*m, rel: 0.005}
  eccentricity_along_length: {value: 0.087156 m, rel: 0.005}
  eccentricity_along_width: {value: 0 m, abs: 0.001}
  capacity: {value: 1589.6 kN, rel: 0.005}
  allowable_load: {value: 1382.3 kN, rel: 0.005}
  design_load: {value: 900 kN, rel: 0.005}
  utilisation: {value: 0.65109, rel: 0.005}
  heave_force: {value: 228 kN, rel: 0.005}
  heave_demand: {value: 228 kN, rel: 0.005}
  holding_force: {value: 1710.2 kN, rel: 0.005}
  heave_capacity: {value: 1554.7 kN, rel: 0.005}
  tear_force: {value: 228 kN, rel: 0.005}
verdict: pass
