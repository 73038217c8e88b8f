# SP 25.13330.2012, Д.5 and Table Д.3: kc by the spacing of buildings over their height, ka by plan, and head losses.
spacing:
  values: {3: 1.5, 4: 1.2, 5: 1.0}
plan:
  values: {rectangular: 0.37, u_shaped: 0.3, t_shaped: 0.33, l_shaped: 0.29}
loss:
  values: {contraction: 0.5, louvre: 2.0, turn_90: 1.32, expansion: 0.64}
