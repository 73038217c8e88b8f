# SP 25.13330.2012, Table Б.2: freezing point of peat, degC, by decomposition and moisture.
values:
  slight: {1.64: -0.35, 3.27: -0.25, 5.9: -0.16, 7.3: -0.14}
  medium: {0.9: -0.2, 3.5: -0.13}
