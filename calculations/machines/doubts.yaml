# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

niiosp.addition-mill-modes:
  ru: >-
    Амплитуда массивного фундамента мельницы найдена как отклик двух главных форм на белый шум; для одной степени
    свободы это решение даёт формулу (159). Оно заменяет неразборчивые формулы (151), (153) и (155) и может от них
    отличаться.
  en: >-
    The amplitude of a massive mill foundation is the response of its two modes to white noise, which for one degree
    of freedom gives formula (159). It replaces the illegible formulas (151), (153) and (155), and may differ from
    them.

niiosp.addition-mill-peaks:
  ru: >-
    Вывод о том, что амплитуда является среднеквадратичной, сделан по виду формулы (159).
  en: >-
    That the amplitude is a root-mean-square value follows from the form of formula (159).

niiosp.addition-pile-bar:
  ru: >-
    Жёсткость сваи получена из решения для упругого стержня на пружинах по боковой поверхности и под остриём, слой за
    слоем, без осреднения свойств грунта.
  en: >-
    The stiffness of a pile is that of an elastic bar on springs at its side and tip, worked layer by layer without
    averaging the soil.

niiosp.addition-speed:
  ru: >-
    Круговая частота получена из частоты вращения с округлённым множителем 0,105 (точное значение — π/30); с ним
    согласуется пример раздела 8.
  en: >-
    The circular frequency follows from the speed by the rounded factor 0.105 (exactly, π/30), which fits the example
    of section 8.

niiosp.addition-two-masses:
  ru: >-
    Оценки погрешности расчёта на удар получены пробными расчётами двухмассовой модели и обоих расчётных случаев; в
    норме их нет.
  en: >-
    The errors of the impact case are estimated from trial runs of a model of two masses and of both design cases;
    the norm does not state them.

niiosp.appendix-1.frame-amplitudes:
  ru: >-
    Формулы амплитуд рамного фундамента и расчётный эксцентриситет одиночной дробилки в доступный текст не вошли.
  en: >-
    The amplitudes of a frame foundation and the design eccentricity of a lone crusher are not in the available text.

niiosp.appendix-1.portal:
  ru: >-
    Жёсткость рамы с защемлёнными стойками получена методом перемещений; формула нормы в доступный текст не вошла.
  en: >-
    The stiffness of a frame with fixed feet follows from slope-deflection; the norm's formula is not in the
    available text.

niiosp.clause-1.46.factor:
  ru: >-
    Коэффициенты 1,5 для машин с синхронными двигателями и 0,7 для формовочных машин в доступный текст не вошли.
  en: >-
    The factors of 1.5 for machines with synchronous motors and 0.7 for moulding machines are not in the available
    text.

niiosp.clause-1.46.few:
  ru: >-
    Для двух машин амплитуды складываются, для одной принимается её амплитуда.
  en: >-
    The amplitudes of two machines are added; one machine gives its own amplitude.

niiosp.clause-1.52:
  ru: >-
    Пункт о свайных фундаментах в доступный текст не вошёл; восстановлен только вид формул приведённых жёсткости и
    веса.
  en: >-
    The clause on pile foundations is not in the available text; only the form of the reduced stiffness and weight is
    restored.

niiosp.clause-1.52.factors:
  ru: >-
    Упругие характеристики грунтов, коэффициент взаимовлияния свай, доля их массы и демпфирование заданы в исходных
    данных; их следует сверить с таблицами нормы.
  en: >-
    The elastic properties of the soils, the interaction of the piles, the share of their mass and the damping are
    inputs; compare them with the norm's tables.

niiosp.clause-4.10.restitution:
  ru: >-
    Коэффициенты восстановления для ковки (0,25) и штамповки цветных металлов (0) в доступный текст не вошли.
  en: >-
    The restitution for forging (0.25) and for stamping non-ferrous metals (0) is not in the available text.

niiosp.clause-4.11.neighbours:
  ru: >-
    Колебания от соседних фундаментов учитываются как от отдельных машин группы; допускаемая амплитуда при этом не
    повышается.
  en: >-
    Vibration from neighbouring foundations counts as that of further machines of the group; the allowable amplitude
    is not raised.

niiosp.clause-5.12.weak-soil:
  ru: >-
    Предел смещения 3 % и граница $R_0$ = 15 тс/м² приведены в разделе 1, которого нет в доступном тексте.
  en: >-
    The offset limit of 3 % and its bound $R_0$ = 15 tf/m² are in section 1, which the available text lacks.

niiosp.clause-5.13.neighbours:
  ru: >-
    Колебания от соседних фундаментов учитываются как от отдельных машин группы; допускаемая амплитуда при этом не
    повышается.
  en: >-
    Vibration from neighbouring foundations counts as that of further machines of the group; the allowable amplitude
    is not raised.

niiosp.clause-5.7.top-mesh-count:
  ru: >-
    Границы грузоподъёмности 5 и 15 тс, от которых зависит число верхних сеток, в доступном тексте едва читаются.
  en: >-
    The capacities of 5 and 15 tf, which decide the number of top meshes, are barely legible in the available text.

