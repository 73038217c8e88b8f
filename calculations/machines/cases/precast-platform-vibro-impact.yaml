kind: machines.precast-platform
origin: model-computed
input:
  moving_weight: 12 tf
  allowable_amplitude: 0.1 mm
  ground: {soil: sandy_loam, liquidity_index: 0.3, deformation_modulus: 1600 tf/m^2, conventional_resistance: 22 tf/m^2}
  base: {length: 7 m, width: 3.6 m, depth: 1.6 m}
  installation: {weight: 92 tf, gravity_centre_level: 0.8 m, inertia: 40 tf*m*s^2}
  machine_type: vibro_impact
  vibrator_force: 14 tf
  speed_rpm: 1450
expect:
  total_weight: {value: 104 tf, rel: 0.005}
  pressure: {value: 4.127 tf/m^2, rel: 0.005}
  soil_resistance: {value: 22.374 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 11.187 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 3129.5 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 78863 tf/m, rel: 0.005}
  damping_ratio: {value: 0.70394, rel: 0.005}
  velocity: {value: 0.075172 m/s, rel: 0.005}
  frequency_vertical: {value: 91.702 1/s, rel: 0.005}
  amplitude: {value: 0.073721 mm, rel: 0.005}
  allowable_amplitude: {value: 0.1 mm, rel: 0.005}
verdict: pass
