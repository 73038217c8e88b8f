# SP 25.13330.2012, Table 7.1: n_t by the duration of the load, h.
columns: [0.1, 0.25, 0.5, 1, 2, 8, 24]
values: [1.7, 1.5, 1.35, 1.25, 1.2, 1.1, 1.05]
