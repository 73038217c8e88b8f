# NIIOSP Guide, formula (49): b0, 1/m. SNiP II-15-74, appendix 4: k1 and k2.
b0:
  values: {coarse: 1.5, sand_gravelly: 1.0, sand_coarse: 1.0, sand_medium: 1.0, sand_fine: 1.0, sand_silty: 1.0,
    sandy_loam: 1.2, loam: 1.2, clay: 1.5}
  cells:
  - id: b0
    provenance: recalled
    at:
    - [coarse]
    - [sand_gravelly]
    - [sand_coarse]
    - [sand_silty]
    - [sandy_loam]
    ru: Значение коэффициента $b_0$ для этого грунта не встречается ни в одном примере Руководства.
    en: No example of the Guide uses the coefficient $b_0$ for this soil.
k1:
  values: {coarse: 0.125, sand_gravelly: 0.125, sand_coarse: 0.125, sand_medium: 0.125, sand_fine: 0.125, sand_silty: 0.05,
    sandy_loam: 0.05, loam: 0.05, clay: 0.05}
  cells:
  - id: k1
    provenance: recalled
    at:
    - [coarse]
    - [sand_gravelly]
    - [sand_coarse]
    - [sand_silty]
    - [sandy_loam]
    - [sand_fine]
    ru: Значение коэффициента $k_1$ для этого грунта не встречается ни в одном примере Руководства.
    en: No example of the Guide uses the coefficient $k_1$ for this soil.
k2:
  values: {coarse: 0.25, sand_gravelly: 0.25, sand_coarse: 0.25, sand_medium: 0.25, sand_fine: 0.25, sand_silty: 0.25,
    sandy_loam: 0.2, loam: 0.2, clay: 0.15}
  cells:
  - id: k2
    provenance: recalled
    at:
    - [coarse]
    - [sand_gravelly]
    - [sand_coarse]
    - [sand_silty]
    - [sandy_loam]
    - [sand_fine]
    - [loam]
    ru: Значение коэффициента $k_2$ для этого грунта не встречается ни в одном примере Руководства.
    en: No example of the Guide uses the coefficient $k_2$ for this soil.
