# As doubts.yaml, for thaw, creep, ventilation, pipelines and slopes.

sp25.convention-spacing-factor:
  ru: >-
    Между значениями, приведёнными для расстояний в 3, 4 и 5 высот здания, коэффициент $k_c$ интерполируется линейно.
  en: >-
    Between the values given for distances of 3, 4 and 5 heights, $k_c$ is interpolated linearly.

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
