kind: permafrost.pile-load-test
origin: model-computed
input:
  responsibility: I
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4, bottom: 4.5 m}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
  pile: {side: 0.3 m, depth: 9 m, installation: bored_grouted, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 800 kN}
  test:
    resistance: 1350 kN
    thaw_depth: 1.6 m
    temperature_profile:
    - {depth: 1.6 m, temperature: -0.2 degC}
    - {depth: 4 m, temperature: -1.3 degC}
    - {depth: 10 m, temperature: -2.4 degC}
expect:
  design_table_capacity: {value: 1772.2 kN, rel: 0.005}
  test_table_capacity: {value: 1544.9 kN, rel: 0.005}
  transfer_factor: {value: 1.1472, rel: 0.005}
  gamma_t: {value: 0.75694, rel: 0.005}
  capacity: {value: 1065.7 kN, rel: 0.005}
  allowable_load: {value: 888.07 kN, rel: 0.005}
  design_load: {value: 800 kN, rel: 0.005}
  utilisation: {value: 0.90083, rel: 0.005}
verdict: pass