niiosp.clause-6.3.mesh-bar-spacing:
  ru: >-
    Шаг 250 мм для стержней диаметром 14 мм принят посередине между указанными в норме парами: 200 мм при 12 мм и 300
    мм при 16 мм.
  en: >-
    The spacing of 250 mm for 14 mm bars is midway between the norm's pairs: 200 mm for 12 mm and 300 mm for 16 mm.

niiosp.clause-7.10.lining-plate-thickness:
  ru: >-
    Наименьшая толщина защитных плит неразборчива; принято 50 мм.
  en: >-
    The least thickness of the lining plates is illegible; 50 mm is taken.

niiosp.clause-7.5.layers:
  ru: >-
    Состав и наименьшие толщины слоёв (скрап, песок и плита по 1 м) в доступном тексте не читаются.
  en: >-
    The layers and their least thicknesses (1 m each of scrap, sand and slab) cannot be read in the available text.

niiosp.clause-8.9.mesh-bar-spacing:
  ru: >-
    Шаг 250 мм для стержней диаметром 14 мм принят посередине между указанными в норме парами: 200 мм при 12 мм и 300
    мм при 16 мм.
  en: >-
    The spacing of 250 mm for 14 mm bars is midway between the norm's pairs: 200 mm for 12 mm and 300 mm for 16 mm.

niiosp.clause-9.13.factors:
  ru: >-
    Значение $m_0$ = 0,8 и виды песков, для которых $m_1$ = 0,7, в доступном тексте утрачены; они приняты такими же,
    как для дробилок.
  en: >-
    The value $m_0$ = 0.8 and the sands with $m_1$ = 0.7 are lost in the available text; those of crushers are taken.

niiosp.clause-9.5.mesh-bar-spacing:
  ru: >-
    Шаг 250 мм для стержней диаметром 14 мм принят посередине между указанными в норме парами: 200 мм при 12 мм и 300
    мм при 16 мм.
  en: >-
    The spacing of 250 mm for 14 mm bars is midway between the norm's pairs: 200 mm for 12 mm and 300 mm for 16 mm.

niiosp.convention-design-load:
  ru: >-
    Формула (48) в доступный текст не вошла; расчётная нагрузка принята равной произведению нормативной на
    коэффициенты перегрузки и динамичности.
  en: >-
    Formula (48) is not in the available text; the design load is taken as the product of the characteristic load,
    the load factor and the dynamic factor.

niiosp.convention-gravelly-sand:
  ru: >-
    Коэффициент $m_1$ = 0,7, установленный для водонасыщенных крупных и средних песков, распространён на гравелистые.
  en: >-
    The factor $m_1$ = 0.7, set for saturated coarse and medium sands, is applied to gravelly ones.

niiosp.convention-group-floor:
  ru: >-
    Амплитуда от группы машин принимается не меньше наибольшей амплитуды от одной машины.
  en: >-
    The amplitude of a group is not taken below the largest amplitude of one machine.

niiosp.convention-mill-offsets:
  ru: >-
    Крутящие моменты от нескольких мельниц считаются независимыми и складываются среднеквадратично.
  en: >-
    The twisting moments of several mills are independent, and add as the root of the sum of squares.

niiosp.convention-moist-sand:
  ru: >-
    Предел 0,8 мм, установленный для маловлажных и водонасыщенных мелких и пылеватых песков, распространён на
    влажные.
  en: >-
    The limit of 0.8 mm, set for slightly moist and saturated fine and silty sands, is applied to moist ones.

niiosp.convention-pad-replaces-sand:
  ru: >-
    Трёхслойная подшаботная прокладка принята заменяющей слой песка.
  en: >-
    The anvil pad of three layers is taken to replace the sand.

niiosp.convention-soft-supports:
  ru: >-
    Формула (135) применяется при отношении частот не менее 5: норма выводит её для отношения 5–6.
  en: >-
    Formula (135) is used where the ratio of the frequencies is at least 5: the norm rests it on a ratio of 5 to 6.

niiosp.figure-13:
  ru: >-
    График зависимости модуля упругости резины от её твёрдости утрачен; модуль задан в исходных данных.
  en: >-
    The chart of the modulus of rubber against its hardness is lost; the modulus is an input.

niiosp.formula-122:
  ru: >-
    Формула скорости по энергии удара в доступный текст не вошла.
  en: >-
    The formula of the velocity from the energy of the blow is not in the available text.

niiosp.formula-126.moulding:
  ru: >-
    Формула (126) записана через момент инерции массы всей установки с подвижными частями и частоту по формуле (133),
    при нулевом коэффициенте восстановления.
  en: >-
    Formula (126) is rewritten with the mass moment of inertia of the whole installation, the frequency of formula
    (133) and no restitution.

