kind: permafrost.pile
origin: model-computed
input:
  structure: {type: bridge, support: pier_columns}
  site:
    thaw_depth: 2 m
    temperature_profile:
    - {depth: 2.4 m, temperature: -0.2 degC}
    - {depth: 6 m, temperature: -1.4 degC}
    - {depth: 12 m, temperature: -2 degC}
  layers:
  - {soil: sandy_loam, bottom: 5 m}
  - {soil: sand_medium}
  pile: {diameter: 0.8 m, depth: 12 m, installation: bored_grouted, hole_diameter: 1 m, grout: lime_sand}
  load: {compression: 3000 kN, short_term: 900 kN, bridge_traffic: road, holding: 500 kN}
expect:
  thaw_depth: {value: 2.4 m, rel: 0.005}
  frozen_length: {value: 9.6 m, rel: 0.005}
  depth: {value: 12 m, rel: 0.005}
  equivalent_temperature: {value: -1.3625 degC, abs: 0.01}
  tip_temperature: {value: -2 degC, abs: 0.01}
  tip_resistance: {value: 2500 kPa, rel: 0.005}
  tip_force: {value: 1256.6 kN, rel: 0.005}
  shaft_force: {value: 4230.2 kN, rel: 0.005}
  talik_force: {value: 0 kN, abs: 0.001}
  gamma_c: {value: 1, rel: 0.005}
  holding_force: {value: 4230.2 kN, rel: 0.005}
  gamma_t: {value: 1, rel: 0.005}
  capacity: {value: 5486.8 kN, rel: 0.005}
  gamma_n: {value: 1.4, rel: 0.005}
  allowable_load: {value: 3919.1 kN, rel: 0.005}
  design_load: {value: 2700 kN, rel: 0.005}
  utilisation: {value: 0.68893, rel: 0.005}
  heave_force: {value: 615.25 kN, rel: 0.005}
  heave_demand: {value: 165.25 kN, rel: 0.005}
  heave_capacity: {value: 3254 kN, rel: 0.005}
verdict: pass
