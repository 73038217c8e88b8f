kind: sheet-piles.vertical-capacity
origin: computed independently from the formulas
input:
  pipe: {diameter: 1020 mm, thickness: 12 mm, clear_gap: 1380 mm, yield_resistance: 295 MPa, fill: concrete}
  tip: open_filled
  height: 4 m
  embedment: 13 m
  axial_force: 180 kN/m
  pile_count: 12
  layers:
  - {thickness: 5 m, soil: clay, liquidity_index: 0.45, unit_weight: 19 kN/m^3}
  - {thickness: 12 m, soil: sand_fine, friction_angle: 30 deg, unit_weight: 10 kN/m^3}
expect:
  tip_resistance: {value: 1343 kPa, rel: 0.01}
  tip_area: {value: 0.8171 m^2, rel: 0.01}
  spacing_factor: {value: 1, rel: 0.01}
  bearing_capacity: {value: 1699 kN, rel: 0.01}
  allowable_load: {value: 1096 kN, rel: 0.01}
  pile_load: {value: 831.6 kN, rel: 0.01}
verdict: pass
