# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

gost25100.hard-frozen:
  ru: >-
    Температурные границы твёрдомёрзлого состояния незасолённых грунтов.
  en: >-
    The temperature limits of the hard-frozen state of non-saline soil.

gost25100.loam:
  ru: >-
    Суглинок считается лёгким при $I_p$ не более 0,12.
  en: >-
    Loam is light where $I_p$ is at most 0.12.

sp22.clause-5.6:
  ru: >-
    Метод послойного суммирования: коэффициент 0,8; граница сжимаемой толщи по условию $sigma_zp$ = 0,5$sigma_zg$,
    но не выше половины ширины подошвы, а в слое с модулем до 7 МПа — по условию $sigma_zp$ = 0,2$sigma_zg$; модуль
    при повторном нагружении в пять раз больше; ширина подошвы до 10 м, глубина менее 5 м.
  en: >-
    Layer summation: the factor 0.8; the compressible depth ends where $sigma_zp$ = 0.5$sigma_zg$, at no less than
    half the width, and in a layer with a modulus up to 7 MPa where $sigma_zp$ = 0.2$sigma_zg$; the reloading
    modulus is five times greater; the base is up to 10 m wide and under 5 m deep.

sp22.clause-5.7.2:
  ru: >-
    Значения $gamma_n$: 1,2; 1,15 и 1,10 для уровней ответственности I, II и III.
  en: >-
    The values of $gamma_n$: 1.2, 1.15 and 1.10 for responsibility levels I, II and III.

sp22.reduced-base:
  ru: >-
    При внецентренной нагрузке каждая сторона подошвы уменьшается на удвоенный эксцентриситет.
  en: >-
    Under an eccentric load each side of the base is lessened by twice its eccentricity.

sp22.sliding:
  ru: >-
    Условие плоского сдвига по подошве и коэффициент условий работы 0,9 в нём; отпор грунта не учитывается.
  en: >-
    The condition of sliding on the base, and its working-condition factor of 0.9; passive pressure is not counted.

sp25.addition-cantilever:
  ru: >-
    Перемещения и моменты при схеме 1 найдены по формулам сопротивления материалов для заделанного стержня.
  en: >-
    In scheme 1 the displacements and moments are those of a clamped bar, by strength of materials.

sp25.addition-far-field:
  ru: >-
    Таблица 7.4 заканчивается при $z$/$B$ = 2. Глубже коэффициенты продолжены по закону затухания поля полосы,
    обратно пропорционально глубине; до $z$/$B$ = 10 отклонение от стационарного поля не более 0,02.
  en: >-
    Table 7.4 ends at $z$/$B$ = 2. Deeper, the coefficients follow the far field of a strip, which decays inversely
    with depth; up to $z$/$B$ = 10 they are within 0.02 of the steady field.

sp25.addition-pile-beam:
  ru: >-
    Норма отсылает к СП 24.13330. Вместо его таблиц численно решается исходное уравнение балки на упругом основании,
    с послойной жёсткостью и продольной силой.
  en: >-
    The norm refers to SP 24.13330. In place of its tables, the underlying equation of a beam on springs is solved
    numerically, with layered stiffness and the axial force.

sp25.clause-Г.5.silty-sand:
  ru: >-
    Влажность осушенного пылеватого песка выпала из текста; принято 0,10.
  en: >-
    The moisture of drained silty sand is dropped from the text; 0.10 is taken.

sp25.convention-adfreeze-share:
  ru: >-
    Силы смерзания, воспринявшие момент, не учитываются второй раз в несущей способности: они снижаются на долю,
    равную отношению большего момента к $M_af$.
  en: >-
    Adfreeze that carries the moment is not counted again in the capacity: it is lessened by the ratio of the
    greater moment to $M_af$.

sp25.convention-cap:
  ru: >-
    Табличное сопротивление засолённого или заторфованного грунта принимается не выше, чем у такого же грунта без
    солей и органики.
  en: >-
    The tabulated resistance of saline or peaty soil is not taken above that of the same soil without salts or peat.

