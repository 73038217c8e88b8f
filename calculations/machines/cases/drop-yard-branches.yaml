# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: drop-yard-branches-01
kind: machines.drop-yard
input:
  ram_weight: 7 tf
  drop_height: 25 m
  anvil_weight: 54.4 tf
  anvil_thickness: 0.58 m
  distance: 39.9 m
  ground: {soil: clay, liquidity_index: 1.2, conventional_resistance: 18 tf/m^2}
  scrap_thickness: 1.92 m
  sand_thickness: 1.5 m
  pit_depth: 1.25 m
  chips_thickness: 0.214 m
  anvil_area: 13.8 m^2
  building: {pressure: 16.6 tf/m^2, design_resistance: 25.6 tf/m^2}
checks: {chips_thickness: pass, anvil_weight: fail, anvil_thickness: pass, distance: fail, building_pressure: pass}
verdict: fail
expect: {energy: 175 tf*m, scheme: 4.0, min_anvil_weight: 87.5 tf, min_chips_thickness: 0.1101694 m, min_distance: 100
    m, building_allowable_pressure: 20.48 tf/m^2}
---
name: drop-yard-branches-02
kind: machines.drop-yard
input:
  ram_weight: 5 tf
  drop_height: 10 m
  anvil_weight: 83.5 tf
  anvil_thickness: 0.777 m
  distance: 67.5 m
  ground: {soil: rock}
  scrap_thickness: 1.94 m
  sand_thickness: 1.03 m
  pit_depth: 1.34 m
  slab_thickness: 1.07 m
  chips_thickness: 0.371 m
  anvil_area: 20.7 m^2
  bloom_weight: 44.5 tf
checks: {scrap_thickness: pass, sand_thickness: pass, anvil_weight: pass, anvil_thickness: pass, distance: pass}
verdict: pass
expect: {energy: 50 tf*m, scheme: 3.0, min_anvil_weight: 25 tf, min_distance: 20 m}
---
name: drop-yard-branches-03
kind: machines.drop-yard
input:
  ram_weight: 2 tf
  drop_height: 10 m
  anvil_weight: 90.5 tf
  anvil_thickness: 0.425 m
  distance: 46.1 m
  ground: {soil: sand_fine, moisture: moist, conventional_resistance: 12 tf/m^2}
  scrap_thickness: 0.866 m
  sand_thickness: 1.24 m
  pit_depth: 1.58 m
  slab_thickness: 2.4 m
  building: {pressure: 24.1 tf/m^2, design_resistance: 26.6 tf/m^2}
checks: {scrap_thickness: fail, sand_thickness: pass, slab_thickness: pass, anvil_weight: pass, anvil_thickness: fail,
  distance: pass, building_pressure: pass}
verdict: fail
expect: {energy: 20 tf*m, scheme: 2.0, min_anvil_weight: 10 tf, min_distance: 40 m, building_allowable_pressure: 26.6
    tf/m^2}
---
name: drop-yard-branches-04
kind: machines.drop-yard
input:
  ram_weight: 3 tf
  drop_height: 6 m
  anvil_weight: 11.9 tf
  anvil_thickness: 0.757 m
  distance: 58.9 m
  ground: {soil: clay, liquidity_index: 0.6, conventional_resistance: 30 tf/m^2}
  scrap_thickness: 2.39 m
  building: {pressure: 15.2 tf/m^2, design_resistance: 17.9 tf/m^2}
checks: {scrap_thickness: pass, pit_depth: fail, anvil_weight: pass, anvil_thickness: pass, distance: fail, building_pressure: pass}
verdict: fail
expect: {energy: 18 tf*m, scheme: 1.0, min_anvil_weight: 9 tf, min_distance: 60 m, building_allowable_pressure: 17.9
    tf/m^2}
---
name: drop-yard-branches-05
kind: machines.drop-yard
input:
  ram_weight: 5 tf
  drop_height: 25 m
  anvil_weight: 26.6 tf
  anvil_thickness: 0.897 m
  distance: 61.7 m
  ground: {soil: coarse, conventional_resistance: 18 tf/m^2}
  scrap_thickness: 2.42 m
  sand_thickness: 0.856 m
  pit_depth: 1.12 m
  slab_thickness: 1.6 m
  building: {pressure: 11.8 tf/m^2, design_resistance: 16.6 tf/m^2}
checks: {sand_thickness: fail, anvil_weight: fail, anvil_thickness: pass, distance: pass, building_pressure: pass}
verdict: fail
expect: {energy: 125 tf*m, scheme: 4.0, min_anvil_weight: 62.5 tf, min_distance: 40 m, building_allowable_pressure: 16.6
    tf/m^2}
