# ODM 218.2.090-2017, Table В2: vertical pressure behind an abutment from load H14 on the approach slab, kPa,
# by the length of the slab, m, and the depth below it, m.
columns: [0, 1, 2, 4, 6, 8, 10, 15, 20]
values:
  4: [0, 1.9, 6.9, 9.8, 7.7, 5.5, 4.0, 2.0, 1.2]
  6: [0, 0.5, 2.7, 6.6, 6.9, 5.9, 4.7, 2.7, 1.7]
  8: [0, 0.2, 1.1, 4.0, 5.3, 5.3, 4.7, 3.1, 2.0]
cells:
- id: shallow
  provenance: derived
  at:
  - ["*", 0]
  - [6, 1]
  - [8, 1]
  ru: >-
    Нулевое давление у низа плиты добавлено; на глубине 1 м для плит длиной 6 и 8 м в таблице стоят прочерки, и значения
    вычислены по решению Буссинеска, которому отвечают остальные ячейки.
  en: >-
    The zero just under the slab is added; at a depth of 1 m the table has dashes for slabs of 6 and 8 m, and the values
    come from Boussinesq's solution, which the other cells follow.
