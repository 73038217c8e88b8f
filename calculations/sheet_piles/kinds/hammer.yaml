pipe: {diameter: 820 mm, thickness: 12 mm, clear_gap: 170 mm, yield_resistance: 295 MPa, lock_mass: 35.1 kg/m}
pile_length: 16 m
embedment: 11 m
lock_length: 12 m
helmet_mass: 0.9 t
layers:
- {soil: sandy_loam, thickness: 2.6 m, liquidity_index: 0.6}
- {soil: loam, thickness: 4.4 m, liquidity_index: 0.45}
- {soil: sand_medium, thickness: 8 m}
hammer: {type: tubular_diesel, mass: 9.5 t, energy: 115 kJ}
driving_stress: 175 MPa
