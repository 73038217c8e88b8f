# SP 25.13330.2012, Table В.2: R, kPa, under a footing on non-saline soil, by temperature, degC.
# `icy` is any soil with an ice content of 0.2 or more.
columns: [-0.3, -0.5, -1, -1.5, -2, -2.5, -3, -3.5, -4, -6, -8, -10]
values:
  coarse_sand_coarse_medium: [550, 950, 1250, 1450, 1600, 1800, 1950, 2000, 2200, 2600, 2950, 3300]
  sand_fine_silty: [450, 700, 900, 1100, 1300, 1400, 1600, 1700, 1800, 2200, 2550, 2850]
  sandy_loam: [300, 500, 700, 800, 1050, 1150, 1300, 1400, 1500, 1900, 2250, 2500]
  loam_clay: [250, 450, 550, 650, 800, 900, 1000, 1100, 1200, 1550, 1900, 2200]
  icy: [200, 300, 400, 500, 600, 700, 750, 850, 950, 1250, 1550, 1750]
cells:
- id: fine-sand
  provenance: derived
  at:
  - [sand_fine_silty, -1]
  ru: В доступном тексте ячейка читается как 1900; по соседним ячейкам принято 900.
  en: The available text gives the cell as 1900; 900 is taken, from the neighbouring cells.
