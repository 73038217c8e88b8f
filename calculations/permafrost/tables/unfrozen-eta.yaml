# SP 25.13330.2012, Table Б.4: eta by plasticity index (upper bound) and temperature, degC.
columns: [-0.3, -0.5, -1, -2, -3, -4, -6, -8, -10, -15]
values:
  0.02: [210, 160, 75, 34, 20, 14, 9, 6.5, 5, 4]
  0.07: [150, 130, 57, 24, 15, 11, 7, 5, 4.5, 3.5]
  0.13: [130, 103, 44, 19, 11, 8, 5.5, 4, 3.2, 2.3]
  .inf: [102, 70, 34, 17, 9.5, 6.5, 4, 3, 2.5, 2]
cells:
- id: commas
  provenance: derived
  at:
  - [0.02, -8]
  - [0.07, -10]
  - [0.07, -15]
  - [0.13, -6]
  - [0.13, -10]
  - [0.13, -15]
  - [.inf, -3]
  - [.inf, -4]
  - [.inf, -10]
  ru: В дробных значениях таблицы утрачены запятые; они восстановлены по монотонности строк.
  en: The decimal commas of the table are lost; they were restored from the monotonic rows.
