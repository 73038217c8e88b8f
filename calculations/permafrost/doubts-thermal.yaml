# As doubts.yaml, for thaw, creep, ventilation, pipelines and slopes.

sp22.formula-5.16:
  ru: >-
    Осадка определяется методом послойного суммирования с коэффициентом 0,8.
  en: >-
    The settlement is found by summing layers, with the factor 0.8.

sp22.formula-5.7:
  ru: >-
    Расчётное сопротивление грунта под фундаментом без подвала. Коэффициенты $M_gamma$, $M_q$ и $M_c$ вычислены по
    формулам, а не взяты из таблицы; $k$ = 1,1 для табличных характеристик.
  en: >-
    The design resistance under a footing without a basement. The coefficients $M_gamma$, $M_q$ and $M_c$ are computed
    from their formulas, not read from the table; $k$ = 1.1 for tabulated strength.

sp22.slope-stability:
  ru: >-
    Условие устойчивости: сдвигающая сила не превышает силы предельного сопротивления, умноженной на
    $gamma_c$/$gamma_n$.
  en: >-
    The condition of stability: the driving force is at most the resisting force times $gamma_c$/$gamma_n$.

sp25.addition-bowl-charts:
  ru: >-
    Рисунки К.1, К.3 и К.4 утрачены и заменены решением по квазистационарному методу Порхаева. С самими графиками оно
    не сравнивалось; тот же метод воспроизводит таблицу К.2 при $L$/$B$ до 5 до последнего знака и таблицу К.1 со
    средней ошибкой 0,013. Вместо него можно задать собственные отсчёты по графикам.
  en: >-
    Figures К.1, К.3 and К.4 are lost and replaced by Porkhaev's quasi-steady solution. It was not compared with the
    charts themselves; the same method reproduces Table К.2 to the last digit for $L$/$B$ up to 5, and Table К.1 with
    a mean error of 0.013. The engineer's own chart readings may be given instead.

sp25.addition-deep-table-charts:
  ru: >-
    Рисунки К.5 и К.6 утрачены и заменены решением задачи Стефана для талого слоя под нагретой полосой. С самими
    графиками оно не сравнивалось. При $h_0$/$B$ от 0,2 до 1 и $alpha_R$ до 0,3 оно даёт под серединой оттаивание не
    менее чем на 6 % больше двумерного численного решения, под краем — не более чем на 9 % меньше. Вместо него можно
    задать собственные отсчёты по графикам.
  en: >-
    Figures К.5 and К.6 are lost and replaced by Stefan's problem for a thawed layer under a heated strip. It was not
    compared with the charts themselves. For $h_0$/$B$ from 0.2 to 1 and $alpha_R$ up to 0.3 it thaws at least 6 %
    deeper than a two-dimensional numerical solution under the middle, and at most 9 % shallower under the edge. The
    engineer's own chart readings may be given instead.

sp25.addition-long-plan:
  ru: >-
    Таблица К.1 заканчивается при $L$/$B$ = 2. Для более длинных сооружений $k_n$ приближается к единице так же, как
    $k_s$ по таблице К.2 при $beta$ не менее 0,2; отклонение от теории не более 0,05.
  en: >-
    Table К.1 ends at $L$/$B$ = 2. For longer plans $k_n$ approaches 1 as $k_s$ of Table К.2 does, with $beta$ at
    least 0.2; it is within 0.05 of theory.

sp25.addition-pipe-charts:
  ru: >-
    Рисунки Н.2 и Н.3 утрачены и заменены квазистационарным решением в биполярных координатах; $xi_n$ понимается как
    стационарный предел. Связь этого решения с графиками нормы не проверена: таблиц для сравнения в приложении Н нет.
    Вместо него можно задать собственный отсчёт.
  en: >-
    Figures Н.2 and Н.3 are lost and replaced by the quasi-steady solution in bipolar coordinates; $xi_n$ is read as
    the steady limit. Its link to the norm's charts is unverified, as appendix Н has no table to compare with. The
    engineer's own reading may be given instead.

sp25.addition-slope-slices:
  ru: >-
    Норма задаёт закон прочности, но не метод расчёта склона. Применён простой метод отсеков в полных напряжениях;
    плоский оползень рассчитан как один отсек.
  en: >-
    The norm gives the strength law but no method for a slope. The ordinary method of slices is used, in total
    stresses; a planar slide is one slice.

