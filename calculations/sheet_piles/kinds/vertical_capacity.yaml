pipe: {diameter: 1020 mm, thickness: 12 mm, clear_gap: 1380 mm, fill: concrete}
tip: open_filled
height: 4 m
embedment: 14 m
axial_force: 320 kN/m
pile_count: 12
layers:
- {soil: sand_fine, thickness: 3.2 m}
- {soil: loam, thickness: 5.3 m, liquidity_index: 0.35}
- {soil: clay, thickness: 9 m, liquidity_index: 0.15}
