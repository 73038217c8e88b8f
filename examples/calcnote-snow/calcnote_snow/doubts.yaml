# What a note's appendix says of each source that is not READ or CONFIRMED.
sp20.table-10.1:
  ru: Вес снегового покрова приведён по памяти.
  en: The weights of the snow cover are given from memory.
sp20.table-Б.1:
  ru: Значения коэффициента формы приведены по памяти.
  en: The shape coefficients are given from memory.
sp20.clauses-10.1-10.12:
  ru: Формула нагрузки и коэффициент надёжности 1,4 приведены по памяти.
  en: The formula of the load and its factor of 1.4 are given from memory.
