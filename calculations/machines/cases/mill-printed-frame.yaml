kind: machines.mill
origin: NIIOSP Guide, section 9, printed example. The sides of the base and R are assumed, and touch no
  expected value
printed:
  ru: раздел 9, пример
  en: section 9, the example
  errata:
  - ru: Стороны подошвы и расчётное давление приняты предположительно; на сравниваемые величины они не влияют.
    en: The sides of the base and the design pressure are assumed; they touch no compared value.
  - key: intensity
    ru: В примере интенсивность нагрузки найдена при ускорении силы тяжести 10 м/с² и завышена на 2 %.
    en: The example finds the intensity with a gravity of 10 m/s², which makes it 2 % too high.
  - key: amplitude_horizontal
    ru: В примере интенсивность нагрузки найдена при ускорении силы тяжести 10 м/с² и завышена на 2 %.
    en: The example finds the intensity with a gravity of 10 m/s², which makes it 2 % too high.
  - key: twist_angle
    ru: В примере интенсивность нагрузки найдена при ускорении силы тяжести 10 м/с² и завышена на 2 %.
    en: The example finds the intensity with a gravity of 10 m/s², which makes it 2 % too high.
  - key: amplitude
    ru: В примере интенсивность нагрузки найдена при ускорении силы тяжести 10 м/с² и завышена на 2 %.
    en: The example finds the intensity with a gravity of 10 m/s², which makes it 2 % too high.
input:
  mill_type: pebble
  drum_diameter: 4 m
  angular_frequency: 1.87 1/s
  charge_weight: 109.87 tf
  drum_weight: 250.16 tf
  offsets: [1.37 m]
  bearing_distance: 6.32 m
  foundation_height: 11.4 m
  drive: {flywheel_moment: 51 tf*m^2, gear_ratio: 8.728, shaft_length: 4 m, shaft_diameter: 0.36 m}
  frame: {top_weight: 1044.8 tf, top_length: 14.65 m, stiffness_horizontal: 195600 tf/m, stiffness_twist: 4087400 tf*m}
  ground: {soil: sand_fine, moisture: low, deformation_modulus: 2000 tf/m^2, design_resistance: 30 tf/m^2}
  base: {length: 10.5 m, width: 14.65 m, area: 143.5 m^2, inertia: 1328 m^4, polar_inertia: 4143.6 m^4}
  installation: {weight: 1832.6 tf}
expect:
  compression_coefficient: {value: 2528 tf/m^3, rel: 0.01}
  damping_ratio: {value: 0.196, rel: 0.01}
  stiffness_horizontal: {value: 35200 tf/m, rel: 0.01}
  stiffness_twist: {value: 2940000 tf*m, rel: 0.01}
  damping_horizontal: {value: 0.092, rel: 0.01}
  damping_twist: {value: 0.052, rel: 0.02}
  frequency_horizontal: {value: 18.2 1/s, rel: 0.01}
  frequency_twist: {value: 35.9 1/s, rel: 0.01}
  amplitude_horizontal: {value: 0.023 mm, rel: 0.03}
  twist_angle: {value: 7.1e-07, rel: 0.04}
  shaft_frequency: {value: 66.2 1/s, rel: 0.01}
  intensity: {value: 0.082 tf*s^0.5, rel: 0.03}
  amplitude: {value: 0.027 mm, rel: 0.03}
verdict: pass
