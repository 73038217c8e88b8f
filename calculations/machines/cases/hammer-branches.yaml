# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: hammer-branches-01
kind: machines.hammer
input:
  process: stamping_nonferrous
  falling_weight: 2 tf
  blow_energy: 5.08 tf*m
  anvil_weight: 44.97 tf
  anvil_area: 4.37 m^2
  pad: {thickness: 270 mm, species: pine}
  eccentricities: [0.45 m]
  neighbour_amplitudes: [0.43 mm]
  ground: {soil: sand_fine, moisture: moist, deformation_modulus: 3740 tf/m^2, design_resistance: 25 tf/m^2}
  base: {length: 5 m, width: 4.3 m, area: 19.18 m^2, inertia: 41.66 m^4}
  installation:
    parts:
    - {name: Э3, length: 5 m, width: 4.3 m, height: 2.1 m, level: 1.05 m, unit_weight: 2.4 tf/m^3}
    - {name: Э21, length: 2.09 m, width: 2.09 m, height: 0.84 m, offset_x: 0.45 m, level: 1.68 m, weight: 8.81 tf, void: true}
    - {name: Э11, length: 2.09 m, width: 2.09 m, height: 0.84 m, offset_x: 0.45 m, level: 1.68 m, weight: 44.97 tf}
    - {name: Э4, offset_x: 1.26 m, offset_y: 1.12 m, level: 4.21 m, weight: 19.44 tf}
checks: {pressure: pass, amplitude: fail, pad_stress: pass, centroid: fail}
verdict: fail
expect:
  gravity_centre_level: 1.5636082 m
  inertia: 48.331376 tf*m*s^2
  inertia_ratio: 0.84546498
  frequency_rocking: 77.546791 1/s
  centroid_offset: 0.049727251
  total_weight: 163.96 tf
  pressure: 8.548488 tf/m^2
  soil_resistance: 25 tf/m^2
  allowable_pressure: 8.75 tf/m^2
  compression_coefficient: 6440.5194 tf/m^3
  stiffness_vertical: 123529.160000000003 tf/m
  damping_ratio: 0.52126756
  velocity: 7.0593767 m/s
  frequency_vertical: 85.970667 1/s
  amplitude_translation: 0.53548404 mm
  amplitude_rotation: 0.16309888 mm
  pad_stress: 167.85835 tf/m^2
  amplitude: 1.1285829 mm
  allowable_amplitude: 0.8 mm
---
name: hammer-branches-02
kind: machines.hammer
input:
  process: stamping_nonferrous
  falling_weight: 0.63 tf
  drop_height: 1.13 m
  action: double
  steam_pressure: 64 tf/m^2
  piston_area: 0.054 m^2
  anvil_weight: 10.93 tf
  anvil_area: 1.09 m^2
  pad: {thickness: 310 mm, species: larch}
  eccentricities: [-1.43 m, 1.43 m]
  neighbour_amplitudes: [0.21 mm]
  ground: {soil: sandy_loam, liquidity_index: 1, deformation_modulus: 2820 tf/m^2, damping_ratio: 0.42, conventional_resistance: 52 tf/m^2, unit_weight: 1.91 tf/m^3}
  base: {length: 5.7 m, width: 3.4 m, depth: 1.9 m, area: 17.86 m^2}
  installation: {weight: 106 tf, gravity_centre_level: 1.28 m, inertia: 31.02 tf*m*s^2, offset_x: 0 m}
checks: {pressure: pass, amplitude: pass, pad_stress: fail, centroid: pass}
verdict: fail
expect:
  gravity_centre_level: 1.28 m
  inertia: 31.02 tf*m*s^2
  inertia_ratio: 0.57070937
  frequency_rocking: 112.87025 1/s
  amplitude_sum: 1.3099494 mm
  centroid_offset: 0.0
  total_weight: 106 tf
  pressure: 5.9350504 tf/m^2
  soil_resistance: 56.784 tf/m^2
  allowable_pressure: 28.392 tf/m^2
  compression_coefficient: 5916.1512 tf/m^3
  stiffness_vertical: 105662.460000000006 tf/m
  damping_ratio: 0.42
  velocity: 7.7943694 m/s
  frequency_vertical: 98.887621 1/s
  amplitude_translation: 0.27533874 mm
  amplitude_rotation: 0.27463597 mm
  pad_stress: 221.28297 tf/m^2
  amplitude: 0.56394303 mm
  allowable_amplitude: 1.2 mm
