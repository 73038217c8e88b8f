# NIIOSP Guide, clause 4.14: modulus and cross-grain resistance of timber pads, tf/m^2.
modulus:
  values: {oak: 50000, larch: 30000, pine: 30000}
resistance:
  values: {oak: 360, larch: 216, pine: 180}
  cells:
  - id: pine
    provenance: recalled
    at:
    - [pine]
    ru: Сопротивление сосны в доступном тексте неразборчиво; принято 180 тс/м², половина значения для дуба.
    en: The resistance of pine is illegible in the available text; 180 tf/m², half that of oak, is taken.