sp25.convention-coarse-as-clayey:
  ru: >-
    В таблицах В.3, В.4, В.11 и В.12 нет строки для крупнообломочных грунтов; принята строка глинистых.
  en: >-
    Tables В.3, В.4, В.11 and В.12 have no row for coarse soil; the row of clayey soil is taken.

sp25.convention-cushion:
  ru: >-
    Условие «не более полутора диаметров сваи» проверяется по площади скважины (не более 2,25 площади сечения); над
    засолёнными и заторфованными грунтами и торфом подушка не учитывается.
  en: >-
    The limit of 1.5 pile diameters is checked by area (the hole is at most 2.25 sections); a cushion does not count
    over saline or peaty soil or peat.

sp25.convention-depth-search:
  ru: >-
    Глубина погружения подбирается перебором от 3 до 30 м; глубины, к которым метод неприменим, пропускаются.
  en: >-
    The depth is found by trying each from 3 to 30 m; those outside the method are skipped.

sp25.convention-diagonal:
  ru: >-
    Наибольшим размером квадратного сечения считается его диагональ.
  en: >-
    The largest dimension of a square section is its diagonal.

sp25.convention-frozen-properties:
  ru: >-
    Свойства мёрзлого грунта определяются при температуре не выше температуры начала замерзания слоя.
  en: >-
    Frozen properties are taken at a temperature no warmer than the freezing point of the layer.

sp25.convention-gravelly-as-coarse:
  ru: >-
    Гравелистые пески приравнены к крупным.
  en: >-
    Gravelly sand is treated as coarse sand.

sp25.convention-ground-temperature:
  ru: >-
    Температура $T_0$ и глубина оттаивания зависят друг от друга и находятся совместно, как корень уравнения (Г.13).
  en: >-
    $T_0$ and the thaw depth depend on each other, and are found together, as the root of equation (Г.13).

sp25.convention-heave-row:
  ru: >-
    Если показатель, по которому выбирается строка таблицы 7.8, не задан, принимается худшая строка для этого
    грунта; торф отнесён к верхней строке.
  en: >-
    Where the index that picks the row of Table 7.8 is not given, the worst row for the soil is taken; peat takes
    the top row.

sp25.convention-holding-force:
  ru: >-
    Удерживающая сила считается по всей мёрзлой длине без коэффициентов $gamma_t$, $gamma_c$, $n_t$, сейсмического
    коэффициента и без талика.
  en: >-
    The holding force is taken over the whole frozen length, without $gamma_t$, $gamma_c$, $n_t$, the seismic factor
    or the talik.

sp25.convention-ice-rich-pressure:
  ru: >-
    Норма предписывает интерполяцию между грунтом и льдом, но не задаёт её узлов. Принята линейная: от давления на
    грунт при льдистости 0,4 до давления на лёд при льдистости 1.
  en: >-
    The norm asks for interpolation between soil and ice but gives no end points. It is taken as linear, from the
    pressure on soil at an ice content of 0.4 to that on ice at 1.

sp25.convention-ice-twice:
  ru: >-
    При льдистости от 0,2 применяются и строка таблицы В.1 для льдистых грунтов, и коэффициент 1 − $i_i$ по п.
    7.2.3; возможно, лёд учитывается дважды (в запас).
  en: >-
    For an ice content of 0.2 or more, both the icy row of Table В.1 and the factor 1 − $i_i$ of clause 7.2.3 are
    applied; this may count the ice twice (safe side).

sp25.convention-loading-freezing-point:
  ru: >-
    В слоистом основании условие загружения проверяется по наименьшей температуре начала замерзания слоёв в пределах
    фундамента.
  en: >-
    In layered ground the condition of loading takes the lowest freezing point of the layers along the foundation.

sp25.convention-mean-properties:
  ru: >-
    Для слоистого основания температура начала замерзания, теплопроводность и теплоёмкость осредняются по мёрзлой
    части длины фундамента; свойства слоёв принимаются при температуре $T_0$.
  en: >-
    In layered ground the freezing point, conductivity and heat capacity are averaged over the frozen length of the
    foundation; the properties of the layers are taken at $T_0$.

