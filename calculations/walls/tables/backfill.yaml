# SNiP II-И.10-65, Table 8: backfill for preliminary design. A column is the upper bound of a band of void ratios;
# the first begins at 0.41. Degrees, and kgf/cm^2. The rows "saturated" are for a saturation above 0.8.
friction:
  columns: [0.5, 0.6, 0.7]
  values:
    sand_gravelly: [42, 39, 37]
    sand_coarse: [42, 39, 37]
    sand_medium: [39, 37, 34]
    sand_fine: [37, 35, 31]
    sand_silty: [36, 34, 30]
    sand_silty_saturated: [34, 32, 28]
    sandy_loam: [27, null, null] # illegible
    sandy_loam_saturated: [24, 23, 22]
cohesion:
  columns: [0.5, 0.6, 0.7]
  values:
    sand_gravelly: [0, 0, 0]
    sand_coarse: [0, 0, 0]
    sand_medium: [0, 0, 0]
    sand_fine: [0, 0, 0]
    sand_silty: [0, 0, 0]
    sand_silty_saturated: [0, 0, 0]
    sandy_loam: [0.06, 0.05, 0.03]
    sandy_loam_saturated: [0.03, 0.02, 0.01]
  cells:
  - id: sands
    provenance: derived
    at: [[sand_gravelly], [sand_coarse], [sand_medium], [sand_fine]]
    ru: Сцепление гравелистых, крупных, средних и мелких песков в таблице не приведено; принято равным нулю.
    en: The table prints no cohesion for gravelly, coarse, medium and fine sand; zero is taken.
