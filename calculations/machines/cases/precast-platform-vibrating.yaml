kind: machines.precast-platform
origin: model-computed
input:
  moving_weight: 12 tf
  allowable_amplitude: 0.009 mm
  ground: {soil: sandy_loam, liquidity_index: 0.3, deformation_modulus: 1600 tf/m^2, conventional_resistance: 22 tf/m^2}
  base: {length: 7 m, width: 3.6 m, depth: 1.6 m}
  installation: {weight: 92 tf, gravity_centre_level: 0.8 m, inertia: 40 tf*m*s^2}
  machine_type: vibrating
  speed_rpm: 2900
  eccentric_moment: 0.0045 tf*m
  spring_stiffness: 2400 tf/m
  eccentricity: 0.15 m
expect:
  total_weight: {value: 104 tf, rel: 0.005}
  pressure: {value: 4.127 tf/m^2, rel: 0.005}
  soil_resistance: {value: 22.374 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 11.187 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 3129.5 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 78863 tf/m, rel: 0.005}
  damping_ratio: {value: 0.34457, rel: 0.005}
  gravity_centre_level: {value: 0.8 m, rel: 0.005}
  inertia: {value: 40 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.15005, rel: 0.005}
  frequency_rocking: {value: 118.32 1/s, rel: 0.005}
  platform_frequency: {value: 44.294 1/s, rel: 0.005}
  dynamic_force: {value: 0.9 tf, rel: 0.005}
  amplitude_translation: {value: 0.0011097 mm, rel: 0.005}
  amplitude_rotation: {value: 0.0001524 mm, rel: 0.005}
  frequency_vertical: {value: 91.702 1/s, rel: 0.005}
  amplitude: {value: 0.0012621 mm, rel: 0.005}
  allowable_amplitude: {value: 0.009 mm, rel: 0.005}
verdict: pass
