kind: sheet-piles.vibrodriver
origin: computed independently from the formulas
input:
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 170 mm, yield_resistance: 295 MPa, lock_mass: 35.2 kg/m}
  pile_length: 18 m
  embedment: 12 m
  lock_length: 10 m
  helmet_mass: 0.9 t
  layers:
  - {thickness: 4 m, soil: clay, liquidity_index: 0.5}
  - {thickness: 12 m, soil: clay, liquidity_index: 0.35}
  vibrator: {mass: 7.5 t, force: 1250 kN, eccentric_moment: 140 kg*m}
  friction_reduction: 2.0
  amplitude: 9 mm
expect:
  driving_resistance: {value: 2221 kN, rel: 0.01}
  design_load: {value: 1587 kN, rel: 0.01}
  pile_mass: {value: 5.381 t, rel: 0.01}
  system_weight: {value: 135.2 kN, rel: 0.01}
  required_force: {value: 921.4 kN, rel: 0.01}
  required_moment: {value: 124 kg*m, rel: 0.01}
verdict: pass