sp25.convention-modulus-from-compressibility:
  ru: >-
    Модуль деформации находится по коэффициенту сжимаемости с множителем 0,8, тем же, что и в формуле осадки.
  en: >-
    The modulus follows from the compressibility with the factor 0.8, the same as in the formula of the settlement.

sp25.convention-no-value:
  ru: >-
    Если грунт теплее своей температуры начала замерзания или первой графы таблицы либо в таблице стоит прочерк,
    сопротивление по боковой поверхности принимается равным нулю, а опирание на такой грунт не допускается.
  en: >-
    Where the soil is warmer than its freezing point or the first column of the table, or the table has a dash, the
    side resistance is zero and no foundation may bear on it.

sp25.convention-peaty-talik:
  ru: >-
    Талые заторфованные грунты и торф не учитываются: норма требует для них испытаний.
  en: >-
    Thawed peaty soil and peat carry nothing: the norm asks for tests.

sp25.convention-seasonal-properties:
  ru: >-
    В формулах приложения Г теплопроводность и теплоёмкость мёрзлого грунта принимаются при температуре $T_m,c$.
  en: >-
    In appendix Г the frozen conductivity and heat capacity are taken at $T_m,c$.

sp25.convention-seismic-talik:
  ru: >-
    При землетрясении талик не учитывается.
  en: >-
    A talik carries nothing in an earthquake.

sp25.convention-short-term-load:
  ru: >-
    Коэффициент $n_t$ повышает сопротивление только кратковременной части нагрузки, поэтому на него делится эта
    часть.
  en: >-
    The factor $n_t$ raises the resistance to the short-term part of the load only, so that part is divided by it.

sp25.convention-slices:
  ru: >-
    В слоистом основании каждый слой делится на равные участки толщиной не более $h_max$; сопротивление принимается
    при температуре середины участка.
  en: >-
    In layered ground each layer is cut into equal slices no thicker than $h_max$, each taken at the temperature of
    its middle.

sp25.convention-springs-to-clamp:
  ru: >-
    При схеме 2 отпор грунта учитывается до самой заделки, с коэффициентом $K$ каждого слоя.
  en: >-
    In scheme 2 the soil resists right down to the clamp, with the factor $K$ of each layer.

sp25.convention-stronger-grout:
  ru: >-
    Раствор считается прочнее грунта (таблица 7.2), если он стоит выше каждого мёрзлого слоя в ряду: заторфованные,
    глинистые, песчаные грунты, известково-песчаный раствор; при засолённых грунтах и сопротивлениях по испытаниям
    повышение не применяется.
  en: >-
    The grout is stronger than the soil (Table 7.2) where it ranks above every frozen layer in the order peaty,
    clayey, sandy, lime-sand; with saline soil or tested resistances there is no increase.

sp25.convention-surface-temperature:
  ru: >-
    Температура на кровле мерзлоты принимается не ниже температуры начала замерзания верхнего мёрзлого слоя, чтобы
    засолённый слой внизу не «охлаждал» грунт над ним.
  en: >-
    The permafrost table is taken no colder than the freezing point of the topmost frozen layer, so that a saline
    layer below does not cool the soil above it.

sp25.convention-table-capacity:
  ru: >-
    Обе несущие способности в формуле (7.11) вычисляются без $gamma_t$: он входит один раз, в формулу (7.10).
  en: >-
    Both capacities of (7.11) are taken without $gamma_t$: it enters once, in (7.10).

sp25.convention-talik-thaw-factor:
  ru: >-
    При несливающейся мерзлоте коэффициент $k'_h$ принимается не менее 1: холодное подполье не уменьшает
    промерзания.
  en: >-
    Over a talik $k'_h$ is at least 1: a cold crawl space does not lessen freezing.

