# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: vibrodriver-branches-01
kind: sheet-piles.vibrodriver
input:
  pipe: {diameter: 1420 mm, thickness: 12 mm, clear_gap: 180 mm, corrosion: 0.7 mm}
  pile_length: 20 m
  lock_length: 11 m
  helmet_mass: 0.7 t
  embedment: 13.8 m
  layers:
  - {soil: sand_fine, thickness: 1.8 m}
  - {soil: sandy_loam, thickness: 3.7 m, liquidity_index: 0.01}
  - {soil: sand_medium, thickness: 15 m}
  plug_height: 8.1 m
  tip_resistance: 710 kPa
  design_load: 1810 kN
  vibrator: {mass: 7.8 t, force: 1320 kN, eccentric_moment: 95 kg*m}
  friction_reduction: 2.7
  amplitude: 12 mm
  core_removed: true
checks: {force: fail, eccentric_moment: fail}
verdict: fail
expect: {driving_resistance: 5994.621 kN, design_load: 4281.872 kN, pile_mass: 8.49502 t, system_weight: 166.7211 kN,
  required_force: 2047.334 kN, required_moment: 203.9402 kg*m}
---
name: vibrodriver-branches-02
kind: sheet-piles.vibrodriver
input:
  pipe: {diameter: 1020 mm, thickness: 14 mm, clear_gap: 102 mm}
  pile_length: 10 m
  lock_length: 1 m
  helmet_mass: 0.5 t
  embedment: 5.7 m
  layers:
  - {soil: sand_fine, thickness: 1.2 m}
  - {soil: sand_coarse, thickness: 0.8 m}
  - {soil: loam, thickness: 8 m, liquidity_index: 0.21}
  tip: closed
  vibrator: {mass: 4.7 t, force: 1670 kN, eccentric_moment: 180 kg*m}
  friction_reduction: 3.8
  amplitude: 6 mm
checks: {force: pass, eccentric_moment: pass}
verdict: pass
expect: {driving_resistance: 4069.178 kN, design_load: 2906.555 kN, pile_mass: 3.540597 t, system_weight: 85.74526 kN,
  required_force: 1007.655 kN, required_moment: 52.44358 kg*m}
---
name: vibrodriver-branches-03
kind: sheet-piles.vibrodriver
input:
  pipe: {diameter: 820 mm, thickness: 12 mm, clear_gap: 1460 mm, corrosion: 1.5 mm}
  pile_length: 12 m
  lock_length: 0 m
  helmet_mass: 1.3 t
  embedment: 12.1 m
  layers:
  - {soil: sand_fine, thickness: 13 m}
  vibrator: {mass: 5.8 t, force: 1410 kN, eccentric_moment: 187 kg*m}
  friction_reduction: 3.9
  amplitude: 11 mm
  core_removed: true
checks: {force: pass, eccentric_moment: pass}
verdict: pass
expect: {driving_resistance: 2473.226 kN, design_load: 1766.59 kN, pile_mass: 2.92499 t, system_weight: 98.34515 kN, required_force: 563.5536
    kN, required_moment: 110.2749 kg*m}
---
name: vibrodriver-branches-04
kind: sheet-piles.vibrodriver
input:
  pipe: {diameter: 1220 mm, thickness: 12 mm, clear_gap: 149 mm, lock_mass: 23.4 kg/m, corrosion: 0.1 mm, fill: soil_core}
  pile_length: 7 m
  lock_length: 2 m
  helmet_mass: 1.6 t
  soil_resistance: 1450 kN
  vibrator: {mass: 6.8 t, force: 2010 kN, eccentric_moment: 299 kg*m}
  friction_reduction: 3.3
  amplitude: 4 mm
checks: {force: pass, eccentric_moment: pass}
verdict: pass
expect: {driving_resistance: 1500 kN, design_load: 1071.429 kN, pile_mass: 2.714719 t, system_weight: 109.0354 kN, required_force: 362.0306
    kN, required_moment: 44.45888 kg*m}
---
name: vibrodriver-branches-05
kind: sheet-piles.vibrodriver
input:
  pipe: {diameter: 820 mm, thickness: 16 mm, clear_gap: 216 mm, lock_mass: 16.6 kg/m, corrosion: 0.6 mm}
  pile_length: 18 m
  lock_length: 13 m
  helmet_mass: 0.4 t
  embedment: 15.4 m
  layers:
  - {soil: clay, thickness: 4 m, liquidity_index: 0.55}
  - {soil: loam, thickness: 2.3 m, liquidity_index: 0.1}
  - {soil: clay, thickness: 1.4 m, liquidity_index: 0.58}
  - {soil: loam, thickness: 15 m, liquidity_index: 0.15}
  plug_height: 0 m
  vibrator: {mass: 8.6 t, force: 1510 kN, eccentric_moment: 114 kg*m}
  friction_reduction: 2.4
  amplitude: 7 mm
  core_removed: true
checks: {force: pass, eccentric_moment: pass}
verdict: pass
expect: {driving_resistance: 2468.47 kN, design_load: 1763.193 kN, pile_mass: 6.11982 t, system_weight: 148.3254 kN, required_force: 855.4828
    kN, required_moment: 105.8387 kg*m}
