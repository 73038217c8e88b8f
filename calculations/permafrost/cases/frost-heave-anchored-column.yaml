kind: permafrost.frost-heave
origin: model-computed
input:
  principle: I
  seasonal_depth: 1.6 m
  foundation: {perimeter: 1.6 m, depth: 3.2 m, anchor_perimeter: 5.6 m, tensile_capacity: 260 kN}
  layers:
  - {soil: loam, liquidity_index: 0.6, adfreeze_resistance: 55 kPa}
  load: {holding: 80 kN}
expect:
  heave_force: {value: 302.08 kN, rel: 0.005}
  heave_demand: {value: 230.08 kN, rel: 0.005}
  holding_force: {value: 492.8 kN, rel: 0.005}
  heave_capacity: {value: 448 kN, rel: 0.005}
  tear_force: {value: 230.08 kN, rel: 0.005}
verdict: pass
