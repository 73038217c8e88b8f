# Statements for the appendix of a note: columns and ties.

niizhb.addition-equivalent-side:
  ru: >-
    Гибкость круглой колонны определяется по стороне квадрата с тем же радиусом инерции.
  en: >-
    The slenderness of a round column is that of the square with the same radius of gyration.

niizhb.convention-hoop-strain:
  ru: >-
    Это ограничение деформации напечатано для сжатия со сдвигом. Другого значения Руководство не даёт, поэтому оно
    применяется всегда.
  en: >-
    This limit on the strain is printed for compression with shear. The Guide gives no other, so it is always used.

niizhb.convention-greatest-pressure:
  ru: >-
    Давление обоймы ограничено значением 2$R_b$: при 2,37$R_b$ прочность по формуле (4.76) Руководства начинает убывать.
  en: >-
    The pressure is limited to 2$R_b$: at 2.37$R_b$ the strength by formula (4.76) of the Guide turns down.

niizhb.formula-4.77:
  ru: >-
    Формула в доступном тексте повреждена; она записана по условию равновесия кольца.
  en: >-
    The formula is damaged in the available text; it is written from the equilibrium of the hoop.

niizhb.formula-4.79:
  ru: >-
    Правая часть формулы в доступном тексте выпала; принято отношение объёма обоймы к объёму бетона.
  en: >-
    The body of the formula is dropped from the available text; the volume of the jacket over that of the concrete
    is taken.

niizhb.formula-4.80:
  ru: >-
    Формула читается лишь частично. Для прямоугольного сечения Руководство допускает здесь $k_a$ = 1; в запас принят
    действительный коэффициент.
  en: >-
    The formula is only partly legible. For a rectangle the Guide allows $k_a$ = 1 here; the real factor is taken,
    on the safe side.

niizhb.formula-4.81:
  ru: >-
    Формула читается почти полностью и совпадает с отношением объёма обоймы к объёму бетона.
  en: >-
    The formula is mostly legible, and equals the volume of the jacket over that of the concrete.

niizhb.formula-4.82:
  ru: >-
    Формула читается почти полностью и отвечает ядру, ограниченному параболами по рисунку 4.7 Руководства.
  en: >-
    The formula is mostly legible, and matches the core within the parabolas of Figure 4.7 of the Guide.

niizhb.formulas-4.74-4.75:
  ru: >-
    Множитель 0,85 в скобках читается в доступном тексте как 0,35. Коэффициент $phi$ в Руководстве не определён и
    принят как коэффициент продольного изгиба.
  en: >-
    The factor 0.85 in the brackets shows as 0.35 in the available text. The Guide does not define $phi$; it is read
    as the buckling factor.

niizhb.addition-slenderness:
  ru: >-
    Руководство не ограничивает гибкость. Предел 14 и оценки завышения получены расчётом второго порядка четырёх
    круглых колонн со случайным эксцентриситетом.
  en: >-
    The Guide does not limit the slenderness. The limit of 14 and the overstatements come from a second-order
    analysis of four round columns with the accidental eccentricity.

niizhb.formula-4.67:
  ru: >-
    Формула записана по равенству усилий. Индекс сопротивления ФАС не читается; принято наименьшее из возможных,
    $R_fu$.
  en: >-
    The formula follows from equal forces. The subscript of the strength of the FRP is illegible; the smallest
    candidate, $R_fu$, is taken.

niizhb.addition-area-at-yield:
  ru: >-
    Справочная оценка: деформация ФАС принята не большей, чем деформация текучести арматуры.
  en: >-
    For information: the FRP is strained no further than the yield of the bars.

niizhb.clause-4.4.compatibility:
  ru: >-
    Пункт не содержит формул. Усилия найдены по закону Гука при равных приращениях деформаций арматуры и ФАС после
    наклейки.
  en: >-
    The clause has no formulas. The forces follow from Hooke's law, with equal strains added to the bars and the FRP
    after bonding.

niizhb.clause-4.4.bond-length:
  ru: >-
    В формулу (4.62) Руководства вместо высоты наклейки, которая для растяжения не определена, подставлена длина
    сцепления.
  en: >-
    Formula (4.62) of the Guide takes the bonded length in place of the depth of the wrap, which is undefined for
    tension.
