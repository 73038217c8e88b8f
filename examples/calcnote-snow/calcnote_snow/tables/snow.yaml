# SP 20.13330.2016: the weight of the snow cover by region, kPa; the shape coefficient by the slope, degrees.
cover:
  values: {II: 1.0, III: 1.5, IV: 2.0}
shape:
  values: {30: 1, 60: 0}
