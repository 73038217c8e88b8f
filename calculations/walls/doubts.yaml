# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

snip-walls.addition-at-rest-plane:
  ru: >-
    Давление покоя на наклонную или ступенчатую грань определяется на вертикальной плоскости через её низ, без трения;
    грунт между этой плоскостью и стеной учитывается как вес.
  en: >-
    The pressure at rest on an inclined or stepped back is taken on the vertical through its foot, without friction; the
    soil between that plane and the wall counts as weight.

snip-walls.addition-breaking-stage:
  ru: >-
    Железобетонное сечение рассчитано по стадии разрушения с одиночной растянутой арматурой. Нормы отсылают к СН 55-59,
    текст которых недоступен; формулы, предел 0,4 и плечо 0,9 рабочей высоты восстановлены без первоисточника.
  en: >-
    The reinforced section is calculated at the breaking stage, with tension steel only. The norm refers to SN 55-59,
    whose text is not available; the formulas, the limit 0.4 and the arm of 0.9 of the effective depth are recalled.

snip-walls.addition-flamant:
  ru: >-
    Напряжения в основании получены интегрированием решения Фламана по ширине подошвы и пригрузки.
  en: >-
    The stresses in the foundation are Flamant's solution, integrated over the base and the load behind it.

snip-walls.addition-inclined-base:
  ru: >-
    Для наклонной подошвы в нормах приведена только формула (8). Слагаемые с углом наклона в формулах (9), (11), (12) и
    в условии п. 3.12 получены по её образцу.
  en: >-
    For an inclined base the norm prints only formula (8). The terms of the inclination in (9), (11), (12) and in the
    condition of clause 3.12 follow its pattern.

snip-walls.addition-janssen:
  ru: >-
    В нормах нет формул для ячеек. Уравнение Янсена выведено из равновесия горизонтального слоя засыпки; если
    коэффициент бокового давления не задан, принят коэффициент активного давления.
  en: >-
    The norm has no formulas for cells. Janssen's equation follows from the equilibrium of a horizontal slice of the
    fill; unless a lateral coefficient is given, the active one is taken.

snip-walls.addition-layer-summation:
  ru: >-
    Пункт 3.20 отсылает к СНиП II-Б.3-62, текст которого недоступен. Послойное суммирование с коэффициентом 0,8
    восстановлено без первоисточника; отношение напряжений 0,5 на границе сжимаемой толщи взято по позднейшим нормам для
    гидротехнических сооружений.
  en: >-
    Clause 3.20 refers to SNiP II-Б.3-62, whose text is not available. Layer summation with its factor 0.8 is recalled;
    the ratio 0.5 at the compressible depth is that of later norms for hydraulic structures.

snip-walls.addition-no-tension:
  ru: >-
    Контакт не работает на растяжение: равнодействующая должна быть сжимающей и лежать в пределах подошвы или сечения, а
    вне ядра эпюра принимается треугольной.
  en: >-
    The contact takes no tension: the resultant must be compressive and lie within the base or section, and outside the
    kern the diagram is a triangle.

snip-walls.addition-rigid-strip:
  ru: >-
    Формула приложения 2Б в доступном тексте не приведена. Принято решение для жёсткой полосы на упругой полуплоскости
    без боковой пригрузки; оно уравновешивает силу и момент и не даёт растяжения при эксцентриситете до четверти ширины.
  en: >-
    The available text of Appendix 2Б prints no formula. The solution for a rigid strip on an elastic half-plane,
    without side surcharge, is taken; it balances the force and the moment, and has no tension up to an eccentricity of
    a quarter of the width.

snip-walls.addition-slab:
  ru: >-
    Усилия в консолях плиты найдены из статики при линейной эпюре реакции без растяжения. На тыловую консоль действует
    полный столб грунта с пригрузкой, а на её торец — вертикальное давление на те участки расчётной плоскости, сила
    которых приложена ниже верха плиты.
  en: >-
    The forces in the cantilevers of the slab follow from statics, with the linear reaction without tension. The heel
    carries the full column of soil with the surcharge, and its end the vertical pressure on those segments of the
    design back whose force acts below the top of the slab.

