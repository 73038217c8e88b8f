# What the appendix of a note says of each item that must be checked against the printed norm.
# The ids are those that `project.verified` takes. Doubtful cells are listed in the tables themselves.

odm-090.convention-soil-core-weight:
  ru: >-
    Удельный вес грунтового ядра в ОДМ не указан; он принят таким же, как у песчано-цементной смеси.
  en: >-
    The ODM gives no unit weight for a soil core; that of the sand-cement mix is taken.

odm-090.convention-absent-force:
  ru: >-
    Усилие, не указанное в исходных данных, принято равным нулю.
  en: >-
    A force that the input leaves out is taken as zero.

odm-090.addition-stress-sweep:
  ru: >-
    Формула (В26) проверяется в точках контура трубы через 5°, с нормальным и касательным напряжениями одной и той же
    точки; принимается наибольшее значение.
  en: >-
    Formula (В26) is checked every 5° round the pipe, with the normal and shear stresses of the same point; the
    greatest value is taken.

sp63-2012.round-section:
  ru: >-
    Формулы прочности круглого сечения, к которым отсылает п. В5.5 ОДМ, восстановлены без текста СП 63.13330. Труба
    учтена как арматура, обжатие бетона трубой не учтено. Для устоя из примера ОДМ при предположенных сопротивлениях
    бетона и арматуры они дают момент, отличающийся от напечатанного на 0,2 %.
  en: >-
    The formulas for a round section, to which clause В5.5 of the ODM refers, are recalled without the text of
    SP 63.13330. The tube counts as reinforcement and does not confine the concrete. For the ODM's example of an
    abutment, with assumed strengths of concrete and bars, they give the printed moment within 0.2 %.

odm-090.formula-В1:
  ru: >-
    Формула (В1) в доступном тексте утрачена, сохранились только обозначения; она восстановлена по ГОСТ 32960 без
    первоисточника.
  en: >-
    Formula (В1) is lost from the available text, where only its symbols survive; it is recalled from GOST 32960.

odm-090.clause-В1.3.cut-weight:
  ru: >-
    Для грунта выемки принят больший из двух удельных весов: расчётный по изысканиям и нормативный с коэффициентом 1,1,
    округлённый вниз, как в примере ОДМ. Коэффициент 1,4 к нему не применяется. Расчётный вес по изысканиям обычно
    является нижней оценкой, что для нагрузки идёт не в запас.
  en: >-
    The soil of a cut takes the greater of two unit weights: the survey's design value, and the characteristic one
    times 1.1, rounded down as in the ODM's example. The factor 1.4 is not applied to it. A survey's design weight is
    usually a lower bound, which is unsafe for a load.

odm-090.addition-traffic-factor-alone:
  ru: >-
    Временная нагрузка учитывается только со своим коэффициентом надёжности; коэффициент 1,4 для давления грунта к ней
    не применяется.
  en: >-
    Traffic takes only its own load factor; the factor 1.4 for earth pressure is not applied to it as well.
