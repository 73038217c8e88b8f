# What the appendix of a note says of the doubtful items of bearing, stability, driving, locks and the works.

odm-090.formula-1:
  ru: >-
    Знаменатель формулы в доступном тексте повреждён. Принято 3$s$: половина разрывного усилия с плечом $s$ изгибает
    полосу толщиной $h_g$. Усилия замков таблицы Б1 толщиной 8 и 12 мм относятся как квадраты толщин.
  en: >-
    The denominator is damaged in the available text. 3$s$ is taken: half the rupture force, on the arm $s$, bends a
    strip of thickness $h_g$. The forces of the 8 and 12 mm locks of Table Б1 are as the squares of their thicknesses.

sp16.fillet-weld:
  ru: >-
    Несущая способность углового шва по металлу шва — произведение коэффициента проплавления, катета и расчётного
    сопротивления; коэффициент условий работы принят равным 1.
  en: >-
    The capacity of a fillet weld in its weld metal is the product of the penetration factor, the leg and the design
    resistance; the service factor is taken as 1.

odm-090.formula-В27:
  ru: >-
    Формула в доступном тексте повреждена; она восстановлена по экспликации как для опорных частей, работающих на
    сдвиг параллельно.
  en: >-
    The formula is damaged in the available text; it is restored from its legend, for bearings that are sheared in
    parallel.

odm-090.formula-В28.exponent:
  ru: >-
    Показатель степени у коэффициента линейного расширения не читается; принято обычное для железобетона значение 10⁻⁵
    на градус.
  en: >-
    The exponent of the coefficient of expansion is illegible; 10⁻⁵ per degree, usual for reinforced concrete, is
    taken.

odm-090.formula-В30:
  ru: >-
    Четыре слагаемых формулы повреждены и восстановлены по экспликации: поворот опорных сечений, охлаждение, усадка и
    торможение.
  en: >-
    The four terms are damaged, and are restored from the legend: the rotation of the girders' ends, cooling,
    shrinkage and braking.

odm-090.formula-В30.shrinkage:
  ru: >-
    Относительная деформация усадки в доступном тексте не читается; она взята из исходных данных.
  en: >-
    The shrinkage strain is illegible in the available text; it is taken from the input.

odm-090.formula-В31:
  ru: >-
    Четыре слагаемых формулы повреждены и восстановлены по экспликации: перемещение стенки, её поворот, нагрев и
    торможение.
  en: >-
    The four terms are damaged, and are restored from the legend: the displacement of the wall, its rotation, warming
    and braking.

odm-090.convention-design-set:
  ru: >-
    Таблица 1 требует соответствия отказа и амплитуды расчётным значениям; принято, что они не должны их превышать.
  en: >-
    Table 1 wants the set and the amplitude to correspond to their design values; this is taken as not exceeding them.

odm-090.table-1.guide-frame:
  ru: >-
    Допускаемое смещение свай устоя с совмещёнными функциями при направляющем каркасе не читается; оно взято из
    исходных данных.
  en: >-
    The permitted offset for an abutment with combined functions driven in a guide frame is illegible; it is taken
    from the input.

odm-090.clause-9.8.4.steps:
  ru: >-
    ОДМ даёт только пределы коэффициента, от 1,4 до 1,75. Ступени приняты по СП 24.13330: 1,75 при числе свай до 5;
    1,65 — до 10; 1,55 — до 20; 1,4 — свыше 20.
  en: >-
    The ODM gives only the range of the factor, 1.4 to 1.75. Its steps follow SP 24.13330: 1.75 for up to 5 piles,
    1.65 up to 10, 1.55 up to 20, and 1.4 for more.

odm-090.formula-12:
  ru: >-
    Формула в доступном тексте повреждена; при принятом прочтении обе её записи совпадают.
  en: >-
    The formula is damaged in the available text; as it is read here, both of its printed forms agree.

odm-090.convention-pile-factors:
  ru: >-
    Для закрытой сваи и сваи-стойки коэффициенты условий работы, которые не заданы, приняты равными 1, как при забивке
    молотом без лидерных скважин.
  en: >-
    For a closed or an end-bearing pile, the service factors that are not given are 1, as for driving by hammer
    without pilot holes.

odm-090.clause-10.6.tip:
  ru: >-
    При погружении открытая труба опирается стальным кольцом, закрытая — всем сечением; сопротивление под нижним
    концом принято как для забивных свай.
  en: >-
    In driving, an open pipe bears on its steel ring and a closed one on its whole section; the tip resistance is that
    of driven piles.

odm-090.formula-14:
  ru: >-
    Коэффициент условий работы 0,7 читается только в экспликации; принято, что он умножается на расчётное
    сопротивление стали.
  en: >-
    The service factor 0.7 is legible only in the legend; it is taken to multiply the design resistance of the steel.

sp45-2012.appendix-Д.applicability:
  ru: >-
    Условие применимости молота, коэффициенты для стальных свай и их увеличение в полтора раза для труб с открытым
    нижним концом.
  en: >-
    The condition of a hammer's applicability, its coefficients for steel piles, and their increase by half for
    open-ended pipes.

sp45-2012.appendix-Д.set:
  ru: >-
    Формула расчётного отказа при квадрате коэффициента восстановления удара 0,2; значение 1500 кПа относится к
    железобетонным сваям с наголовником.
  en: >-
    The formula of the design set, with 0.2 as the square of the restitution; the value of 1500 kPa belongs to
    concrete piles with a helmet.

sp45-2012.appendix-Д.stress:
  ru: >-
    Таблицы для расчёта напряжений при забивке недоступны, поэтому программа их не вычисляет.
  en: >-
    The tables for the driving stress are not available, so the program does not compute it.

sp45-2012.appendix-Е:
  ru: >-
    Формулы необходимой вынуждающей силы и статического момента дебалансов и наименьшие отношения силы к весу системы:
    1,3 при извлечении грунта и 2,5 без него.
  en: >-
    The formulas of the required driving force and eccentric moment, and the least ratios of the force to the system's
    weight: 1.3 with the soil removed and 2.5 without.

sp45-2012.appendix-Е.tables:
  ru: >-
    Таблицы коэффициента снижения бокового сопротивления и необходимой амплитуды недоступны; оба значения взяты из
    исходных данных.
  en: >-
    The tables of the reduction of side resistance and of the required amplitude are not available; both values are
    taken from the input.

odm-090.addition-slip-circle:
  ru: >-
    Упрощённого метода Бишопа в ОДМ нет: он заменяет расчёт методом конечных элементов по приложению Г, а требуемые
    коэффициенты взяты из этого приложения. Сетка окружностей, число отсеков и нижний предел 0,2 для коэффициента
    метода приняты в программе.
  en: >-
    Bishop's simplified method is not in the ODM: it stands in for the finite elements of appendix Г, whose required
    factors are kept. The grid of circles, the number of slices and the floor of 0.2 on Bishop's divisor are the
    program's own.
