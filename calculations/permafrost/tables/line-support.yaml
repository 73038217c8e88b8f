# SP 25.13330.2012, Table 7.5: k_ts by the depth in permafrost (upper bound), m.
columns: [2, 6, .inf]
values:
  buried_cap: [0.7, 0.9, 1.0]
  high_cap: [0.9, 1.0, 1.0]
