# SP 25.13330.2012, Tables Л.1 (c_eq, kPa; E_f, MPa) and Л.2 (beta_1) by the cone resistance, kPa;
# Table Л.3 (beta_2) by the sleeve resistance, kPa, and the area of the pilot hole over that of the pile.
equivalent_cohesion:
  columns: [5000, 10000, 15000, 20000]
  values: [34, 96, 170, 260]
modulus:
  columns: [5000, 10000, 15000, 20000]
  values: [16, 23, 28, 32]
beta1:
  columns: [5000, 10000, 15000, 20000]
  values: [0.42, 0.31, 0.25, 0.22]
beta2:
  columns: [0, 0.25, 0.5, 0.75, 1]
  values:
    50: [0.18, 0.17, 0.17, 0.16, 0.14]
    100: [0.26, 0.25, 0.24, 0.22, 0.19]
    150: [0.33, 0.31, 0.29, 0.27, 0.22]
    200: [0.38, 0.36, 0.34, 0.31, 0.24]
