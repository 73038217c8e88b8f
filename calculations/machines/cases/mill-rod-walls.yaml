kind: machines.mill
origin: model-computed
input:
  mill_type: rod
  drum_diameter: 3.2 m
  speed_rpm: 14.5
  charge_weight: 85 tf
  gearbox: true
  foundation_height: 6 m
  axis_level: 7.6 m
  drum_class: short
  support_weight: 70 tf
  ground: {soil: clay, liquidity_index: 0.2, deformation_modulus: 3000 tf/m^2, conventional_resistance: 35 tf/m^2, unit_weight: 1.9 tf/m^3}
  base: {length: 10 m, width: 12 m, depth: 2.5 m}
  installation: {weight: 1050 tf, gravity_centre_level: 3.1 m, inertia: 1450 tf*m*s^2}
expect:
  total_weight: {value: 1050 tf, rel: 0.005}
  pressure: {value: 8.75 tf/m^2, rel: 0.005}
  soil_resistance: {value: 50.892 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 40.714 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 5799 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 695880 tf/m, rel: 0.005}
  damping_ratio: {value: 0.23664, rel: 0.005}
  gravity_centre_level: {value: 3.1 m, rel: 0.005}
  inertia: {value: 1450 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.70937, rel: 0.005}
  frequency_rocking: {value: 68.396 1/s, rel: 0.005}
  frequency_horizontal: {value: 67.462 1/s, rel: 0.005}
  frequency_first: {value: 52.971 1/s, rel: 0.005}
  frequency_second: {value: 113.89 1/s, rel: 0.005}
  design_force: {value: 9.1 tf, rel: 0.005}
  intensity: {value: 0.72333 tf*s^0.5, rel: 0.005}
  amplitude: {value: 0.068091 mm, rel: 0.005}
  allowable_amplitude: {value: 0.1 mm, rel: 0.005}
verdict: pass
