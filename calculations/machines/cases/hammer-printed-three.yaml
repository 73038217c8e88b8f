kind: machines.hammer
origin: NIIOSP Guide, section 4, second printed example; its amplitude of 0.75 mm is printed as 0.8
printed:
  ru: раздел 4, пример 2
  en: section 4, example 2
  errata:
  - ru: Расчётное давление задано по примеру, в котором слагаемое от глубины завышено в десять раз.
    en: The design pressure is that of the example, whose depth term is ten times too large.
  - key: amplitude
    printed: 0.8 mm
    ru: В примере амплитуда округлена вверх.
    en: The example rounds the amplitude up.
  - key: inertia_ratio
    ru: По данным примера получается 0,254.
    en: The example's own data give 0.254.
input:
  process: stamping_steel
  falling_weight: 1 tf
  action: double
  drop_height: 0.8 m
  steam_pressure: 80 tf/m^2
  piston_area: 0.1 m^2
  anvil_weight: 30 tf
  anvil_area: 2.62 m^2
  pad: {species: oak, thickness: 0.6 m}
  eccentricities: [-3.88 m, 0 m, 3.88 m]
  ground: {soil: sand_medium, moisture: saturated, deformation_modulus: 4000 tf/m^2, design_resistance: 50 tf/m^2}
  base: {length: 11.8 m, width: 2.6 m}
  installation: {weight: 234 tf, gravity_centre_level: 1.78 m, inertia: 298 tf*m*s^2}
expect:
  pressure: {value: 7.6 tf/m^2, rel: 0.01}
  allowable_pressure: {value: 17.5 tf/m^2, rel: 0.01}
  compression_coefficient: {value: 6280 tf/m^3, rel: 0.01}
  damping_ratio: {value: 0.58, rel: 0.01}
  inertia_ratio: {value: 0.26, rel: 0.03}
  frequency_rocking: {value: 110 1/s, rel: 0.01}
  velocity: {value: 7.7 m/s, rel: 0.01}
  frequency_vertical: {value: 89 1/s, rel: 0.02}
  amplitude_translation: {value: 0.28 mm, rel: 0.02}
  amplitude_rotation: {value: 0.45 mm, rel: 0.02}
  pad_stress: {value: 125 tf/m^2, rel: 0.01}
  amplitude: {value: 0.75 mm, rel: 0.02}
  allowable_amplitude: {value: 0.8 mm, rel: 0.001}
verdict: pass
