# SP 25.13330.2012, Table 7.8: tangential heave stress on concrete, kPa, by the seasonal depth, m.
columns: [1, 2, 3]
values:
  high: [130, 110, 90]
  medium: [100, 90, 70]
  low: [80, 70, 50]
