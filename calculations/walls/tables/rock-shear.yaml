# SNiP II-И.10-65, Table 3: shear parameters of the contact of a wall with rock. Cohesion is in tf/m^2.
friction:
  values: {cemented: 0.75, slightly_fissured: 0.70, fissured: 0.65}
cohesion:
  values: {cemented: 40, slightly_fissured: 30, fissured: 20}
  cells:
  - id: unit
    provenance: derived
    at:
    - ["*"]
    ru: Единица сцепления читается как «т/м»; формула (9) требует напряжения, поэтому принято тс/м².
    en: The unit of cohesion reads “t/m”; formula (9) needs a stress, so tf/m² is taken.
