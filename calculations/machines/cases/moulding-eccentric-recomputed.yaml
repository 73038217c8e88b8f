kind: machines.moulding
origin: model-computed from the data of the second printed example of section 5, with no forced value
input:
  capacity: 17 tf
  falling_weight: 40 tf
  frame_weight: 65 tf
  frame_area: 10.2 m^2
  drop_height: 60 mm
  eccentricity: 1.56 m
  pad: {timber_thickness: 600 mm, rubber_thickness: 60 mm, rubber_modulus: 230 tf/m^2}
  ground: {soil: clay, liquidity_index: 0, deformation_modulus: 5000 tf/m^2, conventional_resistance: 60 tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 12 m, width: 9.4 m, depth: 6 m}
  installation: {weight: 1200 tf, gravity_centre_level: 2.46 m, inertia: 1605 tf*m*s^2}
expect:
  total_weight: {value: 1305 tf, rel: 0.005}
  pressure: {value: 11.569 tf/m^2, rel: 0.005}
  soil_resistance: {value: 86.28 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 43.14 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 9733.1 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 1097900 tf/m, rel: 0.005}
  damping_ratio: {value: 0.2058, rel: 0.005}
  dynamic_force: {value: 235.3 tf, rel: 0.005}
  gravity_centre_level: {value: 2.46 m, rel: 0.005}
  inertia: {value: 1605 tf*m*s^2, rel: 0.005}
  inertia_ratio: {value: 0.46122, rel: 0.005}
  frequency_rocking: {value: 105.99 1/s, rel: 0.005}
  velocity: {value: 0.97649 m/s, rel: 0.005}
  pad_stiffness: {value: 37380 tf/m, rel: 0.005}
  pad_stress: {value: 36.126 tf/m^2, rel: 0.005}
  pad_frequency: {value: 59.097 1/s, rel: 0.005}
  frequency_vertical: {value: 90.847 1/s, rel: 0.005}
  frequency_ratio: {value: 0.65051, rel: 0.005}
  amplitude_translation: {value: 0.32343 mm, rel: 0.005}
  amplitude_rotation: {value: 0.13809 mm, rel: 0.005}
  amplitude: {value: 0.46152 mm, rel: 0.005}
  allowable_amplitude: {value: 0.5 mm, rel: 0.005}
verdict: pass
