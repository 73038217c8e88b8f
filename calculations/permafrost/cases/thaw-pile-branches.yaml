# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: thaw-pile-branches-01
kind: permafrost.thaw-pile
input:
  pile: {installation: sunk, diameter: 0.41 m, grout: sand, socket_depth: 4.3 m, hole_diameter: 0.8 m}
  load: {compression: 540 kN}
  perennial_thaw_depth: 22 m
  rock: {uniaxial_strength: 14 MPa}
  layers:
  - {soil: sandy_loam, thickness: 2.4 m, liquidity_index: 0.5}
  - {soil: rock}
checks: {bearing: pass}
verdict: pass
expect:
  capacity: 15079.64 kN
  negative_friction_force: 43.27858 kN
  gamma_p: 1.1
  allowable_load: 10723.57 kN
  max_axial_force: 587.6064 kN
  utilisation: 0.05455361
---
name: thaw-pile-branches-02
kind: permafrost.thaw-pile
input:
  pile: {installation: bored_grouted, side: 0.28 m, grout: clay, socket_depth: 0.3 m, hole_diameter: 0.7 m}
  load: {compression: 1920 kN}
  perennial_thaw_depth: 0 m
  rock: {uniaxial_strength: 10 MPa}
  layers:
  - {soil: loam, thickness: 6.2 m, liquidity_index: 0.86}
  - {soil: coarse, side_friction: 45 kPa}
checks: {bearing: fail}
verdict: fail
expect:
  capacity: 784 kN
  negative_friction_force: 0 kN
  gamma_p: 0.9
  allowable_load: 560 kN
  max_axial_force: 1920 kN
  utilisation: 3.428571
---
name: thaw-pile-branches-03
kind: permafrost.thaw-pile
input:
  pile: {installation: cast_in_place, side: 0.48 m, grout: clay, socket_depth: 1.4 m, hole_diameter: 0.9 m}
  load: {compression: 2990 kN}
  perennial_thaw_depth: 4.1 m
  rock: {uniaxial_strength: 15 MPa}
  test: {resistance: 3560 kN}
  layers:
  - {soil: sand_gravelly, thickness: 1 m}
  - {soil: sand_medium, thickness: 4.3 m, side_friction: 17 kPa}
  - {soil: sand_fine, thickness: 3.6 m}
  - {soil: sand_fine}
checks: {bearing: fail}
verdict: fail
expect:
  capacity: 3560 kN
  negative_friction_force: 168.384 kN
  gamma_p: 1.0
  allowable_load: 2374.473 kN
  max_axial_force: 3158.384 kN
  utilisation: 1.242061
---
name: thaw-pile-branches-04
kind: permafrost.thaw-pile
input:
  pile: {installation: bored_cased, side: 0.36 m, grout: sand}
  load: {compression: 930 kN}
  perennial_thaw_depth: 14.6 m
  rock: {uniaxial_strength: 23 MPa}
  layers:
  - {soil: sandy_loam, thickness: 0.8 m, liquidity_index: 0.58}
  - {soil: sand_medium}
checks: {bearing: fail}
verdict: fail
expect:
  capacity: 2980.8 kN
  negative_friction_force: 1182.614 kN
  gamma_p: 1.1
  allowable_load: 828.2675 kN
  max_axial_force: 2230.875 kN
  utilisation: 1.047781
---
name: thaw-pile-branches-05
kind: permafrost.thaw-pile
input:
  pile: {installation: cast_in_place, side: 0.28 m, grout: cement_sand, socket_depth: 1.2 m, hole_diameter: 0.8 m}
  load: {compression: 260 kN}
  perennial_thaw_depth: 2.2 m
  rock: {uniaxial_strength: 29 MPa}
  layers:
  - {soil: peat, side_friction: 18 kPa}
checks: {bearing: pass}
verdict: pass
expect:
  capacity: 16659.42 kN
  negative_friction_force: 44.352 kN
  gamma_p: 1.0
  allowable_load: 11855.23 kN
  max_axial_force: 304.352 kN
  utilisation: 0.02557669
