# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: crusher-branches-01
kind: machines.crusher
input:
  ground: {soil: sand_silty, moisture: low, deformation_modulus: 4570 tf/m^2, design_resistance: 47.3 tf/m^2}
  base: {length: 7.82 m, width: 11.3 m, depth: 1.57 m}
  installation:
    parts:
    - {length: 7.82 m, width: 11.3 m, height: 2.67 m, level: 1.335 m, unit_weight: 2.4 tf/m^3}
    - {length: 1.96 m, width: 2.83 m, height: 0.667 m, offset_y: -1.93 m, level: 2.32 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 0.195 m, level: 3.2 m, weight: 46.1 tf}
  crusher_type: cone
  speed_rpm: 208.0
  foundation_height: 2.67 m
  bearing_distance: 4.21 m
  crushers:
  - {force: 1.21 tf, level: 3.63 m, offset: -3.98 m}
  - {force: 6.43 tf, level: 3.32 m, offset: -2.17 m}
  - {force: 7.34 tf, level: 3.41 m, offset: -0.362 m}
  - {force: 9.4 tf, level: 2.73 m, offset: 1.45 m}
  - {force: 2.04 tf, level: 3.23 m, offset: 3.25 m}
  motor: asynchronous
  method: approximate
checks: {pressure: pass, centroid: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 603.47 tf, pressure: 6.82921 tf/m^2, soil_resistance: 47.3 tf/m^2, allowable_pressure: 37.84
    tf/m^2, compression_coefficient: 6107.353 tf/m^3, stiffness_vertical: 539682.4 tf/m, centroid_offset: 0.002513059,
  damping_ratio: 0.267863, gravity_centre_level: 1.462977 m, inertia: 342.7436 tf*m*s^2, inertia_ratio: 0.3841425,
  frequency_rocking: 107.6689 1/s, frequency_horizontal: 78.36548 1/s, frequency_first: 71.10462 1/s, frequency_second: 139.6072
    1/s, frequency_twist: 96.91569 1/s, amplitude_full: 0.09420262 mm, amplitude_horizontal: 0.03859527 mm, amplitude_single: 0.04570806
    mm, design_force: 14.664 tf, amplitude_sum: 0.134917 mm, amplitude: 0.08897059 mm, allowable_amplitude: 0.3
    mm}
---
name: crusher-branches-02
kind: machines.crusher
input:
  ground: {soil: sand_gravelly, moisture: low, deformation_modulus: 3350 tf/m^2, conventional_resistance: 14 tf/m^2,
    unit_weight: 1.8 tf/m^3, damping_ratio: 0.262}
  base: {length: 7.61 m, width: 5.97 m, depth: 4.17 m, area: 40.9 m^2, inertia: 188 m^4, polar_inertia: 304 m^4}
  installation: {weight: 388 tf, gravity_centre_level: 2.47 m, inertia: 271 tf*m*s^2, torsion_inertia: 308 tf*m*s^2,
    offset_y: -0.0499 m}
  crusher_type: hammer
  angular_frequency: 40.6 1/s
  foundation_height: 4.93 m
  bearing_distance: 2.42 m
  crushers:
  - {force: 5.18 tf, level: 6.04 m}
  hammer_weight: 0.0737 tf
  hammer_radius: 0.463 m
  frame: {top_weight: 187 tf, top_length: 5.09 m, stiffness_horizontal: 185000 tf/m, stiffness_twist: 1.4e+06 tf*m}
checks: {pressure: pass, centroid: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 388 tf, pressure: 9.486553 tf/m^2, soil_resistance: 23.674 tf/m^2, allowable_pressure: 18.9392
    tf/m^2, compression_coefficient: 5006.468 tf/m^3, stiffness_vertical: 204764.6 tf/m, centroid_offset: 0.008358459,
  damping_ratio: 0.262, stiffness_horizontal: 39535.86 tf/m, stiffness_twist: 729218.8 tf*m, damping_horizontal: 0.1209164,
  damping_twist: 0.0637031, frequency_horizontal: 45.5417 1/s, frequency_twist: 121.5136 1/s, amplitude_horizontal: 0.4401586
    mm, amplitude_single: 0.4635461 mm, design_force: 22.93462 tf, amplitude: 0.4635461 mm, allowable_amplitude: 0.1566667
    mm}
---
name: crusher-branches-03
kind: machines.crusher
input:
  ground: {soil: sandy_loam, liquidity_index: 1, deformation_modulus: 2750 tf/m^2, conventional_resistance: 48.1
      tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 6.29 m, width: 7.0 m, depth: 1.99 m}
  installation: {weight: 320 tf, gravity_centre_level: 2.46 m, inertia: 153 tf*m*s^2, torsion_inertia: 240 tf*m*s^2}
  crusher_type: jaw
  angular_frequency: 9.95 1/s
  foundation_height: 4.1 m
  bearing_distance: 2.82 m
  crushers:
  - {force: 2.57 tf, level: 4.72 m}
  - {force: 2.68 tf, level: 4.83 m}
  - {force: 6.09 tf, level: 4.9 m}
  - {force: 6.14 tf, level: 5.25 m}
  - {force: 5.3 tf, level: 5.7 m}
  frame:
    top_weight: 139 tf
    top_length: 5.95 m
    frames:
    - {offset: -2.45 m, height: 2.87 m, span: 3.77 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.176 m^4,
      beam_inertia: 0.38 m^4}
    - {offset: 0 m, stiffness: 29400 tf/m}
    - {offset: 2.45 m, height: 2.87 m, span: 3.77 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0965 m^4,
      beam_inertia: 0.389 m^4}
