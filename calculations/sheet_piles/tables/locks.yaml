# ODM 218.2.090-2017, Table Б1: rupture force of the recommended locks by their number, kN/m.
values: {1: 3670, 2: 3670, 3: 3670, 4: 3670, 5: 1960, 6: 1630, 7: 1540, 8: 4598, 9: 4650, 10: 4650}
# The names of locks 8 to 10, all of the ЗСГ1 series, are damaged in the available text.
names: {1: 2400/2401, 2: 2415/2416, 3: 2417/2418, 4: 2420/2421, 5: 2453/2454, 6: 2424/2425, 7: 2443/2444}
cells:
- id: lock-2
  provenance: derived
  at:
  - [2]
  ru: Строка замка № 2 в доступном тексте повреждена; усилие 3670 кН/м восстановлено по замкам № 1, 3 и 4.
  en: The row of lock 2 is damaged in the available text; 3670 kN/m is restored from locks 1, 3 and 4.
