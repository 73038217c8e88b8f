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

sp52-101.table-5.7:
  ru: >-
    Нормативное сопротивление арматуры принято равным номеру её класса.
  en: >-
    The characteristic strength of steel is taken as the number of its class.

sp52-101.creep.numbers:
  ru: >-
    Значения сверены с открытыми изложениями СП 63.13330; их совпадение с СП 52-101-2003 и номера таблиц приняты
    без первоисточника.
  en: >-
    The values agree with public transcriptions of SP 63.13330; that SP 52-101-2003 has the same values, and the
    numbers of its tables, are recalled.

sp52-101.clauses-8.3.21-8.3.22:
  ru: >-
    Длина анкеровки, коэффициенты сцепления и её наименьшие значения, 15 диаметров и 200 мм. Формулы дают
    относительные длины 47 и 33 из примера 6 Руководства НИИЖБ.
  en: >-
    The anchorage length, the bond factors and its least values, 15 diameters and 200 mm. The formulas give the
    ratios 47 and 33 of example 6 of the NIIZhB Guide.

sp52-101.clause-7.2.12:
  ru: >-
    Формула ширины раскрытия трещин; коэффициент длительности 1,4 или 1, коэффициент профиля 0,5 для периодического
    и 0,8 для гладкого.
  en: >-
    The formula of the crack width; the factor for duration is 1.4 or 1, that for the profile 0.5 for ribbed and
    0.8 for plain bars.

sp52-101.clause-6.2.34.pitch:
  ru: >-
    Стальные хомуты не учитываются, если их шаг больше наибольшего, зависящего от поперечной силы.
  en: >-
    Stirrups are not counted if their pitch exceeds the greatest one, which depends on the shear force.

sp52-101.clause-6.2.17:
  ru: >-
    Несущая способность колонны при случайном эксцентриситете; он принят равным большему из 1/30 размера сечения и
    10 мм.
  en: >-
    The capacity of a column with the accidental eccentricity, taken as the greater of 1/30 of the section and 10 mm.

sp52-101.table-6.2:
  ru: >-
    Значения при продолжительной нагрузке совпадают с таблицей 8.1 СП 63.13330.2012, где для класса В60 они ниже;
    при непродолжительной принята прямая от 0,9 при гибкости 10 до 0,85 при 20.
  en: >-
    The long-term values match Table 8.1 of SP 63.13330.2012, which is lower for class B60; the short-term ones are
    the line from 0.9 at a slenderness of 10 to 0.85 at 20.

sp52-101.clause-7.2.3:
  ru: >-
    Предельная ширина раскрытия трещин по умолчанию — 0,3 мм для продолжительного и 0,4 мм для непродолжительного;
    при ограничении проницаемости нужны 0,2 и 0,3 мм.
  en: >-
    The default limits of the crack width are 0.3 mm long-term and 0.4 mm short-term; limited permeability needs 0.2
    and 0.3 mm.

sp52-101.clause-7.2.4:
  ru: >-
    Непродолжительное раскрытие равно продолжительному, увеличенному на приращение от кратковременной нагрузки.
  en: >-
    The short-term width is the long-term one plus the increment under the transient load.

sp52-101.clauses-7.2.8-7.2.9:
  ru: >-
    Момент образования трещин определяется как для упругого тела. Свод правил принимает $gamma$ = 1; Пособие
    допускает 1,3 для прямоугольных и тавровых сечений.
  en: >-
    The cracking moment is that of an elastic body. The code takes $gamma$ = 1; its Manual allows 1.3 for rectangles
    and T-sections.

sp52-101.clause-7.2.13:
  ru: >-
    Напряжения в сечении с трещиной определяются с приведённым модулем бетона при деформации 0,0015.
  en: >-
    The stresses at a crack take the reduced modulus of the concrete at a strain of 0.0015.

sp52-101.clause-7.2.14:
  ru: >-
    Базовое расстояние между трещинами, его пределы и высота растянутой зоны бетона.
  en: >-
    The basic spacing of cracks, its limits, and the depth of the concrete in tension.

sp52-101.clause-7.2.15:
  ru: >-
    Коэффициент $psi_s$ для изгибаемого элемента; он принимается не менее 0,2.
  en: >-
    The factor $psi_s$ of a bent member; it is taken as at least 0.2.

sp52-101.clause-7.3.2:
  ru: >-
    Номер пункта указан без первоисточника. Предельный прогиб назначает проектировщик по нормам на нагрузки.
  en: >-
    The number of the clause is recalled. The designer sets the limiting deflection by the code on loads.

sp52-101.clause-7.3.6:
  ru: >-
    Прогиб определяется по кривизне в сечении с наибольшим моментом, с коэффициентом схемы как для упругой балки.
  en: >-
    The deflection follows from the curvature at the greatest moment, with the factor of an elastic beam.

sp52-101.clause-7.3.9:
  ru: >-
    Кривизна равна моменту, делённому на изгибную жёсткость приведённого сечения.
  en: >-
    The curvature is the moment over the bending stiffness of the transformed section.

sp52-101.clause-7.3.10:
  ru: >-
    Модуль деформации бетона в сечении без трещин: 0,85 начального при непродолжительной нагрузке, с учётом
    ползучести — при продолжительной.
  en: >-
    The modulus of uncracked concrete: 0.85 of the initial one under short-term load, and reduced by creep under
    long-term load.

sp52-101.clause-7.3.11:
  ru: >-
    Жёсткость сечения с трещиной. Работа бетона между трещинами учтена только для стальной арматуры.
  en: >-
    The stiffness of a cracked section. The concrete between cracks stiffens only the steel bars.

sp52-101.formula-7.28:
  ru: >-
    Полная кривизна участка без трещин — сумма кривизн от кратковременных и от длительно действующих нагрузок.
  en: >-
    The total curvature without cracks is the sum of those under the transient and the lasting loads.

sp52-101.formula-7.29:
  ru: >-
    Полная кривизна участка с трещинами складывается из трёх кривизн.
  en: >-
    The total curvature with cracks is made of three curvatures.
