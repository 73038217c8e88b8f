# SNiP II-И.10-65, Table 5: subgrade modulus of cohesionless backfill, kgf/cm^3, by the height of the wall, m.
# Loose and dense are the ends of the printed range.
columns: [10, 20, 30]
values:
  sand_fine: {loose: [0.7, 0.4, null], dense: [1.3, 0.8, 0.5]}
  sand_medium: {loose: [1.0, 0.6, 0.4], dense: [2.0, 1.2, 0.8]}
  sand_coarse: {loose: [1.6, 0.9, 0.6], dense: [3.0, 1.8, 1.2]}
  sand_gravelly: {loose: [3.0, 1.8, 1.2], dense: [6.0, 3.6, 2.4]}
cells:
- id: fine-sand
  provenance: derived
  at:
  - [sand_fine, dense, 30]
  ru: >-
    Для плотного мелкого песка при высоте стены 30 м сохранилась только цифра 5; принято 0,5 кгс/см³ по соотношению
    в других строках.
  en: For dense fine sand and a wall of 30 m only the digit 5 survives; 0.5 kgf/cm³ follows the ratio of the other rows.
