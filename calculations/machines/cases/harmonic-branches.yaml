# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: harmonic-branches-01
kind: machines.harmonic
input:
  ground: {soil: coarse, deformation_modulus: 2160 tf/m^2, conventional_resistance: 16.9 tf/m^2, unit_weight: 1.8
      tf/m^3}
  base: {length: 7.52 m, width: 6.5 m, depth: 3.85 m}
  installation:
    parts:
    - {length: 7.52 m, width: 6.5 m, height: 4.14 m, level: 2.07 m, unit_weight: 2.4 tf/m^3}
    - {length: 1.88 m, width: 1.62 m, height: 1.03 m, offset_y: 0.157 m, level: 3.6 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: -0.871 m, level: 4.97 m, weight: 22 tf}
  speed_rpm: 1230.0
  foundation_height: 4.14 m
  machine_service_factor: 0.8
  soil_service_factor: 1
  allowable_amplitude: 0.105 mm
  horizontal_force: 0.438 tf
  force_level: 5.28 m
  vertical_force: 6.82 tf
  moment: -0.61 tf*m
checks: {pressure: pass, centroid: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 500.143 tf, pressure: 10.23206 tf/m^2, soil_resistance: 29.35125 tf/m^2, allowable_pressure: 23.481
    tf/m^2, compression_coefficient: 4705.478 tf/m^3, stiffness_vertical: 230003.8 tf/m, centroid_offset: 0.00509482,
  damping_ratio: 0.2188349, gravity_centre_level: 2.174532 m, inertia: 321.8586 tf*m*s^2, inertia_ratio: 0.7490171,
  frequency_rocking: 62.03991 1/s, frequency_horizontal: 56.19581 1/s, frequency_first: 45.73515 1/s, frequency_second: 100.8143
    1/s, frequency_vertical: 67.16684 1/s, amplitude_horizontal: 0.0009374852 mm, amplitude_vertical: 0.01124073
    mm, amplitude_translation: 0.01049435 mm, amplitude_rotation: 0.0007463786 mm, amplitude: 0.01124073 mm, allowable_amplitude: 0.105
    mm}
---
name: harmonic-branches-02
kind: machines.harmonic
input:
  ground: {soil: sand_gravelly, moisture: low, deformation_modulus: 2120 tf/m^2, conventional_resistance: 30.8 tf/m^2,
    unit_weight: 1.8 tf/m^3, compression_coefficient: 8250 tf/m^3}
  base: {length: 5.54 m, width: 8.52 m, depth: 1.97 m}
  installation: {weight: 287 tf, gravity_centre_level: 1.57 m, inertia: 92.8 tf*m*s^2, torsion_inertia: 252 tf*m*s^2,
    offset_y: -0.429 m}
  speed_rpm: 1380.0
  foundation_height: 2.72 m
  machine_service_factor: 1
  soil_service_factor: 1
  allowable_amplitude: 0.117 mm
  eccentricity: 0.0828 m
checks: {pressure: pass, centroid: fail, amplitude: pass}
verdict: fail
expect: {total_weight: 287 tf, pressure: 6.080405 tf/m^2, soil_resistance: 47.91691 tf/m^2, allowable_pressure: 47.91691
    tf/m^2, compression_coefficient: 8250 tf/m^3, stiffness_vertical: 389406.6 tf/m, centroid_offset: 0.05035211,
  damping_ratio: 0.283878, gravity_centre_level: 1.57 m, inertia: 92.8 tf*m*s^2, inertia_ratio: 0.7770773, frequency_rocking: 109.8903
    1/s, frequency_horizontal: 96.52598 1/s, frequency_first: 79.40417 1/s, frequency_second: 178.0794 1/s, frequency_vertical: 115.3706
    1/s, amplitude_horizontal: 0 mm, amplitude_vertical: 0 mm, amplitude_translation: 0 mm, amplitude_rotation: 0
    mm, amplitude: 0 mm, allowable_amplitude: 0.117 mm}
---
name: harmonic-branches-03
kind: machines.harmonic
input:
  ground: {soil: sand_fine, moisture: saturated, deformation_modulus: 4890 tf/m^2, conventional_resistance: 28.5
      tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 5.68 m, width: 8.35 m, depth: 1.89 m}
  installation: {weight: 341 tf, gravity_centre_level: 1.58 m, inertia: 134 tf*m*s^2, torsion_inertia: 296 tf*m*s^2,
    offset_x: 0.34 m}
  speed_rpm: 1300.0
  foundation_height: 3.74 m
  machine_service_factor: 1
  soil_service_factor: 1
  allowable_amplitude: 0.174 mm
  horizontal_force: -0.338 tf
  force_level: 5.14 m
  vertical_force: -2.61 tf
  eccentricity: 0.206 m
checks: {pressure: pass, centroid: fail, amplitude: pass}
verdict: fail
expect: {total_weight: 341 tf, pressure: 7.189846 tf/m^2, soil_resistance: 43.93026 tf/m^2, allowable_pressure: 43.93026
    tf/m^2, compression_coefficient: 7135.388 tf/m^3, stiffness_vertical: 338417.2 tf/m, centroid_offset: 0.05985915,
  damping_ratio: 0.2610588, gravity_centre_level: 1.58 m, inertia: 134 tf*m*s^2, inertia_ratio: 0.647582, frequency_rocking: 90.77342
    1/s, frequency_horizontal: 82.55294 1/s, frequency_first: 67.62502 1/s, frequency_second: 142.2353 1/s, frequency_vertical: 98.66964
    1/s, amplitude_horizontal: 0.002375349 mm, amplitude_vertical: 0.009673235 mm, amplitude_translation: 0.006621196
    mm, amplitude_rotation: 0.003052039 mm, amplitude: 0.009673235 mm, allowable_amplitude: 0.174 mm}