sp25.convention-thawed-solution:
  ru: >-
    Теплоёмкость порового раствора талого грунта принимается при 0 °С.
  en: >-
    The specific heat of the pore solution of thawed soil is taken at 0 °C.

sp25.convention-tip-zone:
  ru: >-
    Давление $R$ принимается наименьшим по слоям от одного размера сечения выше острия до четырёх ниже, как в
    приложении Л: иначе свае засчитывался бы прочный слой, которого она лишь касается.
  en: >-
    $R$ is the least over the layers from one pile size above the tip to four below it, as in appendix Л; otherwise
    a pile would be credited with a strong layer that it merely touches.

sp25.convention-top-margin:
  ru: >-
    Для зданий разность $T_bf$ − $T'_0$ в формуле (П.2) принимается не менее 1 °С, как в таблице Д.2; иначе более
    тёплое подполье повышало бы $gamma_t$.
  en: >-
    For a building $T_bf$ − $T'_0$ in (П.2) is at least 1 K, as in Table Д.2; otherwise a warmer crawl space would
    raise $gamma_t$.

sp25.convention-uplift:
  ru: >-
    Коэффициент 0,9 относится только к удерживающей нагрузке; выдёргивающая учитывается полностью.
  en: >-
    The factor 0.9 applies to the holding load only; the pull-out load counts in full.

sp25.convention-variation-limit:
  ru: >-
    Формула (П.1) применяется при $v$ не более 0,5: дальше она даёт отрицательные значения или снова растёт.
  en: >-
    Formula (П.1) is used for $v$ up to 0.5: beyond that it turns negative or rises again.

sp25.formula-11.1:
  ru: >-
    Формула для $h_d$ утрачена; глубина задана в исходных данных.
  en: >-
    The formula of $h_d$ is lost; the depth is an input.

sp25.formula-11.2:
  ru: >-
    Знак корня в доступном тексте повреждён. Принят кубический корень: множитель 1,34 равен кубическому корню из
    2,441, коэффициента перемещения длинной сваи.
  en: >-
    The radical is damaged in the available text. The cube root is taken: 1.34 is the cube root of 2.441, the
    displacement coefficient of a long pile.

sp25.formula-7.4:
  ru: >-
    Индексы в доступном тексте повреждены; запись восстановлена так, чтобы на глубине температура стремилась к
    $T_0$, и согласуется со стационарным полем. Где в формуле стоит $T_s$, в норме стоит $T_bf$.
  en: >-
    The subscripts are damaged in the available text; the form taken tends to $T_0$ at depth and matches the steady
    field. Where the formula has $T_s$, the norm has $T_bf$.

sp25.formula-7.5:
  ru: >-
    Индексы в доступном тексте повреждены; запись восстановлена так, чтобы на глубине температура стремилась к
    $T_0$, и согласуется со стационарным полем. Где в формуле стоит $T_s$, в норме стоит $T_bf$.
  en: >-
    The subscripts are damaged in the available text; the form taken tends to $T_0$ at depth and matches the steady
    field. Where the formula has $T_s$, the norm has $T_bf$.

sp25.formula-7.6:
  ru: >-
    Индексы в доступном тексте повреждены; запись восстановлена так, чтобы на глубине температура стремилась к
    $T_0$, и согласуется со стационарным полем. Где в формуле стоит $T_s$, в норме стоит $T_bf$.
  en: >-
    The subscripts are damaged in the available text; the form taken tends to $T_0$ at depth and matches the steady
    field. Where the formula has $T_s$, the norm has $T_bf$.

sp25.formula-7.7:
  ru: >-
    Индексы в доступном тексте повреждены; запись восстановлена так, чтобы на глубине температура стремилась к
    $T_0$, и согласуется со стационарным полем. Где в формуле стоит $T_s$, в норме стоит $T_bf$.
  en: >-
    The subscripts are damaged in the available text; the form taken tends to $T_0$ at depth and matches the steady
    field. Where the formula has $T_s$, the norm has $T_bf$.

