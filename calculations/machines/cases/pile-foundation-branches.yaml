# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: pile-foundation-branches-01
kind: machines.pile-foundation
input:
  weight: 68.9 tf
  piles: {count: 13, area: 0.0625 m^2, perimeter: 1 m, elastic_modulus: 2.9e6 tf/m^2}
  layers:
  - {bottom: 3.4 m, side_stiffness: 4060 tf/m^3}
  - {bottom: 5.5 m, side_stiffness: 2720 tf/m^3}
  - {thickness: 4.3 m, side_stiffness: 4320 tf/m^3}
  - {thickness: 1.3 m, side_stiffness: 3020 tf/m^3}
  - {bottom: 13.8 m, side_stiffness: 3130 tf/m^3}
  tip_stiffness: 104000 tf/m^3
  group_factor: 0.794
  pile_mass_share: 1
  damping_ratio: 0.272
  allowable_amplitude: 0.326 mm
  harmonic: {force: 18.8 tf, speed_rpm: 400.0}
checks: {amplitude: pass}
verdict: pass
expect: {pile_stiffness: 25691.24 tf/m, stiffness_vertical: 265185 tf/m, reduced_weight: 96.93125 tf, frequency_vertical: 163.8238
    1/s, amplitude: 0.07504976 mm}
---
name: pile-foundation-branches-02
kind: machines.pile-foundation
input:
  weight: 173 tf
  piles: {count: 35, area: 0.09 m^2, perimeter: 1.2 m, elastic_modulus: 2.9e6 tf/m^2, unit_weight: 2.4 tf/m^3}
  layers:
  - {bottom: 4.9 m, side_stiffness: 853 tf/m^3}
  tip_stiffness: 181000 tf/m^3
  group_factor: 0.605
  pile_mass_share: 1
  damping_ratio: 0.369
  allowable_amplitude: 0.16 mm
  impact: {falling_weight: 2.12 tf, velocity: 5.81 m/s, restitution: 0}
checks: {amplitude: fail}
verdict: fail
expect: {pile_stiffness: 16315.21 tf/m, stiffness_vertical: 345474.6 tf/m, reduced_weight: 210.044 tf, frequency_vertical: 127.0245
    1/s, amplitude: 0.2856348 mm}
