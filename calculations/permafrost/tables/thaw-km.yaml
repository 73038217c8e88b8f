# SP 25.13330.2012, Table Г.1: km by temperature, degC, and frozen heat capacity, J/(m^3*K).
columns: [1300000, 1700000, 2100000, 2500000]
values:
  -1: [6.8, 5.9, 5.3, 5.0]
  -2: [5.2, 4.5, 4.0, 3.7]
  -4: [3.7, 3.2, 2.8, 2.5]
  -6: [3.0, 2.6, 2.3, 2.1]
  -8: [2.5, 2.2, 1.9, 1.6]
  -10: [1.8, 1.6, 1.4, 1.2]
cells:
- id: axis
  provenance: derived
  at:
  - ['*']
  ru: Подпись строки «минус 6 °С» и множитель 10⁶ у теплоёмкости неразборчивы; восстановлены по порядку строк и
    величине.
  en: The label of the row for minus 6 °C and the factor 10⁶ of the heat capacity are illegible; both were placed
    by order and magnitude.