---
name: hammer-branches-03
kind: machines.hammer
input:
  process: forging
  falling_weight: 2 tf
  drop_height: 0.97 m
  action: single
  anvil_weight: 51.7 tf
  anvil_area: 2.66 m^2
  pad: {thickness: 0.22 m}
  eccentricities: [-5.51 m, -1.84 m, 1.84 m, 5.51 m]
  neighbour_amplitudes: [0.18 mm, 0.16 mm]
  ground: {soil: sand_fine, moisture: low, deformation_modulus: 2290 tf/m^2, conventional_resistance: 15 tf/m^2}
  base: {length: 14.7 m, width: 3.9 m, depth: 2 m}
  installation: {weight: 430.5 tf, gravity_centre_level: 1.26 m, inertia: 719.42 tf*m*s^2, offset_y: -0.01 m}
checks: {pressure: fail, amplitude: pass, pad_stress: pass, centroid: pass}
verdict: fail
expect:
  gravity_centre_level: 1.26 m
  inertia: 719.42 tf*m*s^2
  inertia_ratio: 0.096841773
  frequency_rocking: 92.162364 1/s
  amplitude_sum: 2.0152799 mm
  centroid_offset: 0.0025641026
  total_weight: 430.5 tf
  pressure: 7.5091575 tf/m^2
  soil_resistance: 20.4375 tf/m^2
  allowable_pressure: 7.153125 tf/m^2
  compression_coefficient: 3246.4109 tf/m^3
  stiffness_vertical: 186116.739999999991 tf/m
  damping_ratio: 0.61298576
  velocity: 3.9262494 m/s
  frequency_vertical: 65.123936 1/s
  amplitude_translation: 0.1730059 mm
  amplitude_rotation: 0.36855389 mm
  pad_stress: 159.61197 tf/m^2
  amplitude: 0.63383867 mm
  allowable_amplitude: 0.8 mm
---
name: hammer-branches-04
kind: machines.hammer
input:
  process: forging
  falling_weight: 0.63 tf
  drop_height: 1.21 m
  action: double
  steam_pressure: 61 tf/m^2
  piston_area: 0.054 m^2
  anvil_weight: 9.51 tf
  anvil_area: 1.57 m^2
  pad: {thickness: 0.56 m, species: pine}
  eccentricities: [-0.09 m]
  neighbour_amplitudes: [0.32 mm]
  under_anvil_thickness: 1.16 m
  min_under_anvil_thickness: 1.25 m
  ground: {soil: sand_gravelly, moisture: low, deformation_modulus: 1710 tf/m^2, design_resistance: 23 tf/m^2}
  base: {length: 2.9 m, width: 2.7 m}
  installation:
    parts:
    - {name: Э3, length: 2.9 m, width: 2.7 m, height: 1.6 m, level: 0.8 m, unit_weight: 2.4 tf/m^3}
    - {name: Э21, length: 1.25 m, width: 1.25 m, height: 0.64 m, offset_x: -0.09 m, level: 1.28 m, weight: 2.41 tf, void: true}
    - {name: Э11, length: 1.25 m, width: 1.25 m, height: 0.64 m, offset_x: -0.09 m, level: 1.28 m, weight: 9.51 tf}
    - {name: Э4, offset_x: 0.38 m, offset_y: 0.14 m, level: 3.33 m, weight: 7.55 tf}
checks: {pressure: pass, amplitude: fail, pad_stress: pass, centroid: pass, under_anvil: fail}
verdict: fail
expect:
  gravity_centre_level: 1.3033745 m
  inertia: 6.964496 tf*m*s^2
  inertia_ratio: 1.1118709
  frequency_rocking: 52.096261 1/s
  centroid_offset: 0.017196191
  total_weight: 44.7172 tf
  pressure: 5.7110089 tf/m^2
  soil_resistance: 23 tf/m^2
  allowable_pressure: 11.5 tf/m^2
  compression_coefficient: 3642.481 tf/m^3
  stiffness_vertical: 28520.626 tf/m
  damping_ratio: 0.5734202
  velocity: 7.9040516 m/s
  frequency_vertical: 79.100045 1/s
  amplitude_translation: 0.89892289 mm
  amplitude_rotation: 0.073074703 mm
  pad_stress: 149.1375 tf/m^2
  amplitude: 1.2919976 mm
  allowable_amplitude: 1.2 mm
