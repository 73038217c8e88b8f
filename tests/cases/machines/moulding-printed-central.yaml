kind: machines.moulding
origin: NIIOSP Guide, section 5, first printed example, with its resistance, damping, pad stress and amplitude
  corrected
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
expect:
  pressure: {value: 3.3 tf/m^2, rel: 0.02}
  soil_resistance: {value: 22.2 tf/m^2, rel: 0.01}
  compression_coefficient: {value: 5500 tf/m^3, rel: 0.01}
  stiffness_vertical: {value: 28000 tf/m, rel: 0.01}
  damping_ratio: {value: 0.645, rel: 0.01}
  velocity: {value: 0.8 m/s, rel: 0.01}
  pad_stiffness: {value: 35300 tf/m, rel: 0.01}
  pad_stress: {value: 95 tf/m^2, rel: 0.01}
  pad_frequency: {value: 302 1/s, rel: 0.01}
  frequency_vertical: {value: 126 1/s, rel: 0.01}
  amplitude: {value: 0.32 mm, rel: 0.01}
verdict: pass
