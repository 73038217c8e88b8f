# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

niiosp.clause-1.46.few:
  ru: >-
    Для двух машин амплитуды складываются, для одной принимается её амплитуда.
  en: >-
    The amplitudes of two machines are added; one machine gives its own amplitude.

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

niiosp.convention-group-floor:
  ru: >-
    Амплитуда от группы машин принимается не меньше наибольшей амплитуды от одной машины.
  en: >-
    The amplitude of a group is not taken below the largest amplitude of one machine.

niiosp.convention-moist-sand:
  ru: >-
    Предел 0,8 мм, установленный для маловлажных и водонасыщенных мелких и пылеватых песков, распространён на
    влажные.
  en: >-
    The limit of 0.8 mm, set for slightly moist and saturated fine and silty sands, is applied to moist ones.

niiosp.formula-122:
  ru: >-
    Формула скорости по энергии удара в доступный текст не вошла.
  en: >-
    The formula of the velocity from the energy of the blow is not in the available text.

niiosp.formula-47.hammer-soils:
  ru: >-
    Значения $m_0$ = 0,5 и $m_1$ = 0,7 подтверждены примерами, но перечень грунтов, для которых $m_1$ = 0,7, в
    доступный текст не вошёл; гравелистые пески отнесены к нему наравне с крупными.
  en: >-
    The examples confirm $m_0$ = 0.5 and $m_1$ = 0.7, but the list of soils with $m_1$ = 0.7 is not in the available
    text; gravelly sand is treated as coarse sand.

niiosp.table-18:
  ru: >-
    Наименьшая толщина подшаботной части задана в исходных данных; её следует сверить с таблицей.
  en: >-
    The least thickness under the anvil is an input; compare it with the table.

snip-ii-15-74.appendix-4.shallow:
  ru: >-
    Формула расчётного давления при глубине заложения до 2 м.
  en: >-
    The formula of the design pressure for a depth of up to 2 m.