niiosp.formula-135:
  ru: >-
    Формула восстановлена как усилие в опорах при амплитуде свободной площадки; она совпадает с формулой (136).
  en: >-
    The formula is restored as the force in the supports at the amplitude of a free platform; it equals formula
    (136).

niiosp.formula-138:
  ru: >-
    Круговая частота в знаменателе восстановлена по размерности и перечню обозначений.
  en: >-
    The circular frequency in the denominator is restored from the dimensions and the list of symbols.

niiosp.formula-141:
  ru: >-
    Знаменатель формулы восстановлен по перечню обозначений и по формуле (127), решённой относительно толщины; та
    дала бы множитель 4 вместо 3,5.
  en: >-
    The denominator is restored from the list of symbols and from formula (127) solved for the thickness, which would
    give 4 in place of 3.5.

niiosp.formula-150:
  ru: >-
    Отношение длины барабана к диаметру, разделяющее трубчатые мельницы и мельницы с коротким барабаном, утрачено;
    вид мельницы задан в исходных данных.
  en: >-
    The ratio of length to diameter that parts tube mills from short ones is lost; the class is an input.

niiosp.formula-40:
  ru: >-
    Амплитуда от поворота получена из точного решения для жёсткого тела на упруговязком основании; единственное
    напечатанное в Руководстве значение она не воспроизводит.
  en: >-
    The amplitude due to rocking is the exact solution for a rigid body on a visco-elastic base; it does not
    reproduce the one value that the Guide prints.

niiosp.formula-47.hammer-soils:
  ru: >-
    Значения $m_0$ = 0,5 и $m_1$ = 0,7 подтверждены примерами, но перечень грунтов, для которых $m_1$ = 0,7, в
    доступный текст не вошёл; гравелистые пески отнесены к нему наравне с крупными.
  en: >-
    The examples confirm $m_0$ = 0.5 and $m_1$ = 0.7, but the list of soils with $m_1$ = 0.7 is not in the available
    text; gravelly sand is treated as coarse sand.

niiosp.formula-69:
  ru: >-
    Вид условия для давления под фундаментами зданий в доступный текст не вошёл; значения $m_1$ прочитаны в п. 7.12.
  en: >-
    The condition for the pressure under buildings is not in the available text; the values of $m_1$ are read in
    clause 7.12.

niiosp.formulas-139-140:
  ru: >-
    Амплитуда колебаний фундамента виброштампа задана в исходных данных; её следует вычислить по печатному тексту п.
    6.12.
  en: >-
    The amplitude of the foundation of a stamp is an input; work it from a printed copy of clause 6.12.

niiosp.formulas-17-19.columns:
  ru: >-
    Доля веса стоек (30 %), относимая к верхней части фундамента, в доступный текст не вошла.
  en: >-
    The share of the columns (30 %) that counts with the top is not in the available text.

niiosp.formulas-20-28:
  ru: >-
    Формулы горизонтально-вращательных колебаний получены как точное установившееся решение для жёсткого тела на
    упруговязком основании. Выражения $Omega_1$ и $Omega_2$ совпадают с уцелевшими фрагментами примера; запись
    остальных может отличаться от печатной.
  en: >-
    The formulas of sliding with rocking are the exact steady solution for a rigid body on a visco-elastic base.
    $Omega_1$ and $Omega_2$ match what is left of the example; the rest may be written otherwise in print.

niiosp.section-1.propagation:
  ru: >-
    Формула затухания колебаний с расстоянием в доступный текст не вошла.
  en: >-
    The formula of the fading of vibration with distance is not in the available text.

niiosp.table-14:
  ru: >-
    Таблица в доступный текст не вошла; принято 0,25; 0,15 и 0,10 мм при 200, 400 и 600 об/мин с линейной
    интерполяцией и постоянными значениями за этими пределами.
  en: >-
    The table is not in the available text; 0.25, 0.15 and 0.10 mm are taken at 200, 400 and 600 rev/min,
    interpolated linearly and held beyond.

niiosp.table-18:
  ru: >-
    Наименьшая толщина подшаботной части задана в исходных данных; её следует сверить с таблицей.
  en: >-
    The least thickness under the anvil is an input; compare it with the table.

niiosp.table-20.bounds:
  ru: >-
    В доступном тексте не читается, к какой строке относятся граничные значения грузоподъёмности; они отнесены к
    меньшей.
  en: >-
    The available text does not show which row owns a capacity on a bound; the lower row is taken.

niiosp.table-23.bounds:
  ru: >-
    Знаки неравенств в заголовках граф неразборчивы; при весе ровно 3 или 7 тс принимается большее расстояние.
  en: >-
    The signs in the headings of the columns are illegible; a ram of exactly 3 or 7 tf takes the greater distance.

snip-ii-15-74.appendix-4.shallow:
  ru: >-
    Формула расчётного давления при глубине заложения до 2 м в доступный текст не вошла и примерами не подтверждена.
  en: >-
    The formula of the design pressure for a depth of up to 2 m is not in the available text, and no example
    confirms it.