snip-walls.addition-slices:
  ru: >-
    Пункт 3.6 допускает круглоцилиндрические поверхности, но формулы не приводит. Принят обычный метод отсеков.
    Окружности выходят на уровень подошвы не далее пяти её ширин, с половиной центрального угла до 80°; давление воды
    создаёт только сдвигающий момент.
  en: >-
    Clause 3.6 allows circular surfaces but prints no formula. The ordinary method of slices is taken. The circles leave
    base level within five widths, with half the central angle up to 80°; the water pressure only drives.

snip-walls.addition-strengths:
  ru: >-
    Пределы прочности и коэффициенты запаса установлены в СН 55-59 и СНиП II-В.2-62, тексты которых недоступны; заданные
    значения программой не проверяются.
  en: >-
    The strengths and the factors of safety are set by SN 55-59 and SNiP II-В.2-62, whose texts are not available; the
    values given are not checked against them.

snip-walls.addition-thermal-expansion:
  ru: >-
    Коэффициент линейного расширения бетона принят равным 10⁻⁵ на градус.
  en: >-
    The thermal expansion of concrete is taken as 10⁻⁵ per degree.

snip-walls.addition-wedge-arm:
  ru: >-
    Интенсивность давления принята равной производной силы по глубине; отсюда высота приложения силы равна интегралу
    силы по глубине, делённому на полную силу.
  en: >-
    The intensity of pressure is taken as the derivative of the thrust with depth; the height of the thrust is then its
    integral over depth, divided by the whole thrust.

snip-walls.appendix-2А.curve:
  ru: >-
    Показатель степени и пределы угла в формулах для величин Д и Г повреждены, график утрачен. Принятое прочтение даёт
    решение Прандтля для вертикальной нагрузки и решение Соколовского для наклонной.
  en: >-
    The exponent and the range of the angle in the formulas of the two factors are damaged, and their graph is lost. The
    reading taken gives Prandtl's solution for a vertical load and Sokolovsky's for an inclined one.

snip-walls.appendix-2В.eccentricity:
  ru: >-
    Граница применимости по эксцентриситету повреждена; она получена из условия отсутствия растяжения.
  en: >-
    The limit of the eccentricity is damaged; it follows from the absence of tension.

snip-walls.clause-3.19.limit:
  ru: >-
    Обе дроби в тексте повреждены; они похожи на 1/5 для безнапорных стен и 1/6 для напорных. Для всех стен принято 1/6,
    то есть отсутствие растяжения.
  en: >-
    Both printed fractions are damaged; they look like 1/5 for walls without a water head and 1/6 for walls with one.
    For all walls 1/6, which means no tension, is taken.

snip-walls.clause-3.24.stresses:
  ru: >-
    Напряжения в бетонном сечении определены по формулам упругого внецентренного сжатия и сравниваются с пределом
    прочности, делённым на коэффициент запаса.
  en: >-
    The stresses in a concrete section are those of elastic eccentric compression, and are compared with the strength
    over the factor of safety.

snip-walls.clause-3.28.elastic:
  ru: >-
    Образование трещин проверено по упругому напряжению в бетонном сечении без учёта арматуры. Ширина раскрытия трещин
    не определяется.
  en: >-
    Cracking is checked by the elastic stress in the concrete section, with the steel ignored. The width of cracks is
    not calculated.

snip-walls.clause-3.31.pivot:
  ru: >-
    Формула для оси поворота повреждена; ось принята в центре тяжести треугольной эпюры с краевым напряжением, равным
    пределу прочности.
  en: >-
    The formula of the pivot is damaged; it is taken at the centroid of a triangle of stress whose edge value is the
    strength.

