# Statements for the appendix of a note: inclined sections.

aci-440.pitch:
  ru: >-
    Наибольший шаг полос равен их ширине, увеличенной на четверть высоты наклейки; служит только для предупреждения.
  en: >-
    The greatest pitch is the width of a strip plus a quarter of its depth; it serves a warning only.

niizhb.addition-strips-crossed:
  ru: >-
    Руководство не ограничивает шаг хомутов ФАС. Предел шага и возможные потери усилия получены по числу полос,
    которые пересекает трещина.
  en: >-
    The Guide does not limit the pitch of wraps. The limit, and the force that may be missing, follow from the
    number of strips that a crack crosses.

niizhb.convention-wrap-depth:
  ru: >-
    Если высота наклейки не задана, хомут доводится до сжатой грани, а при наличии полки — до её низа.
  en: >-
    Unless its depth is given, a wrap reaches the compressed face, or the underside of a flange.

niizhb.formulas-4.51-4.52.least:
  ru: >-
    Нижний предел силы $Q_b$ принят с коэффициентом 0,5, как в СП 52-101-2003; в доступном тексте читается 0,3.
  en: >-
    The lower limit of $Q_b$ takes the factor 0.5, as in SP 52-101-2003; the available text shows 0.3.

sp52-101-manual.clause-3.32.projection:
  ru: >-
    Проекция найдена как точный минимум запаса прочности в пределах от 0,6$h_0$ до 3$h_0$; для примера 5 Руководства
    это даёт напечатанные 1065 мм.
  en: >-
    The projection is the exact minimum of the margin between 0.6$h_0$ and 3$h_0$; for example 5 of the Guide this
    gives the printed 1065 mm.

niizhb.example-6.weld-limit:
  ru: >-
    Усилие приваренных стержней ограничено их прочностью с коэффициентом 0,8; в примере это ограничение не видно.
  en: >-
    The force of the welded bars is limited to 0.8 of their strength; the example does not show this limit.

sp52-101-manual.table-3.3:
  ru: >-
    При обжатии бетона на опоре от 0,25 до 0,75 его расчётного сопротивления длина анкеровки сокращается на 25 %.
  en: >-
    A bearing pressure of 0.25 to 0.75 of the design strength of the concrete shortens the anchorage by 25 %.

sp52-101-manual.table-3.4:
  ru: >-
    Коэффициент для диаметра 8 мм прочитан в примере 6 Руководства; остальные приняты без первоисточника.
  en: >-
    The factor for 8 mm is read in example 6 of the Guide; the others are recalled.

niizhb.convention-thickest-bar:
  ru: >-
    При стержнях разного диаметра длина анкеровки определяется по наибольшему.
  en: >-
    With bars of several diameters, the anchorage length is that of the thickest.

niizhb.convention-least-lever-arm:
  ru: >-
    Расчёт допускается, пока плечо внутренней пары не меньше половины рабочей высоты.
  en: >-
    The method is applied only while the lever arm is at least half the effective depth.

niizhb.addition-least-margin:
  ru: >-
    Пример 6 Руководства назначает проекцию без учёта ФАС. Дополнительно проверяется сечение, где запас с учётом ФАС
    наименьший.
  en: >-
    Example 6 of the Guide sets the projection without the FRP. The section where the margin with the FRP is least
    is checked as well.
