kind: machines.hammer
origin: model-computed
input:
  process: forging
  falling_weight: 2 tf
  action: single
  drop_height: 1.2 m
  anvil_weight: 30 tf
  anvil_area: 3.2 m^2
  pad: {species: larch, thickness: 0.4 m}
  eccentricities: [0.3 m]
  under_anvil_thickness: 1.5 m
  min_under_anvil_thickness: 1.25 m
  ground: {soil: loam, liquidity_index: 0.35, deformation_modulus: 1800 tf/m^2, conventional_resistance: 24 tf/m^2, unit_weight: 1.8
      tf/m^3}
  base: {length: 5.4 m, width: 4.2 m, depth: 2.9 m}
  installation:
    parts:
    - {name: block, length: 5.4 m, width: 4.2 m, height: 2.9 m, level: 1.45 m, unit_weight: 2.4 tf/m^3}
    - {name: anvil pit, length: 2.2 m, width: 1.8 m, height: 1.4 m, offset_x: 0.3 m, level: 2.2 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {name: anvil, length: 2 m, width: 1.6 m, height: 1.2 m, offset_x: 0.3 m, level: 2.5 m, weight: 30 tf}
    - {name: frame, offset_x: -0.4 m, level: 4.6 m, weight: 18 tf}
expect:
  total_weight: {value: 192.55 tf, rel: 0.005}
  pressure: {value: 8.4897 tf/m^2, rel: 0.005}
  soil_resistance: {value: 28.164 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 14.082 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 3594.3 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 81518 tf/m, rel: 0.005}
  centroid_offset: {value: 0.0021079, rel: 0.005}
  damping_ratio: {value: 0.48575, rel: 0.005}
  gravity_centre_level: {value: 1.8562 m, rel: 0.005}
  inertia: {value: 69.016 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.97991, rel: 0.005}
  frequency_rocking: {value: 53.821 1/s, rel: 0.005}
  velocity: {value: 4.367 m/s, rel: 0.005}
  frequency_vertical: {value: 64.446 1/s, rel: 0.005}
  amplitude_translation: {value: 0.48576 mm, rel: 0.005}
  amplitude_rotation: {value: 0.087203 mm, rel: 0.005}
  pad_stress: {value: 122.06 tf/m^2, rel: 0.005}
  amplitude: {value: 0.57297 mm, rel: 0.005}
  allowable_amplitude: {value: 1.2 mm, rel: 0.005}
verdict: pass
