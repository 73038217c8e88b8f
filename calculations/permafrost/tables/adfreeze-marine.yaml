# SP 25.13330.2012, Table В.9: Raf, kPa, of marine saline soil, by salinity, %, and temperature, degC.
columns: [-1, -2, -3, -4, -6]
values:
  sand:
    0.03: [130, 200, 260, 310, 380]
    0.05: [110, 170, 220, 270, 320]
    0.1: [50, 90, 135, 170, 200]
    0.15: [25, 70, 110, 140, 170]
    0.2: [15, 55, 90, 120, 150]
    0.3: [null, 30, 65, 90, 110]
    0.5: [null, 15, 20, 30, 55]
    0.8: [null, null, null, null, null]
  sandy_loam:
    0.05: [100, 150, 200, 240, 300]
    0.1: [80, 120, 160, 200, 260]
    0.15: [60, 100, 130, 180, 230]
    0.2: [35, 75, 110, 150, 200]
    0.3: [30, 55, 80, 120, 160]
    0.5: [20, 40, 60, 80, 110]
    0.8: [null, null, 45, 65, 90]
    1.0: [null, null, null, 60, 80]
  heavy_loam_clay:
    0.05: [100, 150, 200, 250, 300]
    0.1: [75, 130, 180, 230, 290]
    0.2: [40, 95, 150, 210, 270]
    0.3: [25, 60, 110, 170, 245]
    0.5: [10, 30, 60, 100, 150]
    0.8: [null, 15, 45, 80, 125]
    1.0: [null, null, 30, 75, 110]
    1.2: [null, null, null, 70, 80]
    1.5: [null, null, null, 55, 75]
cells:
- id: sandy-loam
  provenance: derived
  at:
  - [sandy_loam, 0.8]
  - [sandy_loam, 1.0]
  ru: В строках супеси с засолённостью 0,8 и 1,0 % утрачены прочерки; значения отнесены к наиболее низким температурам.
  en: The dashes are lost in the sandy loam rows for 0.8 and 1.0 %; the values are placed in the coldest columns.
