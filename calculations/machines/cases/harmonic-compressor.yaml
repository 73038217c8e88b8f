kind: machines.harmonic
origin: model-computed
input:
  speed_rpm: 375
  horizontal_force: 3.2 tf
  force_level: 3 m
  vertical_force: 2.5 tf
  eccentricity: 0.4 m
  foundation_height: 2.2 m
  machine_service_factor: 1.0
  soil_service_factor: 1.0
  allowable_amplitude: 0.16 mm
  ground: {soil: loam, liquidity_index: 0.3, deformation_modulus: 2000 tf/m^2, conventional_resistance: 25 tf/m^2}
  base: {length: 6 m, width: 4 m, depth: 2 m}
  installation:
    parts:
    - {name: block, length: 6 m, width: 4 m, height: 2.2 m, level: 1.1 m, unit_weight: 2.4 tf/m^3}
    - {name: compressor, offset_x: 0.3 m, level: 3 m, weight: 16 tf}
expect:
  total_weight: {value: 142.72 tf, rel: 0.005}
  pressure: {value: 5.9467 tf/m^2, rel: 0.005}
  soil_resistance: {value: 28.75 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 28.75 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 3949.2 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 94781 tf/m, rel: 0.005}
  centroid_offset: {value: 0.0056054, rel: 0.005}
  damping_ratio: {value: 0.28705, rel: 0.005}
  gravity_centre_level: {value: 1.313 m, rel: 0.005}
  inertia: {value: 49.32 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.50854, rel: 0.005}
  frequency_rocking: {value: 87.412 1/s, rel: 0.005}
  frequency_horizontal: {value: 67.531 1/s, rel: 0.005}
  frequency_first: {value: 59.453 1/s, rel: 0.005}
  frequency_second: {value: 121.95 1/s, rel: 0.005}
  frequency_vertical: {value: 80.715 1/s, rel: 0.005}
  amplitude_horizontal: {value: 0.15043 mm, rel: 0.005}
  amplitude_vertical: {value: 0.11799 mm, rel: 0.005}
  amplitude_translation: {value: 0.032489 mm, rel: 0.005}
  amplitude_rotation: {value: 0.085498 mm, rel: 0.005}
  amplitude: {value: 0.15043 mm, rel: 0.005}
  allowable_amplitude: {value: 0.16 mm, rel: 0.005}
verdict: pass
