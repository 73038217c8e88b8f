# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: precast-platform-branches-01
kind: machines.precast-platform
input:
  ground: {soil: sand_gravelly, moisture: saturated, deformation_modulus: 4840 tf/m^2, conventional_resistance: 42.5
      tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 9.91 m, width: 9.0 m, depth: 2.69 m}
  installation:
    parts:
    - {length: 9.91 m, width: 9.0 m, height: 2.73 m, level: 1.365 m, unit_weight: 2.4 tf/m^3}
    - {length: 2.48 m, width: 2.25 m, height: 0.682 m, offset_y: -1.09 m, level: 2.38 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 0.098 m, level: 3.28 m, weight: 83.7 tf}
  machine_type: vibrating
  moving_weight: 12.4 tf
  allowable_amplitude: 0.188 mm
  eccentricity: -0.166 m
  speed_rpm: 2870.0
  eccentric_moment: 0.0149 tf*m
  spring_stiffness: 1260 tf/m
checks: {pressure: pass, centroid: pass, eccentricity: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 671.3395 tf, pressure: 7.527072 tf/m^2, soil_resistance: 85.3105 tf/m^2, allowable_pressure: 29.85867
    tf/m^2, compression_coefficient: 6460.643 tf/m^3, stiffness_vertical: 576224.7 tf/m, centroid_offset: 0.001678681,
  damping_ratio: 0.2551438, frequency_vertical: 92.62062 1/s, platform_frequency: 31.5725 1/s, gravity_centre_level: 1.594179
    m, inertia: 550.8712 tf*m*s^2, inertia_ratio: 0.3098851, frequency_rocking: 114.3216 1/s, dynamic_force: 1.514032
    tf, amplitude_translation: 0.0002700803 mm, amplitude_rotation: 3.085416e-05 mm, amplitude: 0.0003009345 mm,
  allowable_amplitude: 0.188 mm}
---
name: precast-platform-branches-02
kind: machines.precast-platform
input:
  ground: {soil: sand_medium, moisture: low, deformation_modulus: 3510 tf/m^2, conventional_resistance: 16.2 tf/m^2,
    unit_weight: 1.8 tf/m^3}
  base: {length: 5.37 m, width: 3.94 m, depth: 0.725 m}
  installation: {weight: 34.5 tf, gravity_centre_level: 0.57 m, inertia: 8.65 tf*m*s^2, torsion_inertia: 13 tf*m*s^2,
    offset_x: -0.105 m}
  machine_type: impact
  moving_weight: 14.7 tf
  allowable_amplitude: 0.0397 mm
  drop_height: 5 mm
checks: {pressure: pass, centroid: pass, eccentricity: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 49.2 tf, pressure: 2.325384 tf/m^2, soil_resistance: 15.09207 tf/m^2, allowable_pressure: 7.546036
    tf/m^2, compression_coefficient: 5923.081 tf/m^3, stiffness_vertical: 125319.4 tf/m, centroid_offset: 0.01955307,
  damping_ratio: 1.00963, frequency_vertical: 188.7705 1/s, velocity: 0.2818883 m/s, amplitude: 0.3553146 mm, allowable_amplitude: 0.0397
    mm}
---
name: precast-platform-branches-03
kind: machines.precast-platform
input:
  ground: {soil: loam, liquidity_index: 0.6, deformation_modulus: 4130 tf/m^2, design_resistance: 65.8 tf/m^2}
  base: {length: 4.48 m, width: 4.56 m, depth: 0.548 m}
  installation: {weight: 58 tf, gravity_centre_level: 0.743 m, inertia: 10.5 tf*m*s^2, torsion_inertia: 20.1 tf*m*s^2,
    offset_y: 0.111 m}
  machine_type: vibro_impact
  moving_weight: 9.95 tf
  allowable_amplitude: 0.17 mm
  eccentricity: 0.175 m
  angular_frequency: 154 1/s
  vibrator_force: 17.4 tf
checks: {pressure: pass, centroid: pass, eccentricity: fail, amplitude: pass}
verdict: fail
expect: {total_weight: 67.95 tf, pressure: 3.326187 tf/m^2, soil_resistance: 65.8 tf/m^2, allowable_pressure: 32.9
    tf/m^2, compression_coefficient: 8423.447 tf/m^3, stiffness_vertical: 172080.9 tf/m, centroid_offset: 0.02434211,
  damping_ratio: 0.7678684, frequency_vertical: 170.6031 1/s, velocity: 0.1113972 m/s, amplitude: 0.07361962 mm,
  allowable_amplitude: 0.17 mm}
---
name: precast-platform-branches-04
kind: machines.precast-platform
input:
  ground: {soil: coarse, deformation_modulus: 4750 tf/m^2, conventional_resistance: 47.2 tf/m^2, unit_weight: 1.8
      tf/m^3, damping_ratio: 0.283}
  base: {length: 5.46 m, width: 6.07 m, depth: 0.876 m, area: 29.8 m^2, inertia: 70.6 m^4, polar_inertia: 158 m^4}
  installation:
    parts:
    - {length: 5.46 m, width: 6.07 m, height: 1.46 m, level: 0.73 m, unit_weight: 2.4 tf/m^3}
    - {length: 1.36 m, width: 1.52 m, height: 0.365 m, offset_y: 0.128 m, level: 1.27 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 1.22 m, level: 1.75 m, weight: 14 tf}
  machine_type: stamp_stationary
  moving_weight: 11.1 tf
  allowable_amplitude: 0.0686 mm
  stamp_amplitude: 0.0595 mm
checks: {pressure: pass, centroid: pass, eccentricity: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 139.4194 tf, pressure: 4.678503 tf/m^2, soil_resistance: 52.85657 tf/m^2, allowable_pressure: 26.42828
    tf/m^2, compression_coefficient: 11252.4 tf/m^3, stiffness_vertical: 335321.6 tf/m, centroid_offset: 0.02437827,
  damping_ratio: 0.283, frequency_vertical: 160.1102 1/s, amplitude: 0.0595 mm, allowable_amplitude: 0.0686 mm}
---
name: precast-platform-branches-05
kind: machines.precast-platform
input:
  ground: {soil: sand_coarse, moisture: low, deformation_modulus: 2790 tf/m^2, design_resistance: 24 tf/m^2, damping_ratio: 0.265}
  base: {length: 7.18 m, width: 9.2 m, depth: 0.998 m}
  installation: {weight: 300 tf, gravity_centre_level: 1.01 m, inertia: 141 tf*m*s^2, torsion_inertia: 347 tf*m*s^2}
  machine_type: stamp_sliding
  moving_weight: 7.54 tf
  allowable_amplitude: 0.0612 mm
  stamp_amplitude: 0.0939 mm
checks: {pressure: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 307.54 tf, pressure: 4.655747 tf/m^2, soil_resistance: 24 tf/m^2, allowable_pressure: 12
    tf/m^2, compression_coefficient: 3875.546 tf/m^3, stiffness_vertical: 256003 tf/m, damping_ratio: 0.265, frequency_vertical: 91.49481
    1/s, amplitude: 0.0939 mm, allowable_amplitude: 0.0612 mm}
