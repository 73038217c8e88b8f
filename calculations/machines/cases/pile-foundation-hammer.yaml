kind: machines.pile-foundation
origin: model-computed
input:
  weight: 240 tf
  piles: {count: 20, area: 0.09 m^2, perimeter: 1.2 m, elastic_modulus: 2.9e6 tf/m^2}
  layers:
  - {thickness: 4 m, side_stiffness: 1500 tf/m^3}
  - {thickness: 6 m, side_stiffness: 3500 tf/m^3}
  tip_stiffness: 70000 tf/m^3
  group_factor: 0.75
  pile_mass_share: 1.0
  damping_ratio: 0.5
  allowable_amplitude: 1.2 mm
  impact: {falling_weight: 3 tf, velocity: 7.1 m/s, restitution: 0.5}
expect:
  pile_stiffness: {value: 23108 tf/m, rel: 0.005}
  stiffness_vertical: {value: 346620 tf/m, rel: 0.005}
  reduced_weight: {value: 285 tf, rel: 0.005}
  frequency_vertical: {value: 109.23 1/s, rel: 0.005}
  amplitude: {value: 0.55931 mm, rel: 0.005}
verdict: pass
