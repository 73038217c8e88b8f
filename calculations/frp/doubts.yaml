# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

aci-440.development-length:
  ru: >-
    Формула длины передачи усилия; служит только для предупреждения.
  en: >-
    The formula of the development length; it serves a warning only.

niizhb.addition-compression-bars:
  ru: >-
    Руководство всегда принимает в сжатой арматуре $R_sc$. Здесь напряжение найдено по гипотезе плоских сечений с
    постоянными формулы (4.12); оно ниже $R_sc$ только при малой сжатой зоне.
  en: >-
    The Guide always takes $R_sc$ in the compression bars. Here their stress follows from plane sections with the
    constants of (4.12); it is below $R_sc$ only for a shallow compression zone.

niizhb.addition-cylinder:
  ru: >-
    Цилиндрическая прочность принята равной 0,8 прочности по шкале классов.
  en: >-
    The cylinder strength is taken as 0.8 of the class strength.

niizhb.addition-debonding-capacity:
  ru: >-
    Справочная оценка: расчёт по деформационной модели повторён с деформацией отслаивания вместо предельной; после
    отслаивания сечение работает как неусиленное.
  en: >-
    For information: the deformation model is run again with the debonding strain as the limit; once debonded, the
    section works as a bare one.

niizhb.addition-flange:
  ru: >-
    Формулы Руководства напечатаны для прямоугольного сечения; п. 4.1.2 допускает тавровые. Свесы сжатой полки
    учтены по условиям равновесия.
  en: >-
    The Guide prints its formulas for a rectangle, and clause 4.1.2 allows T-sections. The overhangs of the
    compressed flange are added from equilibrium.

niizhb.convention-rupture-strain:
  ru: >-
    В формулу (3.2) Руководства подставляется меньшее из заданной предельной деформации и отношения $R_f$/$E_f$.
  en: >-
    Formula (3.2) of the Guide takes the lesser of the given rupture strain and the ratio $R_f$/$E_f$.

niizhb.formula-4.23:
  ru: >-
    Правая часть формулы в доступном тексте выпала; она записана по образцу формулы (4.24).
  en: >-
    The body of the formula is dropped from the available text; it is written after the pattern of (4.24).

niizhb.formulas-4.25-4.41:
  ru: >-
    Итерационные формулы с секущими жёсткостями в доступном тексте повреждены. Решаются условия равновесия, к
    которым эти итерации сходятся; решение воспроизводит примеры 3 и 4 Руководства.
  en: >-
    The secant iteration is damaged in the available text. The equilibrium to which it converges is solved instead;
    the solution reproduces examples 3 and 4 of the Guide.

niizhb.formulas-4.43-4.45.steel:
  ru: >-
    Предельная деформация арматуры принята равной 0,025.
  en: >-
    The limiting strain of steel is taken as 0.025.

sp52-101-manual.clauses-3.18-3.20.over-reinforced:
  ru: >-
    Для переармированного сечения без усиления момент определяется при граничной высоте сжатой зоны.
  en: >-
    An over-reinforced bare section is taken at the limiting depth of the compression zone.

niizhb.convention-sizing-order:
  ru: >-
    Руководство не устанавливает порядок подбора. Принимается вариант с наименьшей площадью ФАС, при равной
    площади — с меньшим числом слоёв.
  en: >-
    The Guide sets no order of search. The trial with the least FRP is taken; on a tie, the one with fewer plies.

niizhb.clause-П1.4.steps:
  ru: >-
    Уступы приняты у каждого конца. Для трёх слоёв с уступом 150 мм указанные в Руководстве 450 мм поняты как выпуск
    внутреннего слоя за границу зоны.
  en: >-
    The steps are taken at each end. For three layers with steps of 150 mm, the Guide's 450 mm is read as the
    extension of the inner layer past the zone.
