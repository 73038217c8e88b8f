# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: passive-pressure-branch-1
kind: walls.passive-pressure
origin: model-computed
input: {depth: 5.6 m, unit_weight: 17.1 kN/m^3, friction_angle: 42 deg, passive_mode: full, cohesion: 40 kPa, wall_friction_angle: 14
    deg, cohesion_mode: full}
expect:
  passive_force: 4515.674 kN/m
  passive_horizontal: 4381.539 kN/m
  coefficient: 5.044681
  slip_angle: {value: 16.56344 deg, abs: 0.1}
checks: {}
verdict: none
---
name: passive-pressure-branch-2
kind: walls.passive-pressure
origin: model-computed
input: {depth: 1.2 m, unit_weight: 16.2 kN/m^3, friction_angle: 0 deg, passive_mode: full, cohesion: 10 kPa, surcharge: 12
    kPa, wall_friction_angle: 0 deg, cohesion_mode: full, mean_base_pressure: 189 kPa}
expect: {passive_force: 26.064 kN/m, passive_horizontal: 26.064 kN/m, coefficient: 1.0}
checks: {}
verdict: none
---
name: passive-pressure-branch-3
kind: walls.passive-pressure
origin: model-computed
input: {depth: 3.7 m, unit_weight: 19.1 kN/m^3, friction_angle: 0 deg, passive_mode: full, wall_friction_angle: 0
    deg, mean_base_pressure: 126 kPa}
expect:
  passive_force: 130.7395 kN/m
  passive_horizontal: 130.7395 kN/m
  coefficient: 1.0
  slip_angle: {value: 45 deg, abs: 0.1}
checks: {}
verdict: none
