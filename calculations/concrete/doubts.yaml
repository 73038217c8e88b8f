# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

sp52-101.clause-5.1.10:
  ru: >-
    При продолжительном действии нагрузки сопротивления бетона умножаются на 0,9, при непродолжительном — на 1.
  en: >-
    The strengths of concrete are multiplied by 0.9 under long-term load, and by 1 under short-term load.

sp52-101.concrete.numbers:
  ru: >-
    Текст свода правил был недоступен: значения сверены с примерами и открытыми источниками, но номера таблиц и
    пунктов указаны без первоисточника.
  en: >-
    The code's text was not available: the values agree with worked examples and public sources, but the numbers of
    its tables and clauses are recalled.

sp52-101.convention-surveyed-class:
  ru: >-
    Если сопротивление бетона задано по обследованию, прочность по шкале классов принимается меньшей из номера
    класса и значения, интерполированного по этому сопротивлению.
  en: >-
    With a surveyed resistance, the strength on the class scale is the lesser of the class number and the value
    interpolated at that resistance.

sp52-101.steel:
  ru: >-
    Текст свода правил был недоступен. Значения для класса А400 прочитаны в примерах Руководства НИИЖБ, остальные
    подтверждены лишь частично; номера таблицы и пункта указаны без первоисточника.
  en: >-
    The code's text was not available. The values for class A400 are read in the examples of the NIIZhB Guide and
    the others are only partly confirmed; the numbers of the table and the clause are recalled.
