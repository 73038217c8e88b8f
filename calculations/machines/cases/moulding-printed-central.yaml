kind: machines.moulding
origin: NIIOSP Guide, section 5, first printed example, with its resistance, damping, pad stress and amplitude
  corrected
printed:
  ru: раздел 5, пример 1
  en: section 5, example 1
  errata:
  - key: soil_resistance
    printed: 32.8 tf/m^2
    ru: В примере делителем служит удвоенная глубина заложения, а не 4 м.
    en: The example divides by twice the depth, not by 4 m.
  - key: damping_ratio
    printed: 0.204
    ru: В примере модуль деформации подставлен в кгс/см² вместо тс/м².
    en: The example substitutes the modulus in kgf/cm², not tf/m².
  - key: pad_stress
    printed: 90 tf/m^2
    ru: Данные примера дают 95 тс/м²; возможно, это дефект скана.
    en: The example's own data give 95 tf/m²; the scan may be at fault.
  - key: amplitude
    printed: 0.495 mm
    ru: Напечатанное значение следует из ошибочного демпфирования.
    en: The printed value follows from the wrong damping.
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
