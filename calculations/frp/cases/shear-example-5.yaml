kind: frp.shear
origin: NIIZhB Guide, printed example 5, at the projection it substitutes; strip pitch inferred
printed:
  ru: пример 5
  en: example 5
  errata:
  - key: frp_shear
    ru: Шаг полос в тексте не читается и принят равным 150 мм, как в примере 6.
    en: The pitch of the strips is illegible, and is taken as 150 mm, as in example 6.
  - ru: Пример выбирает проекцию 1065 мм, а подставляет 1017 мм; здесь задано второе значение.
    en: The example chooses a projection of 1065 mm but substitutes 1017 mm, which is given here.
input:
  section: {width: 200 mm, height: 400 mm}
  concrete: B25
  tension_bars: {offset: 30 mm}
  stirrups: {rebar: A240, area: 101 mm^2, spacing: 150 mm}
  frp: {fibre: carbon, form: fabric, strength: 2400 MPa, modulus: 115000 MPa, thickness: 0.167 mm, plies: 1, width: 100 mm}
  exposure: interior
  wraps: {scheme: u, spacing: 150 mm}
  shear: 154 kN
  dead_load: 20 kN/m
  live_load: 36 kN/m
  projection: 1017 mm
expect:
  stirrup_intensity: {value: 114.5 kN/m, rel: 0.002}
  concrete_shear: {value: 42.4 kN, rel: 0.003}
  stirrup_shear: {value: 63.6 kN, rel: 0.003}
  shear_demand: {value: 115.4 kN, rel: 0.002}
  bond_length_effective: {value: 76 mm, rel: 0.008}
  k_1: {value: 0.661, rel: 0.002}
  k_2: {value: 0.795, rel: 0.003}
  k_v: {value: 0.196, rel: 0.008}
  frp_stress: {value: 385 MPa, rel: 0.008}
  frp_shear: {value: 26.7 kN, rel: 0.018}
  shear_capacity: {value: 132.7 kN, rel: 0.005}
verdict: pass
