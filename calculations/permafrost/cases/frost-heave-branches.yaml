# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: frost-heave-branches-01
kind: permafrost.frost-heave
input:
  principle: II
  seasonal_depth: 1.8 m
  foundation: {perimeter: 1.7 m, depth: 2.6 m, anchor_perimeter: 5.5 m, tensile_capacity: 338 kN}
  layers:
  - {soil: peat, side_friction: 46 kPa, bottom: 3.2 m}
  - {soil: clay, side_friction: 31 kPa}
  load: {uplift: 40 kN}
checks: {frost_heave: fail, tear: fail}
verdict: fail
expect: {heave_force: 348.84 kN, heave_demand: 388.84 kN, holding_force: 0 kN, heave_capacity: 0 kN, tear_force: 388.84 kN}
---
name: frost-heave-branches-02
kind: permafrost.frost-heave
input:
  principle: II
  seasonal_depth: 1.9 m
  foundation: {perimeter: 1.0 m, depth: 1.3 m, tensile_capacity: 346 kN, base_area: 2.0 m^2}
  layers:
  - {soil: sand_medium, side_friction: 33 kPa}
  load: {holding: 512 kN}
  normal_pressure: 225 kPa
checks: {normal_heave: fail}
verdict: fail
expect: {normal_force: 450 kN, normal_capacity: 418.9091 kN}
---
name: frost-heave-branches-03
kind: permafrost.frost-heave
input:
  principle: II
  seasonal_depth: 3.3 m
  foundation: {perimeter: 1.6 m, depth: 4.8 m, tensile_capacity: 118 kN, surface: steel}
  layers:
  - {soil: coarse, fines: 0.07, side_friction: 15 kPa}
  load: {}
checks: {frost_heave: pass}
verdict: pass
expect: {heave_force: 0 kN, heave_demand: 0 kN, holding_force: 36 kN, heave_capacity: 32.72727 kN}
---
name: frost-heave-branches-04
kind: permafrost.frost-heave
input:
  principle: I
  seasonal_depth: 0.8 m
  foundation: {perimeter: 1.1 m, depth: 3.5 m, anchor_perimeter: 5.8 m, tensile_capacity: 296 kN}
  layers:
  - {soil: sand_gravelly, saturation: 0.54, adfreeze_resistance: 58 kPa, bottom: 3.3 m}
  - {soil: coarse, adfreeze_resistance: 93 kPa}
  load: {holding: 365 kN}
checks: {frost_heave: pass, tear: pass}
verdict: pass
expect: {heave_force: 0 kN, heave_demand: -328.5 kN, holding_force: 948.88 kN, heave_capacity: 862.6182 kN, tear_force: 0 kN}
---
name: frost-heave-branches-05
kind: permafrost.frost-heave
input:
  principle: II
  seasonal_depth: 2.6 m
  foundation: {perimeter: 1.0 m, depth: 2.6 m, tensile_capacity: 363 kN}
  layers:
  - {soil: coarse, fines: 0.27, side_friction: 26 kPa}
  load: {}
checks: {frost_heave: fail}
verdict: fail
expect: {heave_force: 150.8 kN, heave_demand: 150.8 kN, holding_force: 0 kN, heave_capacity: 0 kN}
---
name: frost-heave-branches-06
kind: permafrost.frost-heave
input:
  principle: I
  seasonal_depth: 2.0 m
  foundation: {perimeter: 1.7 m, depth: 2.0 m}
  layers:
  - {soil: loam, liquidity_index: 0.36, adfreeze_resistance: 161 kPa}
  load: {holding: 350 kN}
checks: {frost_heave: pass}
verdict: pass
expect: {heave_force: 306 kN, heave_demand: -9 kN, holding_force: 0 kN, heave_capacity: 0 kN}
---
name: frost-heave-branches-07
kind: permafrost.frost-heave
input:
  principle: I
  seasonal_depth: 2.0 m
  foundation: {perimeter: 1.1 m, depth: 0.2 m, tensile_capacity: 288 kN, base_area: 0.6 m^2}
  layers:
  - {soil: loam, adfreeze_resistance: 90 kPa}
  load: {holding: 506 kN}
  normal_pressure: 238 kPa
checks: {normal_heave: pass}
verdict: pass
expect: {normal_force: 142.8 kN, normal_capacity: 414 kN}