checks: {pressure: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 320 tf, pressure: 7.267772 tf/m^2, soil_resistance: 60.67039 tf/m^2, allowable_pressure: 48.53632
    tf/m^2, compression_coefficient: 4872.677 tf/m^3, stiffness_vertical: 214544 tf/m, damping_ratio: 0.2596554,
  stiffness_horizontal: 49651.94 tf/m, stiffness_twist: 1097547 tf*m, damping_horizontal: 0.1320736, damping_twist: 0.06933669,
  frequency_horizontal: 59.19639 1/s, frequency_twist: 147.9182 1/s, amplitude_horizontal: 0.1271235 mm, amplitude_single: 0.1271235
    mm, design_force: 9.5784 tf, amplitude_sum: 0.4716407 mm, amplitude: 0.3354433 mm, allowable_amplitude: 0.3
    mm}
---
name: crusher-branches-04
kind: machines.crusher
input:
  ground: {soil: sand_gravelly, moisture: saturated, deformation_modulus: 2900 tf/m^2, design_resistance: 58.2 tf/m^2,
    conventional_resistance: 14.5 tf/m^2}
  base: {length: 5.06 m, width: 6.05 m, depth: 1.4 m}
  installation: {weight: 107 tf, gravity_centre_level: 0.829 m, inertia: 26.2 tf*m*s^2, torsion_inertia: 56.8 tf*m*s^2,
    offset_x: -0.276 m}
  crusher_type: hammer
  speed_rpm: 217.0
  foundation_height: 1.75 m
  bearing_distance: 2.3 m
  crushers:
  - {force: 4.88 tf, level: 1.42 m, offset: -0.968 m}
  hammer_weight: 0.0295 tf
  hammer_radius: 0.375 m
  motor: asynchronous
  frame:
    top_weight: 36.4 tf
    top_length: 5.05 m
    frames:
    - {offset: -2.12 m, height: 1.22 m, span: 3.04 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0852 m^4,
      beam_inertia: 0.325 m^4}
    - {offset: 2.12 m, height: 1.22 m, span: 3.04 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0245 m^4,
      beam_inertia: 0.119 m^4}
  allowable_amplitude: 0.2 mm
checks: {pressure: pass, centroid: fail, amplitude: pass}
verdict: fail
expect: {total_weight: 107 tf, pressure: 3.495247 tf/m^2, soil_resistance: 58.2 tf/m^2, allowable_pressure: 46.56
    tf/m^2, compression_coefficient: 4557.468 tf/m^3, stiffness_vertical: 139517.8 tf/m, centroid_offset: 0.05454545,
  damping_ratio: 0.37442, stiffness_horizontal: 63626.5 tf/m, stiffness_twist: 686409.7 tf*m, damping_horizontal: 0.2086925,
  damping_twist: 0.1091523, frequency_horizontal: 130.9492 1/s, frequency_twist: 269.3296 1/s, amplitude_horizontal: 0.07887128
    mm, amplitude_single: 0.09780807 mm, design_force: 19.52 tf, amplitude: 0.09780807 mm, allowable_amplitude: 0.2
    mm}
---
name: crusher-branches-05
kind: machines.crusher
input:
  ground: {soil: loam, liquidity_index: 1.2, deformation_modulus: 1550 tf/m^2, design_resistance: 46.8 tf/m^2}
  base: {length: 11.2 m, width: 15.0 m, depth: 3.44 m, area: 151 m^2, inertia: 1510 m^4, polar_inertia: 4210 m^4}
  installation: {weight: 1150 tf, gravity_centre_level: 2.46 m, inertia: 1390 tf*m*s^2, torsion_inertia: 3430 tf*m*s^2}
  crusher_type: cone
  angular_frequency: 30.9 1/s
  foundation_height: 4.02 m
  bearing_distance: 3.65 m
  crushers:
  - {force: 1.49 tf, level: 3.41 m}
  motor: asynchronous
  method: approximate
checks: {pressure: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 1150 tf, pressure: 7.615894 tf/m^2, soil_resistance: 46.8 tf/m^2, allowable_pressure: 26.208
    tf/m^2, compression_coefficient: 2338.657 tf/m^3, stiffness_vertical: 353137.2 tf/m, damping_ratio: 0.2536516,
  gravity_centre_level: 2.46 m, inertia: 1390 tf*m*s^2, inertia_ratio: 0.510369, frequency_rocking: 57.98969 1/s,
  frequency_horizontal: 45.92047 1/s, frequency_first: 40.11812 1/s, frequency_second: 81.57519 1/s, amplitude_full: 0.01997196
    mm, amplitude_horizontal: 0.01791121 mm, amplitude_single: 0.01791121 mm, design_force: 2.3244 tf, amplitude: 0.01791121
    mm, allowable_amplitude: 0.3 mm}
