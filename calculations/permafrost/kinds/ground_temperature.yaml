structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
layers:
  - {soil: loam, bottom: 4.5 m, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12}
  - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
depth: 8 m
loading: {temperature: -1.4 degC, soil: loam}
