# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: elastic-reaction-branch-1
kind: walls.elastic-reaction
origin: model-computed
input: {height: 15.1 m, thickness_top: 1.4 m, thickness_bottom: 1.7 m, elastic_modulus: 24000 MPa, subgrade_modulus: 32000
    kN/m^3, base_rotation_stiffness: 500000 kN*m/m/rad}
expect:
  subgrade_modulus: {value: 32000 kN/m^3, rel: 0.01}
  top_displacement: 0 m
  reaction_force: 0 kN/m
  reaction_max: 0 kPa
  reaction_moment: 0 kN*m/m
  base_moment: 0 kN*m/m
checks: {}
verdict: none
---
name: elastic-reaction-branch-2
kind: walls.elastic-reaction
origin: model-computed
input: {height: 25.9 m, thickness_top: 0.9 m, thickness_bottom: 5.8 m, elastic_modulus: 12000 MPa, soil: sand_fine,
  water_front: 23.8 m, top_force: -55 kN/m, temperature_difference: 15 K}
expect:
  subgrade_modulus: {value: 6109.543 kN/m^3, rel: 0.01}
  top_displacement: {value: 0.008323307 m, rel: 0.01}
  reaction_force: {value: 619.1561 kN/m, rel: 0.01}
  reaction_max: {value: 48.82731 kPa, rel: 0.01}
  reaction_moment: {value: 10954.64 kN*m/m, rel: 0.01}
  base_moment: {value: 9655.103 kN*m/m, rel: 0.01}
checks: {}
verdict: none
