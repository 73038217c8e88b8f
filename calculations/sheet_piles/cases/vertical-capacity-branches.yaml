# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: vertical-capacity-branches-01
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 820 mm, thickness: 12 mm, clear_gap: 1190 mm, corrosion: 0.1 mm}
  tip: open_ring
  height: 2.4 m
  embedment: 6 m
  axial_force: 258 kN/m
  pile_count: 21
  layers:
  - {soil: sand_silty, thickness: 2.2 m, friction_angle: 25 deg, unit_weight: 14.8 kN/m^3}
  - {soil: sand_gravelly, thickness: 1.2 m, friction_angle: 38 deg, unit_weight: 12.6 kN/m^3}
  - {soil: sandy_loam, thickness: 1.7 m, liquidity_index: 0.23, unit_weight: 11.6 kN/m^3}
  - {soil: sand_coarse, thickness: 7 m, friction_angle: 37 deg, unit_weight: 10.4 kN/m^3}
  ring_height: 1.2 m
  gamma_n: 1.1
checks: {bearing: fail}
verdict: fail
expect: {tip_resistance: 2168.186 kPa, tip_area: 0.05975941 m^2, spacing_factor: 1.0, bearing_capacity: 518.6947 kN, allowable_load: 336.8147
    kN, pile_load: 628.0403 kN}
---
name: vertical-capacity-branches-02
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 720 mm, thickness: 12 mm, clear_gap: 980 mm, lock_mass: 17 kg/m}
  tip: closed
  height: 6.1 m
  embedment: 4.7 m
  axial_force: 153 kN/m
  pile_count: 11
  layers:
  - {soil: sand_gravelly, thickness: 0.9 m}
  - {soil: loam, thickness: 7 m, liquidity_index: 0.37}
  tip_resistance: 4070 kPa
  lock_perimeter: 0.34 m
checks: {bearing: pass}
verdict: pass
expect: {tip_resistance: 4070 kPa, tip_area: 0.4071504 m^2, spacing_factor: 0.9361111, bearing_capacity: 1871.167 kN,
  allowable_load: 1207.205 kN, pile_load: 372.85 kN}
---
name: vertical-capacity-branches-03
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 720 mm, thickness: 15 mm, clear_gap: 202 mm, fill: concrete}
  tip: end_bearing
  height: 1.6 m
  embedment: 9.3 m
  axial_force: 94 kN/m
  pile_count: 20
  tip_resistance: 33500 kPa
  pile_weight: 16.1 kN/m
  gamma_tip: 0.87
checks: {bearing: pass}
verdict: pass
expect: {tip_resistance: 20000 kPa, tip_area: 0.4071504 m^2, spacing_factor: 1.0, bearing_capacity: 7084.417 kN, allowable_load: 4570.592
    kN, pile_load: 279.707 kN}
---
name: vertical-capacity-branches-04
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 1220 mm, thickness: 15 mm, clear_gap: 2150 mm, fill: concrete}
  tip: open_filled
  height: 7.4 m
  embedment: 4.1 m
  axial_force: 586 kN/m
  pile_count: 6
  layers:
  - {soil: sand_gravelly, thickness: 1 m, friction_angle: 41 deg, unit_weight: 11.4 kN/m^3}
  - {soil: loam, thickness: 0.7 m, liquidity_index: -0.07, unit_weight: 16.1 kN/m^3, side_friction: 41 kPa}
  - {soil: loam, thickness: 6 m, liquidity_index: 0.52, unit_weight: 18.9 kN/m^3}
  pile_weight: 25.3 kN/m
  gamma_side: 0.83
  gamma_cg: 1.25
checks: {bearing: fail}
verdict: fail
expect: {tip_resistance: 345 kPa, tip_area: 1.168987 m^2, spacing_factor: 1.0, bearing_capacity: 597.1377 kN, allowable_load: 477.7101
    kN, pile_load: 2294.865 kN}
---
name: vertical-capacity-branches-05
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 720 mm, thickness: 12 mm, clear_gap: 1990 mm, fill: sand_cement}
  tip: closed
  height: 6.4 m
  embedment: 11.5 m
  axial_force: 126 kN/m
  pile_count: 1
  layers:
  - {soil: loam, thickness: 3.6 m, liquidity_index: -0.06}
  - {soil: sand_gravelly, thickness: 3.8 m}
  - {soil: sandy_loam, thickness: 3.2 m, liquidity_index: 0.49}
  - {soil: clay, thickness: 12 m, liquidity_index: 0.41}
  gamma_c: 0.95
checks: {bearing: pass}
verdict: pass
expect: {tip_resistance: 2449.5 kPa, tip_area: 0.4071504 m^2, spacing_factor: 1.0, bearing_capacity: 1975.436 kN, allowable_load: 1128.82
    kN, pile_load: 525.049 kN}
---
name: vertical-capacity-branches-06
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 1220 mm, thickness: 14 mm, clear_gap: 222 mm, lock_mass: 29.5 kg/m, fill: soil_core}
  tip: open_ring
  height: 1.3 m
  embedment: 3.8 m
  axial_force: 397 kN/m
  pile_count: 10
  layers:
  - {soil: sand_silty, thickness: 1.5 m, friction_angle: 32 deg, unit_weight: 11.4 kN/m^3, side_friction: 48 kPa}
  - {soil: sand_coarse, thickness: 0.3 m, friction_angle: 34 deg, unit_weight: 12.7 kN/m^3}
  - {soil: clay, thickness: 4 m, liquidity_index: 0.65, unit_weight: 14.8 kN/m^3}
  ring_height: 1.7 m
  ring_thickness: 13 mm
  tip_resistance: 2960 kPa
checks: {bearing: fail}
verdict: fail
expect: {tip_resistance: 2960 kPa, tip_area: 0.09736424 m^2, spacing_factor: 1.0, bearing_capacity: 493.8064 kN, allowable_load: 299.2766
    kN, pile_load: 716.4052 kN}
---
name: vertical-capacity-branches-07
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 720 mm, thickness: 16 mm, clear_gap: 1060 mm, corrosion: 1.3 mm, fill: reinforced_concrete}
  tip: end_bearing
  height: 3.1 m
  embedment: 12.1 m
  axial_force: 37 kN/m
  pile_count: 10
  tip_resistance: 32900 kPa
  lock_perimeter: 0.79 m
checks: {bearing: pass}
verdict: pass
expect: {tip_resistance: 20000 kPa, tip_area: 0.4071504 m^2, spacing_factor: 1.0, bearing_capacity: 8143.008 kN, allowable_load: 4935.156
    kN, pile_load: 264.5952 kN}
---
name: vertical-capacity-branches-08
kind: sheet-piles.vertical-capacity
input:
  pipe: {diameter: 630 mm, thickness: 13 mm, clear_gap: 150 mm, lock_mass: 25.7 kg/m, fill: concrete}
  tip: end_bearing
  height: 4.6 m
  embedment: 3 m
  axial_force: 538 kN/m
  pile_count: 1
  tip_resistance: 18600 kPa
  gamma_c: 0.89
  gamma_side: 0.97
checks: {bearing: pass}
verdict: pass
expect: {tip_resistance: 18600 kPa, tip_area: 0.3117245 m^2, spacing_factor: 1.0, bearing_capacity: 5160.288 kN, allowable_load: 2948.736
    kN, pile_load: 494.815 kN}
