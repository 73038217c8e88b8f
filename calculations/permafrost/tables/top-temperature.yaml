# SP 25.13330.2012, Table Д.2: T0' - Tbf, K, by T0 - Tbf, the width of the building and the depth in permafrost, m.
pile:
  columns: [5, 7, 10]
  values:
    -8:
      12: [-1, -1, -1]
      24: [-1, -1, -1]
    -5:
      12: [-1, -1, -1]
      24: [-2, -1, -1]
    -2:
      12: [-3, -1.5, -1]
      24: [-3, -2, -1]
    -1:
      12: [-4, -2.5, -1.5]
      24: [-3.5, -2, -1.5]
    -0.5:
      12: [-5, -3, -2.5]
      24: [-3.5, -2.5, -2]
  cells:
  - id: heading
    provenance: recalled
    at:
    - ['*']
    ru: Обозначение в заголовке таблицы утрачено; значения приняты как разность $T'_0$ − $T_bf$, что даёт более
      низкую температуру.
    en: The symbol in the heading is lost; the values are taken as $T'_0$ − $T_bf$, the colder reading.
  - id: columns
    provenance: derived
    at:
    - ['*']
    ru: Глубины в заголовке перепутаны; к сваям отнесены графы 5, 7 и 10 м, к столбчатым фундаментам — 1 и 3 м.
    en: The depths in the heading are scrambled; 5, 7 and 10 m are taken for piles, 1 and 3 m for footings.
column:
  columns: [1, 3]
  values:
    -8:
      12: [-3, -1]
      24: [-4, -1]
    -5:
      12: [-6.5, -1]
      24: [-6, -1]
    -2:
      12: [-9, -2]
      24: [-7, -2]
    -1:
      12: [-10, -3]
      24: [-8, -2.5]
    -0.5:
      12: [-10, -3.5]
      24: [-8, -2.5]
  cells:
  - id: heading
    provenance: recalled
    at:
    - ['*']
    ru: Обозначение в заголовке таблицы утрачено; значения приняты как разность $T'_0$ − $T_bf$, что даёт более
      низкую температуру.
    en: The symbol in the heading is lost; the values are taken as $T'_0$ − $T_bf$, the colder reading.
  - id: columns
    provenance: derived
    at:
    - ['*']
    ru: Глубины в заголовке перепутаны; к сваям отнесены графы 5, 7 и 10 м, к столбчатым фундаментам — 1 и 3 м.
    en: The depths in the heading are scrambled; 5, 7 and 10 m are taken for piles, 1 and 3 m for footings.
