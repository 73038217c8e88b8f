weight: 240 tf
piles: {count: 20, area: 0.09 m^2, perimeter: 1.2 m, elastic_modulus: 2.9e6 tf/m^2}
layers:
- {thickness: 3 m, side_stiffness: 1500 tf/m^3}
- {thickness: 4.5 m, side_stiffness: 2500 tf/m^3}
- {thickness: 2.5 m, side_stiffness: 4000 tf/m^3}
tip_stiffness: 70000 tf/m^3
group_factor: 0.75
pile_mass_share: 1
damping_ratio: 0.5
allowable_amplitude: 0.8 mm
impact: {falling_weight: 3 tf, velocity: 7.1 m/s, restitution: 0.5}
