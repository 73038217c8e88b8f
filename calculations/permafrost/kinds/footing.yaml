structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -6 degC}
site: {ground_temperature: -4 degC, thaw_depth: 1.5 m}
climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
layers:
  - {soil: sandy_loam, bottom: 1.2 m, liquidity_index: 0.3}
  - {soil: loam, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
footing: {length: 1.8 m, width: 1.4 m, depth: 3.5 m, step_height: 0.4 m, column_side: 0.4 m, tensile_capacity: 320 kN, friction_angle: 14 deg, cohesion: 40 kPa}
load: {compression: 1000 kN, moment_along_length: 360 kN*m, shear: 60 kN}
