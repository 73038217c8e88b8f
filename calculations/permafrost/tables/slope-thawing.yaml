# SP 25.13330.2012, Table В.14: cohesion, kPa, and friction angle, degrees, of thawing clayey soil by liquidity index.
cohesion:
  values: {0.25: 21, 0.35: 19, 0.5: 17, 0.625: 15, 0.75: 13, 1: 9}
  cells:
  - id: heading
    provenance: derived
    at: [[0.35]]
    ru: >-
      Напечатанное $I_L$ = 0,35, судя по шагу значений, должно быть 0,375; оставлено напечатанное, что идёт в запас.
    en: >-
      The printed $I_L$ = 0.35 should be 0.375, judging by the steps of the values; it is kept, on the safe side.
friction_angle:
  values: {0.25: 32, 0.35: 28, 0.5: 23, 0.625: 19, 0.75: 14, 1: 5}
  cells:
  - id: heading
    provenance: derived
    at: [[0.35]]
    ru: >-
      Напечатанное $I_L$ = 0,35, судя по шагу значений, должно быть 0,375; оставлено напечатанное, что идёт в запас.
    en: >-
      The printed $I_L$ = 0.35 should be 0.375, judging by the steps of the values; it is kept, on the safe side.
