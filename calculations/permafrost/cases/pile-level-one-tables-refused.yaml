kind: permafrost.pile
origin: model-computed
input:
  responsibility: I
  structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
  site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
  climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
  layers:
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
  pile: {side: 0.3 m, depth: 9 m, installation: bored_grouted, hole_diameter: 0.5 m, grout: sand}
  load: {compression: 500 kN}
verdict: refused