sp25.clause-14.8.gamma-c:
  ru: >-
    Значения коэффициента условий работы утрачены; заданное $gamma_c$ следует сверить с официальным изданием.
  en: >-
    The values of the working-condition factor are lost; check the given $gamma_c$ against the official text.

sp25.convention-bowl-edge:
  ru: >-
    Графики для края незаглублённого сооружения утрачены. Глубина под краем найдена как доля глубины под серединой по
    строке $H$/$B$ = 0 таблицы К.3. Вместо этого можно задать собственные отсчёты по графикам.
  en: >-
    The charts for the edge of a structure without a basement are lost. The depth under the edge is the share of that
    under the middle given by the row $H$/$B$ = 0 of Table К.3. The engineer's own chart readings may be given
    instead.

sp25.convention-bowl-limit:
  ru: >-
    Предельная глубина оттаивания принимается не меньше глубины к концу срока эксплуатации.
  en: >-
    The limiting thaw depth is not taken less than the depth at the end of the service life.

sp25.convention-bowl-model-factor:
  ru: >-
    Коэффициента $k_x$ в норме нет. Он подобран по 448 точкам двумерного численного решения; в них оттаивание под
    серединой занижается не более чем на 0,033·$B$. При $psi$ от 0,5 и $alpha_R$ до 0,3 оно завышается: медиана 9 %,
    наибольшее завышение 48 %. Значение 1 даёт квазистационарный метод в чистом виде.
  en: >-
    The factor $k_x$ is not in the norm. It is fitted to 448 points of a two-dimensional numerical solution, at which
    the thaw under the middle is never too shallow by more than 0.033·$B$. For $psi$ from 0.5 and $alpha_R$ up to 0.3
    it is too deep, by 9 % at the median and 48 % at most. A value of 1 gives the bare quasi-steady method.

sp25.convention-closed-stress-factors:
  ru: >-
    Коэффициенты таблиц И.1, И.2 и И.6 вычислены по формулам теории упругости, которые воспроизводят таблицы с
    точностью 0,003, кроме пяти опечаток, и действуют на любой глубине.
  en: >-
    The factors of Tables И.1, И.2 and И.6 are computed from the elastic formulas, which reproduce the tables within
    0.003 but for five misprints, and hold at any depth.

sp25.convention-ice-temperature:
  ru: >-
    Под зданием для таблицы И.5 принята более высокая из температур $T_0$ и $T'_0$.
  en: >-
    Under a building, Table И.5 is read at the warmer of $T_0$ and $T'_0$.

sp25.convention-negative-friction:
  ru: >-
    Отрицательное трение принято по таблице сопротивлений на боковой поверхности, без понижающих коэффициентов
    примечания к п. 7.3.1, которые здесь шли бы не в запас; гравелистый песок отнесён к крупному. Таблица сверена с её
    пересказом в другом документе, а не с самим сводом правил.
  en: >-
    Negative friction is taken from the table of side resistance, without the reductions of the note to 7.3.1, which
    would be unsafe here; gravelly sand counts as coarse. The table was compared with its transcription in another
    code, not with the original.

sp25.convention-pipe-frost:
  ru: >-
    Для промерзания норма применяет формулу (Н.3) с $lambda_th$ и абсолютным значением температуры, а тепловой баланс
    мёрзлой зоны требует $lambda_f$ и разности $T_bf$ − $T_ins$. Принято большее из двух значений.
  en: >-
    For freezing the norm reuses (Н.3) with $lambda_th$ and the absolute temperature, while the heat balance of the
    frozen zone has $lambda_f$ and $T_bf$ − $T_ins$. The greater of the two is taken.

sp25.convention-pipe-model-factor:
  ru: >-
    Коэффициента $k_x$ в норме нет. Он подобран по двумерному численному решению для трубы без изоляции при $m$ от 1,5
    до 4, $beta$ до 0,1 и $I_t$ от 2 до 250; в этих пределах глубина меньше численной не более чем на 1 %, а при
    $H_0$/$r$ до 30 больше не более чем на 13 %.
  en: >-
    The factor $k_x$ is not in the norm. It is fitted to a two-dimensional numerical solution for a bare pipe with $m$
    from 1.5 to 4, $beta$ up to 0.1 and $I_t$ from 2 to 250; there the depth is at most 1 % shallower than that
    solution and, for $H_0$/$r$ up to 30, at most 13 % deeper.

