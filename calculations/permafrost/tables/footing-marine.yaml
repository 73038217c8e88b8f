# SP 25.13330.2012, Table В.8: R, kPa, under a footing on marine saline soil, by salinity, %, and temperature, degC.
# Sand of 0.1 % at -4 and -6 degC is kept as printed, although it is above the pile values of Table В.7.
columns: [-1, -2, -3, -4, -6]
values:
  sand_fine_silty:
    0.03: [1000, 1210, 1460, 1710, 2270]
    0.05: [530, 780, 920, 1100, 1280]
    0.1: [260, 400, 520, 760, 1000]
    0.15: [250, 400, 520, 660, 740]
    0.2: [null, 200, 280, 310, 370]
    0.3: [null, null, 110, 190, 270]
    0.5: [null, null, null, 150, 190]
  sandy_loam:
    0.05: [980, 1260, 1450, 1630, 1750]
    0.1: [830, 1210, 1400, 1580, 1680]
    0.15: [660, 980, 1080, 1360, 1550]
    0.2: [380, 680, 930, 1110, 1240]
    0.3: [200, 510, 660, 730, 810]
    0.5: [null, 150, 200, 290, 380]
    0.8: [null, null, null, 70, 180]
  light_loam:
    0.05: [520, 790, 1030, 1530, 1750]
    0.1: [430, 680, 960, 1170, 1490]
    0.2: [250, 590, 740, 1030, 1400]
    0.3: [110, 370, 640, 880, 1260]
    0.5: [null, 100, 410, 610, 860]
    0.8: [null, null, 160, 280, 440]
    1.0: [null, null, 100, 180, 310]
    1.2: [null, null, null, null, 240]
    1.5: [null, null, null, null, 180]
  heavy_loam_clay:
    0.05: [570, 840, 1020, 1200, 1480]
    0.1: [480, 710, 930, 1080, 1380]
    0.2: [340, 570, 750, 930, 1290]
    0.3: [220, 400, 580, 750, 1130]
    0.5: [null, 140, 340, 520, 860]
    0.8: [null, 90, 200, 340, 530]
    1.0: [null, 70, 160, 310, 400]
    1.2: [null, null, 110, 250, 370]
    1.5: [null, null, 80, 200, 340]
cells:
- id: sand
  provenance: derived
  at:
  - [sand_fine_silty, 0.15, -2]
  - [sand_fine_silty, 0.15, -3]
  ru: В доступном тексте стоят 430 и 560, больше, чем у менее засолённого песка; приняты его значения, 400 и 520.
  en: The available text has 430 and 560, more than for the less saline sand; its 400 and 520 are taken.
