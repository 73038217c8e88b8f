# What the appendix of a note says of the items of SP 24.13330 that must be checked against its printed text.

sp24.clause-7.2.7:
  ru: >-
    Формула сопротивления песка под нижним концом, его ограничение значением для забивных свай и требование заглубить
    конец в несущий слой не менее чем на диаметр и на 2 м.
  en: >-
    The formula for the tip resistance of sand, its cap at the value for driven piles, and the rule that the tip enter
    its layer by at least a diameter and 2 m.

sp24.clause-7.2.1:
  ru: >-
    Сопротивление под нижним концом сваи-стойки принимается не более 20 000 кПа.
  en: >-
    The tip resistance of an end-bearing pile is taken as at most 20 000 kPa.

sp24.clause-7.1.11.driving:
  ru: >-
    Расчётная нагрузка для выбора оборудования равна сопротивлению погружению, делённому на коэффициент надёжности
    1,4, но не менее нагрузки по проекту: так сопротивление грунта и замка учитывается всегда.
  en: >-
    The design load for the choice of equipment is the resistance to driving over the reliability factor 1.4, but not
    less than the load in the design; so the soil and the lock always count.
