# NIIOSP Guide, table 20: least sizes of the foundation, m, by the greatest capacity of the row, tf.
height:
  values: {1.5: 1.0, 2.5: 1.25, 5: 1.5, 10: 1.8, 20: 2.0, .inf: 2.25}
  cells:
  - id: height
    provenance: recalled
    at: [[5]]
    ru: Для грузоподъёмности от 2,5 до 5 тс в доступном тексте читается высота 1,6 м; принято 1,5 м, как в последующей редакции норм.
    en: For a capacity of 2.5 to 5 tf the available text reads a height of 1.6 m; 1.5 m is taken, as in the next edition.
below-channels:
  values: {1.5: 0.2, 2.5: 0.3, 5: 0.4, 10: 0.5, 20: 0.7, .inf: 0.9}
  cells:
  - id: below-channels
    provenance: recalled
    at: [[20]]
    ru: Для грузоподъёмности от 10 до 20 тс расстояние до подошвы неразборчиво; принято 0,7 м.
    en: For a capacity of 10 to 20 tf the distance to the base is illegible; 0.7 m is taken.
