kind: machines.hammer
origin: NIIOSP Guide, section 4, first printed example
printed:
  ru: раздел 4, пример 1
  en: section 4, example 1
  errata:
  - ru: Расчётное давление задано по примеру, в котором слагаемое от глубины завышено в десять раз.
    en: The design pressure is that of the example, whose depth term is ten times too large.
input:
  process: stamping_steel
  falling_weight: 3 tf
  action: double
  drop_height: 1.3 m
  steam_pressure: 70 tf/m^2
  piston_area: 0.16 m^2
  anvil_weight: 92.5 tf
  anvil_area: 5.7 m^2
  pad: {species: oak, thickness: 0.6 m}
  ground: {soil: clay, liquidity_index: 0.2, deformation_modulus: 2600 tf/m^2, design_resistance: 56 tf/m^2}
  base: {length: 5.6 m, width: 4.6 m}
  installation: {weight: 241.8 tf}
expect:
  pressure: {value: 9.4 tf/m^2, rel: 0.01}
  allowable_pressure: {value: 28 tf/m^2, rel: 0.01}
  compression_coefficient: {value: 6330 tf/m^3, rel: 0.01}
  damping_ratio: {value: 0.42, rel: 0.02}
  velocity: {value: 7.1 m/s, rel: 0.01}
  frequency_vertical: {value: 81.3 1/s, rel: 0.01}
  pad_stress: {value: 133 tf/m^2, rel: 0.02}
  amplitude: {value: 0.96 mm, rel: 0.02}
  allowable_amplitude: {value: 1.2 mm, rel: 0.001}
verdict: pass
