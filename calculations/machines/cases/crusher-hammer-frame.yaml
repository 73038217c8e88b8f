kind: machines.crusher
origin: model-computed
input:
  crusher_type: hammer
  speed_rpm: 490
  foundation_height: 5.5 m
  crushers:
  - {force: 0.95 tf}
  ground: {soil: sand_medium, moisture: low, deformation_modulus: 3000 tf/m^2, conventional_resistance: 40 tf/m^2, unit_weight: 1.7 tf/m^3}
  base: {length: 6 m, width: 7 m, depth: 2.5 m}
  installation: {weight: 250 tf}
  hammer_weight: 0.07 tf
  hammer_radius: 0.55 m
  bearing_distance: 1.6 m
  frame:
    top_weight: 95 tf
    top_length: 6 m
    frames:
    - {offset: -2.4 m, height: 4.2 m, span: 3.6 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0341 m^4, beam_inertia: 0.0667 m^4}
    - {offset: 2.4 m, height: 4.2 m, span: 3.6 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0341 m^4, beam_inertia: 0.0667 m^4}
expect:
  total_weight: {value: 250 tf, rel: 0.005}
  pressure: {value: 5.9524 tf/m^2, rel: 0.005}
  soil_resistance: {value: 65.213 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 52.17 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 4463.9 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 187480 tf/m, rel: 0.005}
  damping_ratio: {value: 0.28691, rel: 0.005}
  stiffness_horizontal: {value: 18155 tf/m, rel: 0.005}
  stiffness_twist: {value: 231270 tf*m, rel: 0.005}
  damping_horizontal: {value: 0.11253, rel: 0.005}
  damping_twist: {value: 0.056282, rel: 0.005}
  frequency_horizontal: {value: 43.299 1/s, rel: 0.005}
  frequency_twist: {value: 81.448 1/s, rel: 0.005}
  amplitude_horizontal: {value: 0.10654 mm, rel: 0.005}
  amplitude_single: {value: 0.11523 mm, rel: 0.005}
  design_force: {value: 41.555 tf, rel: 0.005}
  amplitude: {value: 0.11523 mm, rel: 0.005}
  allowable_amplitude: {value: 0.1275 mm, rel: 0.005}
verdict: pass
