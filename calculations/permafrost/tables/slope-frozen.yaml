# SP 25.13330.2012, Table В.13: long-term cohesion, kPa, and friction angle, degrees, of frozen soil by temperature.
cohesion:
  columns: [-0.5, -1, -1.5, -2, -2.5, -3, -3.5, -4, -5, -6, -8]
  values:
    sandy: [80, 110, 140, 170, 200, 230, 250, 300, 360, 420, 520]
    sand_on_rock: [70, 90, 120, 150, 180, 200, 220, 270, 280, 330, 410]
    clayey: [50, 80, 110, 140, 180, 210, 240, 280, 320, 390, 530]
friction_angle:
  columns: [-0.5, -1, -1.5, -2, -2.5, -3, -3.5, -4, -5, -6, -8]
  values:
    sandy: [28, 28, 30, 30, 32, 32, 32, 32, 33, 33, 33]
    sand_on_rock: [16, 16, 17, 17, 18, 18, 18, 18, 19, 19, 19]
    clayey: [14, 16, 18, 20, 22, 23, 24, 25, 26, 27, 28]
