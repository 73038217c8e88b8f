# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: moulding-branches-01
kind: machines.moulding
input:
  ground: {soil: coarse, deformation_modulus: 4590 tf/m^2, conventional_resistance: 28.5 tf/m^2, unit_weight: 1.8
      tf/m^3}
  base: {length: 8.37 m, width: 13.3 m, depth: 3.27 m}
  installation:
    parts:
    - {length: 8.37 m, width: 13.3 m, height: 3.71 m, level: 1.855 m, unit_weight: 2.4 tf/m^3}
    - {length: 2.09 m, width: 3.33 m, height: 0.927 m, offset_y: 2.96 m, level: 3.23 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: -1.68 m, level: 4.45 m, weight: 70.1 tf}
  capacity: 20 tf
  frame_weight: 75.5 tf
  frame_area: 11.1 m^2
  falling_weight: 50.4 tf
  velocity: 0.69 m/s
  pad: {timber_thickness: 600 mm, rubber_thickness: 120 mm, rubber_modulus: 374 tf/m^2}
  eccentricity: -0.418 m
  moving_parts_level: 4.45 m
  height_under_machine: 1.55 m
  neighbour_amplitudes: [0.155 mm, 0.217 mm]
checks: {pressure: pass, centroid: pass, pad_stress: pass, pad_timber: pass, pad_rubber: pass, height_under_machine: fail,
  amplitude: pass}
verdict: fail
expect: {total_weight: 1171.718 tf, pressure: 10.52558 tf/m^2, soil_resistance: 55.32712 tf/m^2, allowable_pressure: 27.66356
    tf/m^2, compression_coefficient: 8948.552 tf/m^3, stiffness_vertical: 996161.7 tf/m, centroid_offset: 0.01345382,
  damping_ratio: 0.215762, velocity: 0.69 m/s, pad_stiffness: 33347.79 tf/m, pad_stress: 25.49455 tf/m^2, pad_frequency: 50.97476
    1/s, frequency_vertical: 91.32461 1/s, frequency_ratio: 0.5581711, gravity_centre_level: 2.008582 m, inertia: 766.5225
    tf*m*s^2, inertia_ratio: 0.5611016, frequency_rocking: 98.58197 1/s, dynamic_force: 180.7032 tf, amplitude_translation: 0.2396496
    mm, amplitude_rotation: 0.03964837 mm, amplitude_sum: 0.651298 mm, amplitude: 0.279298 mm, allowable_amplitude: 0.5
    mm}
---
name: moulding-branches-02
kind: machines.moulding
input:
  ground: {soil: loam, liquidity_index: 1.2, deformation_modulus: 2680 tf/m^2, conventional_resistance: 43.9 tf/m^2,
    unit_weight: 1.8 tf/m^3, compression_coefficient: 6810 tf/m^3}
  base: {length: 5.4 m, width: 8.2 m, depth: 2.2 m}
  installation: {weight: 278 tf, gravity_centre_level: 1.24 m, inertia: 83.3 tf*m*s^2, torsion_inertia: 228 tf*m*s^2,
    offset_y: 0.188 m}
  capacity: 3 tf
  frame_weight: 9.51 tf
  frame_area: 4.43 m^2
  piston_diameter: 0.364 m
  air_pressure: 60 tf/m^2
  drop_height: 36.6 mm
  pad: {timber_thickness: 600 mm, rubber_thickness: 60 mm, rubber_modulus: 166 tf/m^2}
  eccentricity: 0.309 m
  moving_parts_level: 2.96 m
  thickness_below_channels: 0.601 m
  neighbour_amplitudes: [0.306 mm]
checks: {pressure: pass, centroid: pass, pad_stress: pass, pad_timber: pass, pad_rubber: pass, thickness_below_channels: pass,
  amplitude: pass}
verdict: pass
expect: {total_weight: 293.8698 tf, pressure: 6.636626 tf/m^2, soil_resistance: 53.63 tf/m^2, allowable_pressure: 18.7705
    tf/m^2, compression_coefficient: 6810 tf/m^3, stiffness_vertical: 301546.8 tf/m, centroid_offset: 0.02292683,
  damping_ratio: 0.4870238, velocity: 0.7626628 m/s, pad_stiffness: 11862.5 tf/m, pad_stress: 14.96736 tf/m^2, pad_frequency: 85.63213
    1/s, frequency_vertical: 100.3308 1/s, frequency_ratio: 0.8534977, frequency_rocking: 101.9327 1/s, amplitude_translation: 0.09072154
    mm, amplitude_rotation: 0.02039679 mm, amplitude: 0.4171183 mm, allowable_amplitude: 0.5 mm}
