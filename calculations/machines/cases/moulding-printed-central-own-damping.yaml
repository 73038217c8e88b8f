kind: machines.moulding
origin: NIIOSP Guide, section 5, first printed example, with the printed damping of 0.204 forced
printed:
  ru: раздел 5, пример 1, с напечатанным демпфированием
  en: section 5, example 1, with its printed damping
  errata:
  - ru: Демпфирование 0,204 задано по примеру, хотя получено там с ошибкой в единицах.
    en: The damping of 0.204 is forced to that of the example, which has a slip of units.
input:
  capacity: 0.9 tf
  falling_weight: 1.8 tf
  frame_weight: 2 tf
  frame_area: 0.73 m^2
  drop_height: 40 mm
  pad: {timber_thickness: 200 mm, rubber_thickness: 10 mm, rubber_modulus: 600 tf/m^2}
  ground: {soil: loam, liquidity_index: 0.4, deformation_modulus: 190 kgf/cm^2, conventional_resistance: 25 tf/m^2, damping_ratio: 0.204}
  base: {length: 2.34 m, width: 2.175 m, depth: 1.35 m}
  installation: {weight: 13.2 tf}
expect:
  amplitude: {value: 0.495 mm, rel: 0.02}
verdict: pass
