# Piles under lateral load, as the permafrost code uses them.

sp24.subgrade:
  ru: >-
    Условная ширина сваи $b_p$, делитель $gamma_cz$ и связь жёсткости грунта с коэффициентом деформации. Делитель
    равен 3 для таблицы $K$ первого издания и 1 для более поздней.
  en: >-
    The effective width $b_p$, the divisor $gamma_cz$, and the tie between the spring and the deformation factor.
    The divisor is 3 for the table of $K$ as first printed, and 1 for the later one.