sp25.convention-pipe-no-bulb:
  ru: >-
    Если ореол не образуется, за его глубину принимается глубина низа трубопровода: для тёплой трубы не выше кровли
    мерзлоты, для холодной — не ниже.
  en: >-
    Where no bulb forms, its depth is that of the pipeline's underside: not above the permafrost table for a warm
    pipe, and not below it for a cold one.

sp25.convention-prethaw-search:
  ru: >-
    Глубина предварительного оттаивания подбирается с шагом 0,1 м при неизменной расчётной глубине оттаивания.
  en: >-
    The depth of pre-thawing is searched in steps of 0.1 m, with the design thaw depth held fixed.

sp25.convention-shaft-factor:
  ru: >-
    Для свай, не названных в п. 7.3.14, принято наибольшее из приведённых там значений $gamma_p$.
  en: >-
    For piles that 7.3.14 does not name, the greatest of its values of $gamma_p$ is taken.

sp25.convention-slope-margin:
  ru: >-
    Требуемый коэффициент устойчивости принимается не менее 1: при напечатанных $gamma_n$ = 0,95 и 0,9 проверку мог бы
    пройти оползающий склон.
  en: >-
    The required factor of safety is not taken below 1: with the printed $gamma_n$ of 0.95 and 0.9 a sliding slope
    could pass.

sp25.convention-spacing-factor:
  ru: >-
    Между значениями, приведёнными для расстояний в 3, 4 и 5 высот здания, коэффициент $k_c$ интерполируется линейно.
  en: >-
    Between the values given for distances of 3, 4 and 5 heights, $k_c$ is interpolated linearly.

sp25.convention-thaw-below-base:
  ru: >-
    Осадка от собственного веса суммируется только ниже подошвы: грунт выше неё фундамента не перемещает. Слои делятся
    лишь на границах оттаивающей толщи и на уровне подземных вод.
  en: >-
    The settlement under the soil's own weight is summed only below the base: soil above it does not move the footing.
    Layers are cut only at the bounds of the thawing soil and at the groundwater level.

sp25.convention-thaw-load-kept:
  ru: >-
    В формуле (7.22) нет осадки оттаивающей толщи от давления фундамента. Она сохранена: иначе оттаивание на 0,1 м
    ниже подошвы устраняло бы почти всю осадку от нагрузки.
  en: >-
    (7.22) has no settlement of the thawing soil under the footing's pressure. It is kept: otherwise pre-thawing 0.1 m
    below the base would cancel nearly all the settlement under load.

sp25.convention-thawed-slices:
  ru: >-
    Талая толща суммируется на всю глубину от дополнительного давления, без ограничения сжимаемой толщи и без деления
    на уровне подземных вод; скальный грунт осадки не даёт.
  en: >-
    The thawed soil is summed over its whole depth under the additional pressure, with no cut-off depth and no cut at
    the groundwater level; rock does not settle.

sp25.figure-Н.4:
  ru: >-
    Рисунок утрачен. Коэффициенты $alpha_p$ и $beta_p$ заданы в исходных данных и программой не проверяются.
  en: >-
    The figure is lost. The coefficients $alpha_p$ and $beta_p$ are given in the input, and the program does not check
    them.

sp25.formula-7.27:
  ru: >-
    Формула повреждена; восстановлена по пояснениям к ней.
  en: >-
    The formula is damaged; it is restored from its legend.

sp25.formula-8.1:
  ru: >-
    Дробь в скобках повреждена; принятая запись согласуется с пояснениями к формуле.
  en: >-
    The fraction in the brackets is damaged; the form taken agrees with the legend.

sp25.formula-Д.3:
  ru: >-
    Знак корня над суммой потерь напора восстановлен по связи скорости воздуха с напором; остальные члены прочитаны.
    Скорость ветра подставляется в м/с: указанные там же м/ч не согласуются с размерностью $R_0$.
  en: >-
    The root over the head losses is restored from the relation of air speed to head; the other terms are read. The
    wind speed is in m/s: the m/h also offered there do not fit the unit of $R_0$.