snip-walls.clause-3.5.shear-coefficient:
  ru: >-
    Предел 0,45 прочитан в тексте; выражение для коэффициента сдвига дано в СНиП II-Б.3-62 и восстановлено без
    первоисточника.
  en: >-
    The limit 0.45 is read in the text; the expression for the shear coefficient belongs to SNiP II-Б.3-62 and is
    recalled.

snip-walls.convention-cohesive-wall-friction:
  ru: >-
    Для связной засыпки нормы допускают трение о стену от нуля до половины внутреннего. Принят нуль: иначе формула норм
    неявно учитывает сцепление со стеной и занижает давление.
  en: >-
    For a cohesive backfill the norm allows wall friction from zero to half the internal friction. Zero is taken:
    otherwise its formula hides adhesion to the wall and understates the pressure.

snip-walls.convention-compressed-cohesion:
  ru: >-
    На нескальном основании сцепление учитывается только на сжатой части подошвы, как примечание к п. 3.10 требует для
    скального.
  en: >-
    On soil, cohesion is counted only on the compressed part of the base, as the note to clause 3.10 requires on rock.

snip-walls.convention-curtain-contact:
  ru: >-
    Сохранность контакта у завесы проверяется условием отсутствия растяжения по линейной эпюре у ближайшего к ней ребра
    подошвы.
  en: >-
    The contact at the curtain is checked as the absence of tension, by the linear diagram, at the nearer edge of the
    base.

snip-walls.convention-gradient:
  ru: >-
    Нормы не ограничивают градиент напора; допускаемое значение задано проектировщиком.
  en: >-
    The norm sets no limit on the gradient; the allowable value is the designer's.

snip-walls.convention-allowable-pressure:
  ru: Допускаемое давление на основание задано проектировщиком; с ним сравнивается наибольшее краевое давление.
  en: The allowable pressure on the foundation is the designer's; the greatest edge pressure is compared with it.
snip-walls.convention-heave-ray:
  ru: >-
    Рисунок, поясняющий проверку, утрачен. Предельная точка принята на том же луче, что и действующие приведённые
    напряжения.
  en: >-
    The figure that explains the check is lost. The limiting point is taken on the ray through the acting reduced
    stresses.

snip-walls.convention-joint-uplift:
  ru: >-
    Противодавление в строительном шве принято линейным между давлениями воды у двух граней.
  en: >-
    The uplift in a construction joint is taken as linear between the water pressures at the two faces.

snip-walls.convention-no-cohesion-on-slip-plane:
  ru: >-
    На наклонной плоскости скольжения сцепление не учитывается, а трение равно внутреннему трению каждого пересекаемого
    слоя.
  en: >-
    On the inclined slip plane cohesion is ignored, and the friction is the internal friction of each layer crossed.

snip-walls.convention-passive-wall-friction:
  ru: >-
    Плоская поверхность выпора применяется при трении о стену не более трети внутреннего; оценка завышения получена
    сравнением с нижней границей по полю напряжений.
  en: >-
    A plane slip surface is used for wall friction up to a third of the internal friction; the overstatement is
    estimated against a lower-bound stress field.

snip-walls.convention-surcharge-off-heel:
  ru: >-
    Когда пригрузка над стеной отсутствует, давление грунта определяется с пригрузкой, а её часть между верхом расчётной
    плоскости и тыловым ребром снимается силой, направленной вверх.
  en: >-
    With no surcharge over the wall, the earth pressure is found with the surcharge, and the part of it between the top
    of the design back and the heel is taken off as an upward force.

snip-walls.formula-15:
  ru: >-
    От формулы сохранились только обозначения и общий вид. Принят показатель гибкости Горбунова-Посадова; плита
    считается жёсткой, если он не больше единицы.
  en: >-
    Only the legend and the outline of the formula survive. Gorbunov-Posadov's index is taken; the slab is rigid if it
    is at most one.

snip-walls.formula-21.slope:
  ru: >-
    Слагаемое для наклонной поверхности добавлено так, чтобы для одного слоя получалась формула (16).
  en: >-
    The term for a sloping surface is added so that one layer gives formula (16).

