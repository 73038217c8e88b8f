kind: machines.crusher
origin: NIIOSP Guide, section 8, printed example. The force levels are back-figured from the printed ratios
  1.36 and 0.041; the group amplitude is corrected from 0.23 mm by the example's own table
printed:
  ru: раздел 8, пример
  en: section 8, the example
  errata:
  - ru: Отметки сил неразборчивы и подобраны по напечатанным отношениям 1,36 и 0,041.
    en: The levels of the forces are illegible, and back-figured from the printed ratios 1.36 and 0.041.
  - key: amplitude_horizontal
    ru: Вблизи резонанса амплитуда чувствительна к округлению частоты в примере.
    en: Near resonance the amplitude is sensitive to the example's rounding of the frequency.
  - key: amplitude_single
    ru: Вблизи резонанса амплитуда чувствительна к округлению частоты в примере.
    en: Near resonance the amplitude is sensitive to the example's rounding of the frequency.
  - key: amplitude
    printed: 0.23 mm
    ru: Таблица 26 самого примера даёт корень из суммы квадратов 0,188, а не 0,181.
    en: The example's own Table 26 gives a root of the sum of squares of 0.188, not 0.181.
input:
  crusher_type: cone
  method: approximate
  motor: asynchronous
  angular_frequency: 25.4 1/s
  foundation_height: 15.7 m
  bearing_distance: 18.25 m
  ground: {soil: loam, liquidity_index: 0.7, deformation_modulus: 3000 tf/m^2, design_resistance: 45.6 tf/m^2}
  base: {length: 13.5 m, width: 43 m}
  installation: {weight: 8518 tf, gravity_centre_level: 7.4 m, inertia: 53009 tf*m*s^2, torsion_inertia: 164000 tf*m*s^2}
  crushers:
  - {force: 2.3 tf, level: 17.5 m, offset: -18.25 m}
  - {force: 2.3 tf, level: 17.5 m, offset: -12.25 m}
  - {force: 2.3 tf, level: 17.5 m, offset: -6.25 m}
  - {force: 2.3 tf, level: 17.5 m, offset: -0.25 m}
  - {force: 2.3 tf, level: 17.5 m, offset: 5.75 m}
  - {force: 2.3 tf, level: 17.5 m, offset: 11.75 m}
  - {force: 2.3 tf, level: 17.5 m, offset: 17.75 m}
  - {force: 4.2 tf, level: 7.7 m, offset: -18.25 m}
  - {force: 4.2 tf, level: 7.7 m, offset: -12.25 m}
  - {force: 4.2 tf, level: 7.7 m, offset: -6.25 m}
  - {force: 4.2 tf, level: 7.7 m, offset: -0.25 m}
  - {force: 4.2 tf, level: 7.7 m, offset: 5.75 m}
  - {force: 4.2 tf, level: 7.7 m, offset: 11.75 m}
  - {force: 4.2 tf, level: 7.7 m, offset: 17.75 m}
expect:
  pressure: {value: 14.7 tf/m^2, rel: 0.01}
  allowable_pressure: {value: 37 tf/m^2, rel: 0.02}
  compression_coefficient: {value: 4073 tf/m^3, rel: 0.01}
  damping_ratio: {value: 0.183, rel: 0.01}
  inertia_ratio: {value: 0.9, rel: 0.01}
  frequency_rocking: {value: 26.8 1/s, rel: 0.01}
  frequency_horizontal: {value: 43.7 1/s, rel: 0.01}
  frequency_first: {value: 24.4 1/s, rel: 0.01}
  frequency_twist: {value: 49.4 1/s, rel: 0.01}
  amplitude_horizontal: {value: 0.049 mm, rel: 0.04}
  amplitude_single: {value: 0.052 mm, rel: 0.04}
  amplitude: {value: 0.245 mm, rel: 0.04}
verdict: pass
