# SP 52-101-2003, Tables 5.5 and 5.6, by the humidity of the air: above 75 %, 40 to 75 %, below 40 %.
# The values agree with public transcriptions of SP 63.13330.
coefficient:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values:
    high: [2.8, 2.4, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.1, 1.0]
    normal: [3.9, 3.4, 2.8, 2.5, 2.3, 2.1, 1.9, 1.8, 1.6, 1.5, 1.4]
    low: [5.6, 4.8, 4.0, 3.6, 3.2, 3.0, 2.8, 2.6, 2.4, 2.2, 2.0]
reduced_strain:
  values: {high: 0.0024, normal: 0.0028, low: 0.0034}
