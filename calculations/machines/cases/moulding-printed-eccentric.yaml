kind: machines.moulding
origin: NIIOSP Guide, section 5, second printed example. Cz, damping and pad stiffness are forced to the
  printed values; the rotation and the total are corrected
printed:
  ru: раздел 5, пример 2
  en: section 5, example 2
  errata:
  - ru: Коэффициент упругого сжатия (в примере пропущен корень), демпфирование и жёсткость прокладки заданы по напечатанным
      результатам. С верными значениями амплитуда равна 0,46 мм, и проверка выполняется.
    en: The compression coefficient (the example drops a root), the damping and the stiffness of the pad are forced
      to the printed results. With the right values the amplitude is 0.46 mm and passes.
  - key: pad_stress
    ru: Данные примера дают 36 тс/м².
    en: The example's own data give 36 tf/m².
  - key: inertia_ratio
    ru: По данным примера получается 0,461.
    en: The example's own data give 0.461.
  - key: amplitude_rotation
    printed: 0.07 mm
    ru: В примере упругая часть определителя принята равной 3,3, хотя его же слагаемые дают 0,33.
    en: The example takes the elastic part of the determinant as 3.3, where its own terms give 0.33.
  - key: amplitude
    printed: 0.47 mm
    ru: С исправленной амплитудой от поворота сумма превышает допускаемые 0,5 мм.
    en: With the rocking corrected, the sum exceeds the allowable 0.5 mm.
input:
  capacity: 17 tf
  falling_weight: 40 tf
  frame_weight: 65 tf
  frame_area: 10.2 m^2
  drop_height: 60 mm
  eccentricity: 1.56 m
  pad: {timber_thickness: 600 mm, rubber_thickness: 60 mm, rubber_modulus: 230 tf/m^2, stiffness: 36500 tf/m}
  ground: {soil: clay, liquidity_index: 0, deformation_modulus: 5000 tf/m^2, conventional_resistance: 60 tf/m^2, unit_weight: 1.8 tf/m^3, compression_coefficient: 8245
      tf/m^3, damping_ratio: 0.22}
  base: {length: 12 m, width: 9.4 m, depth: 6 m}
  installation: {weight: 1200 tf, gravity_centre_level: 2.46 m, inertia: 1605 tf*m*s^2}
expect:
  pressure: {value: 11.6 tf/m^2, rel: 0.01}
  soil_resistance: {value: 86 tf/m^2, rel: 0.01}
  stiffness_vertical: {value: 930000 tf/m, rel: 0.01}
  dynamic_force: {value: 235 tf, rel: 0.02}
  inertia_ratio: {value: 0.47, rel: 0.03}
  frequency_rocking: {value: 97.5 1/s, rel: 0.01}
  velocity: {value: 0.975 m/s, rel: 0.01}
  pad_stress: {value: 37 tf/m^2, rel: 0.05}
  pad_frequency: {value: 58.5 1/s, rel: 0.01}
  frequency_vertical: {value: 84 1/s, rel: 0.01}
  amplitude_translation: {value: 0.4 mm, rel: 0.02}
  amplitude_rotation: {value: 0.181 mm, rel: 0.02}
  amplitude: {value: 0.58 mm, rel: 0.02}
verdict: fail
