kind: machines.moulding
origin: model-computed
input:
  capacity: 0.9 tf
  falling_weight: 1.8 tf
  frame_weight: 2 tf
  frame_area: 0.73 m^2
  drop_height: 40 mm
  pad: {timber_thickness: 200 mm, rubber_thickness: 10 mm, rubber_modulus: 600 tf/m^2}
  ground: {soil: loam, liquidity_index: 0.4, deformation_modulus: 190 kgf/cm^2, conventional_resistance: 25 tf/m^2}
  base: {length: 2.34 m, width: 2.175 m, depth: 1.35 m}
  installation: {weight: 13.2 tf}
  neighbour_amplitudes: [0.3 mm, 0.25 mm]
expect:
  total_weight: {value: 17 tf, rel: 0.005}
  pressure: {value: 3.3402 tf/m^2, rel: 0.005}
  soil_resistance: {value: 22.168 tf/m^2, rel: 0.005}
  allowable_pressure: {value: 11.084 tf/m^2, rel: 0.005}
  compression_coefficient: {value: 5475.9 tf/m^3, rel: 0.005}
  stiffness_vertical: {value: 27870 tf/m, rel: 0.005}
  damping_ratio: {value: 0.6446, rel: 0.005}
  amplitude_sum: {value: 0.87058 mm, rel: 0.005}
  velocity: {value: 0.7973 m/s, rel: 0.005}
  pad_stiffness: {value: 35323 tf/m, rel: 0.005}
  pad_stress: {value: 94.771 tf/m^2, rel: 0.005}
  pad_frequency: {value: 301.97 1/s, rel: 0.005}
  frequency_vertical: {value: 126.82 1/s, rel: 0.005}
  frequency_ratio: {value: 2.3812, rel: 0.005}
  amplitude_translation: {value: 0.32058 mm, rel: 0.005}
  amplitude_rotation: {value: 0 mm, abs: 1.0e-06}
  amplitude: {value: 0.35367 mm, rel: 0.005}
  allowable_amplitude: {value: 0.5 mm, rel: 0.005}
verdict: pass
