# SP 25.13330.2012, Table В.6: Raf, kPa, of continental saline soil, by salinity, %, and temperature, degC.
columns: [-1, -2, -3, -4]
values:
  sand_fine_medium:
    0.1: [70, 110, 150, 190]
    0.2: [50, 80, 110, 140]
    0.3: [40, 70, 90, 120]
    0.5: [null, 50, 80, 100]
  sandy_loam:
    0.15: [80, 120, 160, 210]
    0.3: [60, 90, 130, 170]
    0.5: [30, 60, 100, 130]
    1.0: [null, null, 50, 80]
  loam:
    0.2: [60, 100, 130, 180]
    0.5: [30, 50, 90, 120]
    0.75: [25, 45, 80, 110]
    1.0: [20, 40, 70, 100]