---
name: moulding-branches-03
kind: machines.moulding
input:
  ground: {soil: sand_silty, moisture: low, deformation_modulus: 2570 tf/m^2, conventional_resistance: 26.4 tf/m^2,
    unit_weight: 1.8 tf/m^3}
  base: {length: 4.16 m, width: 5.48 m, depth: 0.655 m}
  installation:
    parts:
    - {length: 4.16 m, width: 5.48 m, height: 1.21 m, level: 0.605 m, unit_weight: 2.4 tf/m^3}
    - {length: 1.04 m, width: 1.37 m, height: 0.302 m, offset_y: 0.239 m, level: 1.05 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 0.203 m, level: 1.45 m, weight: 12.1 tf}
  capacity: 5 tf
  frame_weight: 4.08 tf
  frame_area: 2.28 m^2
  piston_diameter: 0.238 m
  air_pressure: 60 tf/m^2
  drop_height: 34.2 mm
  pad: {timber_thickness: 600 mm, rubber_thickness: 20 mm, rubber_modulus: 405 tf/m^2}
  eccentricity: 0.117 m
  moving_parts_level: 1.45 m
  height_under_machine: 1.55 m
checks: {pressure: pass, centroid: pass, pad_stress: pass, pad_timber: pass, pad_rubber: pass, height_under_machine: pass,
  amplitude: pass}
verdict: pass
expect: {total_weight: 84.06812 tf, pressure: 3.687716 tf/m^2, soil_resistance: 20.29163 tf/m^2, allowable_pressure: 7.102072
    tf/m^2, compression_coefficient: 4272.144 tf/m^3, stiffness_vertical: 97391.2 tf/m, centroid_offset: 0.007641552,
  damping_ratio: 0.8077834, velocity: 0.7372335 m/s, pad_stiffness: 37144.01 tf/m, pad_stress: 32.49077 tf/m^2,
  pad_frequency: 231.5044 1/s, frequency_vertical: 106.6053 1/s, frequency_ratio: 2.171603, frequency_rocking: 128.5726
    1/s, amplitude_translation: 0.09521546 mm, amplitude_rotation: 0.01359217 mm, amplitude: 0.1088076 mm, allowable_amplitude: 0.5
    mm}
---
name: moulding-branches-04
kind: machines.moulding
input:
  ground: {soil: sand_fine, moisture: saturated, deformation_modulus: 1690 tf/m^2, conventional_resistance: 14.3
      tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 10.4 m, width: 13.5 m, depth: 4.02 m}
  installation:
    parts:
    - {length: 10.4 m, width: 13.5 m, height: 5.03 m, level: 2.515 m, unit_weight: 2.4 tf/m^3}
    - {length: 2.6 m, width: 3.38 m, height: 1.26 m, offset_y: 1.72 m, level: 4.38 m, unit_weight: 2.4 tf/m^3, void: true}
    - {offset_x: -0.723 m, level: 6.04 m, weight: 139 tf}
  capacity: 20 tf
  frame_weight: 81.6 tf
  frame_area: 14 m^2
  falling_weight: 54.4 tf
  drop_height: 50.3 mm
  pad: {timber_thickness: 200 mm, rubber_thickness: 60 mm, rubber_modulus: 346 tf/m^2}
  eccentricity: -0.438 m
  moving_parts_level: 6.04 m
  thickness_below_channels: 0.955 m
checks: {pressure: fail, centroid: pass, pad_stress: pass, pad_timber: fail, pad_rubber: pass, thickness_below_channels: pass,
  amplitude: pass}
verdict: fail
expect: {total_weight: 1943.334 tf, pressure: 13.84141 tf/m^2, soil_resistance: 32.0115 tf/m^2, allowable_pressure: 11.20402
    tf/m^2, compression_coefficient: 2141.028 tf/m^3, stiffness_vertical: 300600.3 tf/m, centroid_offset: 0.005346645,
  damping_ratio: 0.4776085, velocity: 0.8940792 m/s, pad_stiffness: 78913.07 tf/m, pad_stress: 41.84291 tf/m^2,
  pad_frequency: 75.44657 1/s, frequency_vertical: 38.95431 1/s, frequency_ratio: 1.936797, frequency_rocking: 36.85227
    1/s, amplitude_translation: 0.3574188 mm, amplitude_rotation: 0.05490174 mm, amplitude: 0.4123206 mm, allowable_amplitude: 0.5
    mm}
