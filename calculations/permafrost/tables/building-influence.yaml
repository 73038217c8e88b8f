# SP 25.13330.2012, Table 7.4: k1 (centre), k2 (edge) and k3 (corner) by L/B and z/B. `mz` serves Tm and Tz, `e` serves Te.
# All cells agree within 0.025 with the steady field under a heated patch on a half-space.
rectangular_mz:
  columns: [0, 0.25, 0.5, 1, 2]
  values:
    centre:
      1: [0, 0.41, 0.67, 0.87, 0.96]
      2: [0, 0.33, 0.56, 0.8, 0.93]
      3: [0, 0.32, 0.53, 0.76, 0.91]
      5: [0, 0.29, 0.5, 0.71, 0.84]
    edge:
      1: [0, 0.17, 0.28, 0.39, 0.47]
      2: [0, 0.15, 0.26, 0.37, 0.45]
      3: [0, 0.15, 0.25, 0.36, 0.44]
      5: [0, 0.15, 0.25, 0.35, 0.42]
    corner:
      1: [0, 0.06, 0.1, 0.17, 0.22]
      2: [0, 0.04, 0.08, 0.14, 0.2]
      3: [0, 0.04, 0.08, 0.13, 0.19]
      5: [0, 0.03, 0.07, 0.12, 0.18]
  cells:
  - id: centre-1
    provenance: derived
    at:
    - [centre, 1, 0.25]
    ru: Ячейка в доступном тексте повреждена; по стационарному температурному полю принято 0,41.
    en: The cell is damaged in the available text; the steady temperature field gives 0.41, which is taken.
  - id: edge-5
    provenance: derived
    at:
    - [edge, 5, 0.25]
    ru: Ячейка в доступном тексте повреждена; по стационарному температурному полю принято 0,15.
    en: The cell is damaged in the available text; the steady temperature field gives 0.15, which is taken.
rectangular_e:
  columns: [0, 0.25, 0.5, 1, 2]
  values:
    centre:
      1: [0, 0.21, 0.38, 0.57, 0.75]
      2: [0, 0.17, 0.31, 0.5, 0.68]
      3: [0, 0.16, 0.3, 0.47, 0.65]
      5: [0, 0.14, 0.27, 0.44, 0.62]
    edge:
      1: [0, 0.09, 0.16, 0.25, 0.34]
      2: [0, 0.08, 0.14, 0.23, 0.32]
      3: [0, 0.08, 0.14, 0.22, 0.31]
      5: [0, 0.07, 0.14, 0.22, 0.3]
    corner:
      1: [0, 0.03, 0.05, 0.09, 0.14]
      2: [0, 0.02, 0.04, 0.08, 0.12]
      3: [0, 0.02, 0.04, 0.07, 0.12]
      5: [0, 0.02, 0.04, 0.07, 0.11]
round_mz:
  columns: [0, 0.25, 0.5, 1, 2]
  values:
    centre: [0, 0.45, 0.71, 0.89, 0.97]
    edge: [0, 0.22, 0.32, 0.4, 0.45]
  cells:
  - id: round
    provenance: derived
    at:
    - [centre, 0.25]
    - [centre, 2]
    ru: Ячейка в доступном тексте повреждена; по стационарному температурному полю принято 0,45 и 0,97.
    en: The cell is damaged in the available text; the steady temperature field gives 0.45 and 0.97, which is taken.
round_e:
  columns: [0, 0.25, 0.5, 1, 2]
  values:
    centre: [0, 0.23, 0.41, 0.62, 0.78]
    edge: [0, 0.13, 0.2, 0.28, 0.36]
