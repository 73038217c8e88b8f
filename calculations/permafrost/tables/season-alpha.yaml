# SP 25.13330.2012, Table 7.3: seasonal coefficients by z*sqrt(Cf/lambda_f), s^0.5.
# All cells agree within 0.025 with the annual heat wave in a half-space.
m:
  columns: [0, 1000, 2000, 3000, 4000, 6000, 8000, 10000, 15000, 20000]
  values: [0, 0.28, 0.47, 0.61, 0.71, 0.85, 0.92, 0.96, 0.99, 1.0]
  cells:
  - id: axis
    provenance: derived
    at:
    - ['*']
    ru: Заголовок таблицы в доступном тексте повреждён; значения аргумента восстановлены по решению для годовой
      тепловой волны.
    en: The heading is damaged in the available text; the argument values were restored from the annual heat wave.
z:
  columns: [0, 1000, 2000, 3000, 4000, 6000, 8000, 10000, 15000, 20000]
  values: [0, 0.3, 0.52, 0.67, 0.8, 0.95, 1.02, 1.03, 1.01, 1.0]
  cells:
  - id: axis
    provenance: derived
    at:
    - ['*']
    ru: Заголовок таблицы в доступном тексте повреждён; значения аргумента восстановлены по решению для годовой
      тепловой волны.
    en: The heading is damaged in the available text; the argument values were restored from the annual heat wave.
  - id: z-6000
    provenance: derived
    at:
    - [6000]
    ru: Ячейка $alpha_z$ при аргументе 6000 читается как 0,05; по решению для годовой волны принято 0,95.
    en: The cell of $alpha_z$ at 6000 reads 0.05; the annual wave gives 0.95, which is taken.
e:
  columns: [0, 1000, 2000, 3000, 4000, 6000, 8000, 10000, 15000, 20000]
  values: [0, 0.14, 0.26, 0.38, 0.47, 0.61, 0.7, 0.77, 0.85, 0.9]
  cells:
  - id: axis
    provenance: derived
    at:
    - ['*']
    ru: Заголовок таблицы в доступном тексте повреждён; значения аргумента восстановлены по решению для годовой
      тепловой волны.
    en: The heading is damaged in the available text; the argument values were restored from the annual heat wave.
