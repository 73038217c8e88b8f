kind: machines.drop-yard
origin: model-computed
input:
  ram_weight: 10 tf
  drop_height: 25 m
  anvil_weight: 140 tf
  anvil_thickness: 0.9 m
  anvil_area: 20 m^2
  bloom_weight: 45 tf
  chips_thickness: 0.3 m
  distance: 90 m
  ground: {soil: loam, liquidity_index: 0.6, conventional_resistance: 18 tf/m^2}
  building: {pressure: 16 tf/m^2, design_resistance: 21 tf/m^2}
expect:
  energy: {value: 250 tf*m, rel: 0.005}
  scheme: {value: 4, abs: 0.001}
  min_anvil_weight: {value: 125 tf, rel: 0.005}
  min_distance: {value: 80 m, rel: 0.005}
  min_chips_thickness: {value: 45.619 mm, rel: 0.005}
  building_allowable_pressure: {value: 21 tf/m^2, rel: 0.005}
verdict: pass
