# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: hammer-branches-01
kind: sheet-piles.hammer
input:
  pipe: {diameter: 1420 mm, thickness: 12 mm, clear_gap: 105 mm, fill: concrete, yield_resistance: 295 MPa}
  pile_length: 13 m
  lock_length: 1 m
  helmet_mass: 1.2 t
  embedment: 5.1 m
  layers:
  - {soil: clay, thickness: 1.4 m, liquidity_index: 0.27}
  - {soil: sand_silty, thickness: 0.5 m, side_friction: 22 kPa}
  - {soil: clay, thickness: 1.3 m, liquidity_index: 0.24}
  - {soil: sand_gravelly, thickness: 6 m}
  tip_resistance: 2410 kPa
  design_load: 1060 kN
  hammer: {type: drop, mass: 18.5 t, energy: 92 kJ}
  driving_stress: 165 MPa
  follower_mass: 1.3 t
checks: {energy: pass, applicability: pass, set: pass, driving_stress: pass}
verdict: pass
expect: {driving_resistance: 1941.369 kN, design_load: 1386.692 kN, pile_mass: 5.521763 t, required_energy: 62.40114 kJ,
  mass_ratio: 0.28828 t/kJ, set: 19.76765 mm, stress_limit: 206.5 MPa}
---
name: hammer-branches-02
kind: sheet-piles.hammer
input:
  pipe: {diameter: 820 mm, thickness: 11 mm, clear_gap: 1970 mm, fill: soil_core, yield_resistance: 295 MPa}
  pile_length: 9 m
  lock_length: 5 m
  helmet_mass: 0.7 t
  embedment: 8 m
  layers:
  - {soil: sand_gravelly, thickness: 3.8 m}
  - {soil: sand_medium, thickness: 9 m}
  plug_height: 5.9 m
  tip: closed
  hammer: {type: hydraulic, mass: 9.1 t, energy: 40 kJ, min_set: 7 mm}
  applicability_factor: 0.72 t/kJ
checks: {energy: fail, applicability: pass, set: fail}
verdict: fail
expect: {driving_resistance: 3156.252 kN, design_load: 2254.466 kN, pile_mass: 2.013419 t, required_energy: 101.451 kJ,
  mass_ratio: 0.2953355 t/kJ, set: 2.075381 mm, stress_limit: 206.5 MPa}
---
name: hammer-branches-03
kind: sheet-piles.hammer
input:
  pipe: {diameter: 630 mm, thickness: 10 mm, clear_gap: 130 mm, corrosion: 1.6 mm, fill: concrete, yield_resistance: 295
      MPa}
  pile_length: 23 m
  lock_length: 6 m
  helmet_mass: 1 t
  embedment: 15.2 m
  layers:
  - {soil: clay, thickness: 7 m, liquidity_index: 0.17}
  - {soil: clay, thickness: 18 m, liquidity_index: -0.09}
  hammer: {type: drop, mass: 17.2 t, energy: 42 kJ, min_set: 4 mm}
  driving_stress: 210 MPa
checks: {energy: fail, applicability: fail, set: fail, driving_stress: fail}
verdict: fail
expect: {driving_resistance: 3815.378 kN, design_load: 2725.27 kN, pile_mass: 3.584842 t, required_energy: 122.6371 kJ,
  mass_ratio: 0.5186867 t/kJ, set: 0.999449 mm, stress_limit: 206.5 MPa}
---
name: hammer-branches-04
kind: sheet-piles.hammer
input:
  pipe: {diameter: 630 mm, thickness: 12 mm, clear_gap: 940 mm, yield_resistance: 295 MPa}
  pile_length: 15 m
  lock_length: 7 m
  helmet_mass: 0.6 t
  embedment: 10.8 m
  layers:
  - {soil: sand_fine, thickness: 7.7 m}
  - {soil: sand_gravelly, thickness: 13 m}
  plug_height: 2.4 m
  tip_resistance: 3520 kPa
  hammer: {type: rod_diesel, mass: 5.4 t, energy: 142 kJ}
  driving_stress: 161 MPa
  follower_mass: 0.7 t
  eta: 3700 kPa
checks: {energy: pass, applicability: pass, set: pass, driving_stress: pass}
verdict: pass
expect: {driving_resistance: 1473.861 kN, design_load: 1052.758 kN, pile_mass: 2.796479 t, required_energy: 47.37411 kJ,
  mass_ratio: 0.06687661 t/kJ, set: 27.70021 mm, stress_limit: 206.5 MPa}
---
name: hammer-branches-05
kind: sheet-piles.hammer
input:
  pipe: {diameter: 630 mm, thickness: 8 mm, clear_gap: 112 mm, lock_mass: 15.1 kg/m, corrosion: 0.1 mm}
  pile_length: 16 m
  lock_length: 5 m
  helmet_mass: 1.8 t
  soil_resistance: 3780 kN
  hammer: {type: hydraulic, mass: 5.4 t, energy: 111 kJ, min_set: 5 mm}
  applicability_factor: 0.45 t/kJ
checks: {energy: fail, applicability: pass, set: fail}
verdict: fail
expect: {driving_resistance: 3905 kN, design_load: 2789.286 kN, pile_mass: 2.243078 t, required_energy: 125.5179 kJ, mass_ratio: 0.08507278
    t/kJ, set: 1.998513 mm}
---
name: hammer-branches-06
kind: sheet-piles.hammer
input:
  pipe: {diameter: 530 mm, thickness: 15 mm, clear_gap: 231 mm, lock_mass: 23.4 kg/m, fill: soil_core}
  pile_length: 7 m
  lock_length: 3 m
  helmet_mass: 1 t
  embedment: 7.1 m
  layers:
  - {soil: loam, thickness: 1.5 m, liquidity_index: 0.41}
  - {soil: loam, thickness: 3.5 m, liquidity_index: 0.39}
  - {soil: sand_medium, thickness: 9 m}
  tip_resistance: 3800 kPa
  tip: closed
  hammer: {type: single_acting, mass: 17.4 t, energy: 222 kJ}
checks: {energy: pass, applicability: pass, set: pass}
verdict: pass
expect: {driving_resistance: 1304.402 kN, design_load: 931.7157 kN, pile_mass: 1.523199 t, required_energy: 41.92721 kJ,
  mass_ratio: 0.08974414 t/kJ, set: 30.95107 mm}
---
name: hammer-branches-07
kind: sheet-piles.hammer
input:
  pipe: {diameter: 530 mm, thickness: 11 mm, clear_gap: 147 mm, corrosion: 0.7 mm, fill: sand_cement, yield_resistance: 295
      MPa}
  pile_length: 24 m
  lock_length: 6 m
  helmet_mass: 1.2 t
  embedment: 21.1 m
  layers:
  - {soil: clay, thickness: 4.1 m, liquidity_index: 0.11}
  - {soil: sand_coarse, thickness: 3.8 m}
  - {soil: sand_silty, thickness: 5.7 m}
  - {soil: clay, thickness: 22 m, liquidity_index: 0.38}
  plug_height: 0 m
  design_load: 760 kN
  hammer: {type: drop, mass: 5 t, energy: 77 kJ, min_set: 4 mm}
  follower_mass: 0.5 t
  eta: 2700 kPa
checks: {energy: pass, applicability: pass, set: pass}
verdict: pass
expect: {driving_resistance: 1722.006 kN, design_load: 1230.004 kN, pile_mass: 3.444465 t, required_energy: 55.35018 kJ,
  mass_ratio: 0.1317463 t/kJ, set: 6.829947 mm, stress_limit: 206.5 MPa}
