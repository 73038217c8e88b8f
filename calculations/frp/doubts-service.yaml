# Statements for the appendix of a note: cracks and deflection.

niizhb.formulas-5.1-5.6:
  ru: >-
    Формулы в доступном тексте повреждены. Характеристики приведённого сечения записаны по читаемым слагаемым и по
    описанию в тексте: ФАС добавляется к арматуре со своим коэффициентом приведения.
  en: >-
    The formulas are damaged in the available text. The transformed section follows the legible terms and the
    wording: the FRP is added to the steel with its own modular ratio.

niizhb.addition-service-stages:
  ru: >-
    Руководство не учитывает здесь нагрузку при наклейке. Её момент передан на сечение без ФАС, остальной — на
    усиленное; без такой нагрузки получаются формулы Руководства.
  en: >-
    The Guide ignores the load at bonding here. Its moment is put on the bare section and the rest on the
    strengthened one; without that load the Guide's formulas result.

niizhb.convention-elastic-bars:
  ru: >-
    Расчёт раскрытия трещин линейный, поэтому напряжение в арматуре ограничено её нормативным сопротивлением.
  en: >-
    Crack widths are found linearly, so the stress in the bars is limited to their characteristic strength.

niizhb.convention-bending-only:
  ru: >-
    Деформации сдвига не учитываются, поэтому пролёт или удвоенный вылет консоли должен быть не меньше десяти высот
    сечения.
  en: >-
    Shear deformation is not counted, so the span, or twice the reach of a cantilever, must be at least ten depths.

niizhb.convention-linear-range:
  ru: >-
    Пункт 5.3.3 Руководства рекомендует деформационную модель. Использован её линейный участок с двухлинейной
    диаграммой бетона, поэтому напряжения ограничены нормативными сопротивлениями.
  en: >-
    Clause 5.3.3 of the Guide recommends the deformation model. Its linear range with the two-line concrete diagram
    is used, so the stresses are limited to the characteristic strengths.

sp52-101-manual.clause-4.12:
  ru: >-
    При стержнях разного диаметра принимается средний диаметр, взвешенный по их периметрам.
  en: >-
    With bars of several diameters, their mean weighted by the perimeters is taken.
