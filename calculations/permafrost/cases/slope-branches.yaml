# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: slope-branches-01
kind: permafrost.slope
input:
  responsibility: II
  factors: {gamma_c: 1}
  preliminary: true
  slices:
  - {weight: 147 kN/m, angle: 50 deg, length: 3.8 m, strength: {liquidity_index: 0.49}}
  - {weight: 346 kN/m, angle: 27 deg, length: 4.7 m, strength: {soil: sand_gravelly, temperature: -7.6 degC, rock_contact: true}}
  - {weight: 532 kN/m, angle: 9 deg, length: 2.4 m, strength: {liquidity_index: 0.64}}
checks: {stability: pass}
verdict: pass
expect:
  driving_force: 352.9124 kN/m
  resisting_force: 2274.036 kN/m
  safety_factor: 6.443627
  required_safety_factor: 1.0
  utilisation: 0.1551921
  landslide_thrust: 0 kN/m
---
name: slope-branches-02
kind: permafrost.slope
input:
  responsibility: I
  factors: {gamma_c: 0.85}
  slide: {angle: 27 deg, thickness: 2.5 m, length: 61 m, unit_weight: 16.8 kN/m^3, strength: {cohesion: 7 kPa, friction_angle: 8 deg}}
checks: {stability: fail}
verdict: fail
expect:
  driving_force: 1036.351 kN/m
  resisting_force: 712.8534 kN/m
  safety_factor: 0.6878496
  required_safety_factor: 1.411765
  utilisation: 2.052432
  landslide_thrust: 750.23 kN/m
---
name: slope-branches-03
kind: permafrost.slope
input:
  responsibility: III
  factors: {gamma_c: 0.85}
  preliminary: true
  slide: {angle: 12 deg, thickness: 3.9 m, length: 10 m, unit_weight: 16.5 kN/m^3, strength: {cohesion: 9 kPa, friction_angle: 27 deg}, surcharge: 29 kPa}
checks: {stability: pass}
verdict: pass
expect:
  driving_force: 189.8443 kN/m
  resisting_force: 545.0813 kN/m
  safety_factor: 2.871201
  required_safety_factor: 1.058824
  utilisation: 0.3687737
  landslide_thrust: 0 kN/m
---
name: slope-branches-04
kind: permafrost.slope
input:
  responsibility: III
  factors: {gamma_c: 0.85}
  slide: {angle: 53 deg, thickness: 0.9 m, length: 103 m, unit_weight: 16.8 kN/m^3, strength: {liquidity_index: 0.89}, surcharge: 26 kPa}
checks: {stability: fail}
verdict: fail
expect:
  driving_force: 2035.645 kN/m
  resisting_force: 1350.139 kN/m
  safety_factor: 0.6632489
  required_safety_factor: 1.058824
  utilisation: 1.59642
  landslide_thrust: 805.2494 kN/m
---
name: slope-branches-05
kind: permafrost.slope
input:
  responsibility: III
  factors: {gamma_c: 0.85}
  preliminary: true
  slide: {angle: 31 deg, thickness: 2.2 m, length: 51 m, unit_weight: 17.5 kN/m^3, strength: {liquidity_index: 0.2}}
checks: {stability: pass}
verdict: pass
expect:
  driving_force: 866.8338 kN/m
  resisting_force: 1972.47 kN/m
  safety_factor: 2.275488
  required_safety_factor: 1.058824
  utilisation: 0.4653171
  landslide_thrust: 0 kN/m