snip-walls.formula-29.wedge:
  ru: >-
    Формула приведена для плоской поверхности засыпки; для ломаной поверхности и местных нагрузок она записана через вес
    призмы из условия её равновесия.
  en: >-
    The formula is printed for a plane surface; for a broken one and local loads it is written in the weight of the
    wedge, from its equilibrium.

snip-walls.formula-33.cohesion:
  ru: >-
    В повреждённой формуле сцепление, по-видимому, делится на коэффициент пассивного давления, чего условие равновесия
    не даёт. Это деление сохранено как идущее в запас, если не задан полный учёт сцепления.
  en: >-
    The damaged formula seems to divide the cohesion by the passive coefficient, which equilibrium does not give. The
    division is kept as the safe reading, unless full cohesion is asked for.

snip-walls.formula-33.wedge:
  ru: >-
    Формула повреждена и восстановлена из равновесия плоской призмы выпора; без трения о стену её минимум записан в
    замкнутом виде.
  en: >-
    The formula is damaged and restored from the equilibrium of a plane wedge; without wall friction its minimum is
    written in closed form.

snip-walls.formula-35:
  ru: >-
    Текст формулы утрачен; пригрузка добавлена к вертикальному напряжению, как при активном давлении.
  en: >-
    The text of the formula is lost; the surcharge is added to the vertical stress, as for active pressure.

snip-walls.formulas-2-3:
  ru: >-
    Выражение в скобках повреждено; оно восстановлено как площадь эпюры напоров с переломом на оси дренажа или завесы.
    Остаточная доля напора 0,4 для дренажа и 0,5 для завесы.
  en: >-
    The bracket is damaged; it is restored as the area of the diagram of heads with a break at the drain or curtain. The
    share of the head that remains is 0.4 for a drain and 0.5 for a curtain.

snip-walls.item-1Б.2.falling-surface:
  ru: >-
    При понижающейся поверхности давление на вертикальную плоскость принято параллельным ей, по Ренкину: нулевой угол
    трения занизил бы сдвигающую силу.
  en: >-
    Under a falling surface the pressure on the vertical plane is taken parallel to it, after Rankine: no friction there
    would be unsafe.

snip-walls.item-1Б.3.slope:
  ru: >-
    Нормы требуют найти невыгоднейшую плоскость подбором. Её угол при наклонной поверхности получен выводом и даёт
    давление по Ренкину.
  en: >-
    The norm asks for the worst plane by trial. Its angle under a slope is derived, and gives Rankine's thrust.

snip-walls.item-1Г.2:
  ru: >-
    Формула повреждена: слагаемое с квадратом сцепления в доступном тексте не согласуется с формулой (30). Принято
    постоянное снижение ординат с отбрасыванием отрицательной части эпюры, что даёт формулу (30).
  en: >-
    The formula is damaged: in the available text its term in the square of the cohesion disagrees with formula (30). A
    constant relief of the ordinates is taken, with the negative part dropped, which gives formula (30).

snip-walls.item-1Е.2.poisson:
  ru: >-
    Формула повреждена и восстановлена из условия отсутствия боковых деформаций.
  en: >-
    The formula is damaged and restored from the absence of lateral strain.

snip-walls.item-1Ж.2.beam:
  ru: >-
    Модель балки на упругом основании прочитана в тексте; уравнения утрачены и получены выводом.
  en: >-
    The model of a beam on springs is read in the text; its equations are lost and derived.

snip-walls.table-7:
  ru: >-
    Цифры таблицы прочитаны, но их порядок нарушен; он восстановлен из равновесия моментов по таблице 6, которому все
    значения отвечают с точностью 1 %. Первое значение читается как «1,2318»; принято 1,231.
  en: >-
    The digits of the table are read, but their order is scrambled; it is restored from the balance of moments over
    Table 6, which every value meets within 1 %. The first value reads “1,2318”; 1.231 is taken.