---
name: moulding-branches-05
kind: machines.moulding
input:
  ground: {soil: sand_gravelly, moisture: saturated, deformation_modulus: 2210 tf/m^2, conventional_resistance: 48.9
      tf/m^2, unit_weight: 1.8 tf/m^3, damping_ratio: 0.193}
  base: {length: 4.39 m, width: 6.5 m, depth: 1.01 m, area: 25.7 m^2, inertia: 39.3 m^4, polar_inertia: 125 m^4}
  installation: {weight: 112 tf, gravity_centre_level: 1.31 m, inertia: 22 tf*m*s^2, torsion_inertia: 58.7 tf*m*s^2}
  capacity: 1 tf
  frame_weight: 4.22 tf
  frame_area: 2.85 m^2
  falling_weight: 2.81 tf
  drop_height: 46.7 mm
  pad: {timber_thickness: 600 mm, rubber_thickness: 10 mm, rubber_modulus: 555 tf/m^2, species: pine, stiffness: 49000
      tf/m}
  eccentricity: -0.203 m
  moving_parts_level: 2.33 m
  height_under_machine: 1.55 m
  neighbour_amplitudes: [0.35 mm]
checks: {pressure: pass, pad_stress: pass, pad_timber: pass, pad_rubber: pass, height_under_machine: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 119.03 tf, pressure: 4.631518 tf/m^2, soil_resistance: 52.39008 tf/m^2, allowable_pressure: 18.33653
    tf/m^2, compression_coefficient: 3588.56 tf/m^3, stiffness_vertical: 92226 tf/m, damping_ratio: 0.193, velocity: 0.8614904
    m/s, pad_stiffness: 49000 tf/m, pad_stress: 35.45702 tf/m^2, pad_frequency: 261.4899 1/s, frequency_vertical: 87.18323
    1/s, frequency_ratio: 2.999314, frequency_rocking: 78.74931 1/s, amplitude_translation: 0.1764144 mm, amplitude_rotation: 0.02643821
    mm, amplitude: 0.5528526 mm, allowable_amplitude: 0.5 mm}
---
name: moulding-branches-06
kind: machines.moulding
input:
  ground: {soil: sand_silty, moisture: moist, deformation_modulus: 3140 tf/m^2, design_resistance: 64.8 tf/m^2,
    conventional_resistance: 24.4 tf/m^2}
  base: {length: 6.54 m, width: 5.53 m, depth: 2.45 m, area: 32.5 m^2, inertia: 110 m^4, polar_inertia: 189 m^4}
  installation: {weight: 251 tf, gravity_centre_level: 2.28 m, inertia: 114 tf*m*s^2, torsion_inertia: 156 tf*m*s^2,
    offset_x: 0.191 m}
  capacity: 2.5 tf
  frame_weight: 13.7 tf
  frame_area: 3.62 m^2
  falling_weight: 9.12 tf
  drop_height: 69.8 mm
  pad: {timber_thickness: 400 mm, rubber_thickness: 120 mm, rubber_modulus: 314 tf/m^2}
  eccentricity: -0.989 m
  moving_parts_level: 3.92 m
  thickness_below_channels: 0.46 m
  neighbour_amplitudes: [0.208 mm]
checks: {pressure: pass, centroid: pass, pad_stress: pass, pad_timber: pass, pad_rubber: pass, thickness_below_channels: pass,
  amplitude: fail}
verdict: fail
expect: {total_weight: 273.82 tf, pressure: 8.425231 tf/m^2, soil_resistance: 64.8 tf/m^2, allowable_pressure: 22.68
    tf/m^2, compression_coefficient: 4881.759 tf/m^3, stiffness_vertical: 158657.2 tf/m, centroid_offset: 0.02920489,
  damping_ratio: 0.5526062, velocity: 1.053222 m/s, pad_stiffness: 9278.112 tf/m, pad_stress: 26.75149 tf/m^2, pad_frequency: 63.15482
    1/s, frequency_vertical: 75.39313 1/s, frequency_ratio: 0.8376734, frequency_rocking: 61.63061 1/s, amplitude_translation: 0.2419757
    mm, amplitude_rotation: 0.1243398 mm, amplitude: 0.5743155 mm, allowable_amplitude: 0.5 mm}
