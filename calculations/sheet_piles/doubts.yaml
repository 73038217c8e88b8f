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

odm-090.formula-2:
  ru: >-
    Формула (2) в доступном тексте повреждена; она восстановлена как глубина, на которой активное давление обращается в
    нуль.
  en: >-
    Formula (2) is damaged in the available text; it is restored as the depth at which the active pressure is zero.

odm-090.formula-В14:
  ru: >-
    Знаменатель формулы (В14) в доступном тексте повреждён и восстановлен по смыслу; для устоя из примера ОДМ
    коэффициент выходит на 1,5 % больше принятого там. На предельную нагрузку он не распространяется.
  en: >-
    The denominator of formula (В14) is damaged in the available text and restored by its sense; for the ODM's example
    of an abutment the factor is 1.5 % above the one used there. It is not applied to the limit load.

odm-090.clause-7.2.no-pressure:
  ru: >-
    В пределах армогрунта, включая его границы, активное давление на стенку принято равным нулю, как следует из рисунка
    5 ОДМ.
  en: >-
    Within the reinforced soil, edges included, the active pressure on the wall is taken as zero, as Figure 5 of the ODM
    implies.

odm-090.clause-9.7.figure-13:
  ru: >-
    Диаграммы рисунка 13 в доступном тексте утрачены; наименьший угол трения взят из исходных данных.
  en: >-
    The curves of Figure 13 are lost from the available text; the least friction angle is taken from the input.

odm-090.convention-least-subgrade:
  ru: >-
    Для слоя, заданного группой грунта, принята нижняя граница интервала таблицы В3.
  en: >-
    A layer that is given by its group takes the lower bound of the range in Table В3.

odm-090.addition-fine-mesh:
  ru: >-
    Участки приняты длиной не более 0,1 м, с разрывами на границах слоёв и армогрунта. ОДМ допускает участки до 1 м, но
    при них можно пропустить зону предельного состояния у кровли слабого слоя.
  en: >-
    Segments are at most 0.1 m long, and break at the boundaries of the layers and of the reinforced soil. The ODM
    allows up to 1 m, which can miss a yielded band at the top of a weaker layer.

odm-090.addition-coarse-mesh-error:
  ru: >-
    Погрешность крупной разбивки оценена на 300 пробных безанкерных стенках высотой от 3 до 8 м сравнением с участками
    длиной 0,025 м.
  en: >-
    The error of the coarse mesh is estimated on 300 trial cantilever walls 3 to 8 m high, against segments of 0.025 m.

odm-090.addition-fixed-part-pressure:
  ru: >-
    Влияние давления на защемлённую часть оценено на пробных безанкерных стенках высотой от 3 до 8 м: к ней
    прикладывалась разность активных давлений с пригрузкой от грунта за стенкой и без неё.
  en: >-
    The effect of pressure on the fixed part is estimated on trial cantilever walls 3 to 8 m high, loaded there by the
    difference between the active pressures with and without the surcharge of the retained soil.

odm-090.addition-lone-pipe-width:
  ru: >-
    Ширина грунта, вовлекаемого отдельной сваей (около трёх диаметров), приведена по Бромсу без первоисточника.
  en: >-
    The width of soil that a lone pile mobilises, about three diameters, is recalled from Broms.

odm-090.addition-yielding:
  ru: >-
    На каждом шаге в предельное состояние переводятся все узлы с превышением нагрузки, в том числе не смежные; обратно в
    упругое состояние узел не возвращается. Отрицательная предельная нагрузка сохраняется и действует как активная.
  en: >-
    At each step every node that exceeds its limit load yields, adjacent to the others or not, and never turns elastic
    again. A negative limit load is kept, and acts as a driving one.

odm-090.addition-equilibrium:
  ru: >-
    Если при каком-либо сочетании в грунте остаётся меньше двух пружин, считается, что грунт стенку не удерживает.
  en: >-
    If fewer than two springs are left in the ground under any combination, the ground is taken not to hold the wall.

odm-090.addition-back-pressure:
  ru: >-
    Проверка введена сверх ОДМ. Нагрузка на грунт за стенкой ограничена разностью пассивного давления с пригрузкой от
    нормативного веса удерживаемого грунта и активного давления перед стенкой.
  en: >-
    This check goes beyond the ODM. The load on the ground behind the wall is limited to the passive pressure under the
    characteristic weight of the retained soil, less the active pressure in front.

odm-090.addition-embedment-search:
  ru: >-
    ОДМ не даёт формулы для глубины погружения. Она подбирается с шагом 0,5 м от 5 м до подошвы заданных слоёв, но не
    более 40 м; прочность свай и анкеров в подборе не участвует.
  en: >-
    The ODM has no formula for the embedment. It is sought in steps of 0.5 m from 5 m to the bottom of the given layers,
    or 40 m at most; the strength of the piles and anchors plays no part in the search.

odm-090.addition-anchors:
  ru: >-
    Анкеры введены сверх ОДМ. Ярус анкеров — линейная пружина с жёсткостью свободной длины тяги; тяга не должна
    сжиматься. Несущая способность анкера взята из исходных данных.
  en: >-
    Anchors go beyond the ODM. A row of them is a linear spring with the stiffness of the tie's free length; a tie must
    not push. The resistance of an anchor is taken from the input.

odm-090.addition-axial-force:
  ru: >-
    Продольная сила складывается из нагрузки на верх, веса сваи с коэффициентом 1,1 и вертикальных составляющих усилий в
    анкерах. Взвешивание водой и трение о грунт не учтены.
  en: >-
    The axial force is the load on the top, the weight of the pile times 1.1 and the vertical components of the anchor
    forces. Buoyancy and friction with the soil are ignored.
