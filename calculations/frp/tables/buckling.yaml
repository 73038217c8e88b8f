# SP 52-101-2003, clause 6.2.17 and Table 6.2: the buckling factor by l0/h.
# The short-term row is the straight line through 0.9 at 10 and 0.85 at 20.
columns: [6, 10, 15, 20]
values:
  long: [0.92, 0.9, 0.83, 0.7]
  short: [0.92, 0.9, 0.875, 0.85]
