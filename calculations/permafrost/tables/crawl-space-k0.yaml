# SP 25.13330.2012, Table Д.1: k0 by the ratio of frozen to thawed conductivity and the days of frost.
columns: [200, 225, 250, 275, 300]
values:
  1: [1, 1, 1, 1, 1]
  1.1: [0.87, 0.96, 0.98, 0.99, 1]
  1.2: [0.78, 0.93, 0.97, 0.99, 1]
  1.3: [0.72, 0.9, 0.96, 0.99, 1]
