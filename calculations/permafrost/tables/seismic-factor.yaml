# SP 25.13330.2012, Table 11.1: gamma_eq by the state of the soil and the intensity.
columns: [7, 8, 9]
values:
  hard: [1.0, 1.0, 1.0]
  plastic: [0.9, 0.8, 0.7]
  loose: [0.95, 0.9, 0.8]
