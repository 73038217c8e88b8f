principle: I
seasonal_depth: 1.6 m
foundation: {perimeter: 1.6 m, depth: 3.2 m, anchor_perimeter: 5.6 m, tensile_capacity: 260 kN}
layers:
  - {soil: sandy_loam, bottom: 0.9 m, liquidity_index: 0.4}
  - {soil: loam, liquidity_index: 0.6, adfreeze_resistance: 55 kPa}
load: {holding: 80 kN}
