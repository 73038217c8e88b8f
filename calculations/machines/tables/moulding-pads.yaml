# NIIOSP Guide, table 21: least thickness of the pad, mm, by the greatest capacity of the row, tf.
timber:
  values: {2.5: 200, 10: 300, 20: 400, .inf: 600}
  cells:
  - id: timber
    provenance: derived
    at: [[10], [20]]
    ru: Толщины 300 и 400 мм в доступном тексте искажены (309 и 100) и восстановлены по возрастанию ряда от 200 до 600 мм.
    en: The thicknesses of 300 and 400 mm are garbled in the available text (309 and 100), and restored so that the series rises from 200 to 600 mm.
rubber:
  values: {2.5: 10, 10: 10, 20: 20, .inf: 20}
