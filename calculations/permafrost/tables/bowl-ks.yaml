# SP 25.13330.2012, Table К.2: ks by L/B (rectangles) and beta.
round:
  values: {0.2: 0.4, 0.4: 0.49, 0.8: 0.56, 1.2: 0.59, 2: 0.61}
  cells:
  - id: heading
    provenance: derived
    at: [['*']]
    ru: >-
      Значения $beta$ в заголовке неразборчивы; приняты 0,2; 0,4; 0,8; 1,2 и 2, при которых точное стационарное
      решение воспроизводит таблицу.
    en: >-
      The values of $beta$ in the heading are illegible; 0.2, 0.4, 0.8, 1.2 and 2 are taken, with which the exact
      steady solution reproduces the table.
rectangular:
  columns: [0.2, 0.4, 0.8, 1.2, 2]
  values:
    1: [0.45, 0.55, 0.63, 0.66, 0.68]
    2: [0.62, 0.74, 0.82, 0.85, 0.87]
    3: [0.72, 0.83, 0.9, 0.92, 0.94]
    4: [0.79, 0.89, 0.94, 0.95, 0.96]
    5: [0.84, 0.92, 0.96, 0.97, 0.98]
    10: [1, 1, 1, 1, 1]
  cells:
  - id: heading
    provenance: derived
    at: [['*']]
    ru: >-
      Значения $beta$ в заголовке неразборчивы; приняты 0,2; 0,4; 0,8; 1,2 и 2, при которых точное стационарное
      решение воспроизводит таблицу.
    en: >-
      The values of $beta$ in the heading are illegible; 0.2, 0.4, 0.8, 1.2 and 2 are taken, with which the exact
      steady solution reproduces the table.
  - id: misprint
    provenance: derived
    at: [[4, 0.4]]
    ru: >-
      При $L$/$B$ = 4 и $beta$ = 0,4 вместо 0,39 принято 0,89 (точное значение 0,886).
    en: >-
      At $L$/$B$ = 4 and $beta$ = 0.4, 0.89 is taken for 0.39 (the exact value is 0.886).
