ram_weight: 5 tf
drop_height: 18 m
anvil_weight: 56 tf
anvil_thickness: 0.6 m
anvil_area: 12 m^2
scrap_thickness: 1.6 m
sand_thickness: 1.2 m
distance: 70 m
ground: {soil: loam, liquidity_index: 0.35, conventional_resistance: 24 tf/m^2}
building: {pressure: 18 tf/m^2, design_resistance: 26 tf/m^2}