sp25.formula-Д.4:
  ru: >-
    Формула повреждена; получена из теплового баланса подполья и согласуется с пояснениями к ней.
  en: >-
    The formula is damaged; it is derived from the heat balance of the crawl space and agrees with its legend.

sp25.formula-Д.5:
  ru: >-
    Формула повреждена; получена как среднегодовое тепловыделение трубопроводов, отнесённое к теплопередаче пола, и
    согласуется с пояснениями к ней.
  en: >-
    The formula is damaged; it is derived as the yearly mean heat of the pipes over the conductance of the floor, and
    agrees with its legend.

sp25.formula-Е.2:
  ru: >-
    Формулы (Е.2), (Е.4) и рисунок Е.1 утрачены. Среднегодовую температуру воздуха в подполье следует определить по
    официальному изданию и сверить с заданной.
  en: >-
    (Е.2), (Е.4) and Figure Е.1 are lost. Find the mean annual air temperature of the crawl space from the official
    text and compare it with the given one.

sp25.formula-И.2:
  ru: >-
    Формула повреждена; получена из закона Бойля — Мариотта для воздуха в порах льда. Атмосферное давление в норме
    напечатано равным 10 кПа вместо примерно 100 кПа; это значение даёт большую осадку и принимается по умолчанию.
  en: >-
    The formula is damaged; it is derived from Boyle's law for the air in the ice. The norm prints the atmospheric
    pressure as 10 kPa, for about 100 kPa; that value gives more settlement and is the default.

sp25.formula-И.5:
  ru: >-
    Двойка в знаменателе восстановлена по закону течения Бингама; тот же множитель входит в таблицу И.6. Поэтому $eta$
    — вязкость при сдвиге.
  en: >-
    The 2 in the denominator is restored from Bingham's law of flow; the same factor is inside Table И.6. So $eta$ is
    the shear viscosity.

sp25.formula-И.8:
  ru: >-
    Знаменатель дроби повреждён; принято 2/3 — переход от одноосного напряжения к девиатору.
  en: >-
    The denominator is damaged; 2/3 is taken, which turns a uniaxial stress into a deviator.

sp25.formula-К.15:
  ru: >-
    Знаменатель повреждён; принятая запись согласуется с уцелевшими знаками.
  en: >-
    The denominator is damaged; the form taken fits the surviving glyphs.

sp25.formula-К.2:
  ru: >-
    Последнее слагаемое в скобках повреждено; принято 0,1·$beta$·√$psi$.
  en: >-
    The last term in the brackets is damaged; 0.1·$beta$·√$psi$ is taken.

sp25.formula-Н.5:
  ru: >-
    Формула неразборчива; получена из стационарного теплового баланса теплоизоляции и грунта.
  en: >-
    The formula is illegible; it is derived from the steady heat balance of the insulation and the ground.

sp25.formula-Н.6:
  ru: >-
    Формула повреждена; принято термическое сопротивление цилиндрического слоя.
  en: >-
    The formula is damaged; the thermal resistance of a cylindrical layer is taken.

sp25.formula-Н.7:
  ru: >-
    Индексы повреждены; слагаемые восстановлены как теплота таяния льда, нагрева талой зоны и нагрева мёрзлого грунта.
  en: >-
    The subscripts are damaged; the terms are restored as the heat that melts the ice, warms the thawed zone and warms
    the frozen ground.

sp25.formula-Н.8:
  ru: >-
    Формула сильно повреждена. Принята формула Стефана с покрывающим слоем, дающая нулевое оттаивание в начальный
    момент; степень при $mu$ не подтверждена.
  en: >-
    The formula is badly damaged. Stefan's formula with a cover is taken, which gives no thaw at the start; the power
    of $mu$ is uncertain.

sp25.formula-Н.9:
  ru: >-
    Индексы повреждены; слагаемые восстановлены так же, как в формуле (Н.7).
  en: >-
    The subscripts are damaged; the terms are restored as in (Н.7).

sp25.table-М.2.merged:
  ru: >-
    Границы объединённых ячеек утрачены; периодичность распределена по графам по порядку следования текста.
  en: >-
    The spans of the merged cells are lost; the frequencies are assigned to the columns by the order of the text.
