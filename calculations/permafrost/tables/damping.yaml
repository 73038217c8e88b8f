# SP 25.13330.2012, Table П.1: damping of random temperature swings by z_d*sqrt(Cf/lambda_f), s^0.5.
m:
  columns: [0, 1000, 2000, 3000, 4000, 6000, 8000, 10000, 15000, 20000]
  values: [1, 0.86, 0.75, 0.66, 0.58, 0.46, 0.37, 0.31, 0.21, 0.16]
  cells:
  - id: zero
    provenance: derived
    at:
    - [0]
    ru: При нулевой глубине напечатано 0; принято 1, так как затухания нет (в запас).
    en: 0 is printed for zero depth; 1 is taken, as nothing is damped there (safe side).
  - id: m-1000
    provenance: derived
    at:
    - [1000]
    ru: В доступном тексте ячейка читается как 0,8; по соседним ячейкам принято 0,86.
    en: The available text gives the cell as 0.8; 0.86 is taken, from the neighbouring cells.
e:
  columns: [0, 1000, 2000, 3000, 4000, 6000, 8000, 10000, 15000, 20000]
  values: [1, 0.93, 0.86, 0.79, 0.75, 0.66, 0.58, 0.52, 0.41, 0.34]
  cells:
  - id: zero
    provenance: derived
    at:
    - [0]
    ru: При нулевой глубине напечатано 0; принято 1, так как затухания нет (в запас).
    en: 0 is printed for zero depth; 1 is taken, as nothing is damped there (safe side).
  - id: e-4000
    provenance: derived
    at:
    - [4000]
    ru: В доступном тексте ячейка читается как 0,71; по соседним ячейкам принято 0,75.
    en: The available text gives the cell as 0.71; 0.75 is taken, from the neighbouring cells.
