kind: sheet-piles.hammer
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
  hammer: {type: tubular_diesel, mass: 9.5 t, energy: 115 kJ}
  driving_stress: 180 MPa
expect:
  driving_resistance: {value: 2221 kN, rel: 0.01}
  design_load: {value: 1587 kN, rel: 0.01}
  pile_mass: {value: 5.381 t, rel: 0.01}
  required_energy: {value: 71.4 kJ, rel: 0.01}
  mass_ratio: {value: 0.1372 t/kJ, rel: 0.01}
  set: {value: 9.276 mm, rel: 0.01}
  stress_limit: {value: 206.5 MPa, rel: 0.01}
verdict: pass
