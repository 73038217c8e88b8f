structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
load: {compression: 800 kN}
test:
  resistance: 1350 kN
  thaw_depth: 1.6 m
  temperature_profile:
    - {depth: 1.6 m, temperature: -0.2 degC}
    - {depth: 4 m, temperature: -1.3 degC}
    - {depth: 10 m, temperature: -2.4 degC}
