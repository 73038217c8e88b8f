kind: machines.crusher
origin: model-computed
input:
  crusher_type: jaw
  speed_rpm: 170
  foundation_height: 5.5 m
  crushers:
  - {force: 6 tf, level: 6.7 m}
  ground: {soil: sand_medium, moisture: low, deformation_modulus: 3000 tf/m^2, conventional_resistance: 40 tf/m^2, unit_weight: 1.7 tf/m^3}
  base: {length: 9 m, width: 5.5 m, depth: 2.5 m}
  installation:
    parts:
    - {name: slab, length: 9 m, width: 5.5 m, height: 1.2 m, level: 0.6 m, unit_weight: 2.5 tf/m^3}
    - {name: left wall, length: 6.5 m, width: 0.9 m, height: 4.3 m, offset_y: -1.5 m, level: 3.35 m, unit_weight: 2.5 tf/m^3}
    - {name: right wall, length: 6.5 m, width: 0.9 m, height: 4.3 m, offset_y: 1.5 m, level: 3.35 m, unit_weight: 2.5 tf/m^3}
    - {name: crusher, offset_x: 0.4 m, level: 6.6 m, weight: 75 tf}
expect:
  total_weight: {value: 349.27 tf, rel: 0.005}
  pressure: {value: 7.0561 tf/m^2, rel: 0.005}
  soil_resistance: {value: 62.712 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 50.17 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 4348.4 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 215250 tf/m, rel: 0.005}
  centroid_offset: {value: 0.0095436, rel: 0.005}
  damping_ratio: {value: 0.26352, rel: 0.005}
  gravity_centre_level: {value: 2.8787 m, rel: 0.005}
  inertia: {value: 357.17 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.82604, rel: 0.005}
  frequency_rocking: {value: 66.737 1/s, rel: 0.005}
  frequency_horizontal: {value: 65.053 1/s, rel: 0.005}
  frequency_first: {value: 50.935 1/s, rel: 0.005}
  frequency_second: {value: 115.18 1/s, rel: 0.005}
  amplitude_horizontal: {value: 0.13127 mm, rel: 0.005}
  amplitude_single: {value: 0.13127 mm, rel: 0.005}
  design_force: {value: 9.36 tf, rel: 0.005}
  amplitude: {value: 0.13127 mm, rel: 0.005}
  allowable_amplitude: {value: 0.3 mm, rel: 0.005}
verdict: pass
