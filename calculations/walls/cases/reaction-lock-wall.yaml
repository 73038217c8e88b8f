kind: walls.elastic-reaction
origin: model-computed
input: {height: 15 m, thickness_top: 1 m, thickness_bottom: 3 m, elastic_modulus: 24000 MPa, soil: sand_medium, water_front: 12 m, temperature_difference: 20
    K}
expect:
  subgrade_modulus: {value: 15691 kN/m^3, rel: 0.02}
  top_displacement: {value: 5.158 mm, rel: 0.02}
  reaction_force: {value: 328.63 kN/m, rel: 0.02}
  reaction_max: {value: 66.188 kPa, rel: 0.02}
  reaction_moment: {value: 3579.2 kN*m/m, rel: 0.02}
  base_moment: {value: -754.9 kN*m/m, rel: 0.02}
verdict: none