sp25.formula-7.8:
  ru: >-
    Индексы в доступном тексте повреждены; запись восстановлена так, чтобы на глубине температура стремилась к
    $T_0$, и согласуется со стационарным полем. Где в формуле стоит $T_s$, в норме стоит $T_bf$.
  en: >-
    The subscripts are damaged in the available text; the form taken tends to $T_0$ at depth and matches the steady
    field. Where the formula has $T_s$, the norm has $T_bf$.

sp25.formula-Б.5:
  ru: >-
    Показатель степени утрачен; содержание незамёрзшей воды задаётся по испытаниям.
  en: >-
    Its exponent is lost; the unfrozen moisture is a tested input.

sp25.formula-Б.9:
  ru: >-
    В доступном тексте множитель читается как 78; по свойствам льда принято 7,8.
  en: >-
    The available text gives the factor as 78; the properties of ice give 7.8.

sp25.formula-Г.1:
  ru: >-
    Знаки корня в доступном тексте повреждены; формула восстановлена по уцелевшим членам и уравнению теплового
    баланса.
  en: >-
    The radicals are damaged in the available text; the formula is restored from its legible terms and the heat
    balance.

sp25.formula-Г.13:
  ru: >-
    Знаки корня в доступном тексте повреждены; формула восстановлена по уцелевшим членам и уравнению теплового
    баланса.
  en: >-
    The radicals are damaged in the available text; the formula is restored from its legible terms and the heat
    balance.

sp25.formula-Г.15.corrected:
  ru: >-
    Напечатанное слагаемое 0,18 даёт вдвое завышенную теплопроводность снега и занижает $T_0$ на несколько градусов
    (не в запас). Принято 0,018, как в формуле Проскурякова.
  en: >-
    The printed term 0.18 doubles the usual conductivity of snow and makes $T_0$ several degrees too cold (unsafe).
    0.018 is taken, as in Proskuryakov's formula.

sp25.formula-Г.2:
  ru: >-
    Знаки корня в доступном тексте повреждены; формула восстановлена по уцелевшим членам и уравнению теплового
    баланса.
  en: >-
    The radicals are damaged in the available text; the formula is restored from its legible terms and the heat
    balance.

sp25.formula-Г.3:
  ru: >-
    Знаки корня в доступном тексте повреждены; формула восстановлена по уцелевшим членам и уравнению теплового
    баланса.
  en: >-
    The radicals are damaged in the available text; the formula is restored from its legible terms and the heat
    balance.

sp25.formula-Г.4:
  ru: >-
    Формула в доступном тексте повреждена; принятая запись согласуется со всеми разборчивыми постоянными.
  en: >-
    The formula is damaged in the available text; the form taken agrees with every legible constant.

sp25.formula-Г.5:
  ru: >-
    Формула в доступном тексте повреждена; принятая запись согласуется со всеми разборчивыми постоянными.
  en: >-
    The formula is damaged in the available text; the form taken agrees with every legible constant.

sp25.formula-Г.9:
  ru: >-
    Знаки корня в доступном тексте повреждены; формула восстановлена по уцелевшим членам и уравнению теплового
    баланса.
  en: >-
    The radicals are damaged in the available text; the formula is restored from its legible terms and the heat
    balance.

sp25.formula-Ж.1:
  ru: >-
    Формула для $K$ пластичномёрзлых грунтов допускает два прочтения, различающихся в 5,5 раза; ни одно не
    использовано, коэффициент задан в исходных данных.
  en: >-
    The formula of $K$ for plastic-frozen soil has two readings, 5.5 times apart; neither is used, and the factor is
    an input.

sp25.formula-П.1:
  ru: >-
    Постоянные прочитаны, но знак корня в доступном тексте повреждён.
  en: >-
    The constants are legible, but the root is damaged in the available text.

sp25.formula-П.2:
  ru: >-
    Постоянные прочитаны, но показатель степени 1/3 в доступном тексте повреждён.
  en: >-
    The constants are legible, but the exponent 1/3 is damaged in the available text.
