# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: mill-branches-01
kind: machines.mill
input:
  ground: {soil: sand_gravelly, moisture: moist, deformation_modulus: 4680 tf/m^2, conventional_resistance: 12.4
      tf/m^2, unit_weight: 1.8 tf/m^3}
  base: {length: 9.18 m, width: 6.29 m, depth: 2.84 m}
  installation:
    parts:
    - {length: 9.18 m, width: 6.29 m, height: 4.94 m, level: 2.47 m, unit_weight: 2.4 tf/m^3}
    - {length: 2.29 m, width: 1.57 m, height: 1.24 m, offset_y: -0.305 m, level: 4.3 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 0.372 m, level: 5.93 m, weight: 46 tf}
  mill_type: pebble
  drum_diameter: 3.37 m
  speed_rpm: 14.8
  charge_weight: 91.9 tf
  drum_weight: 257 tf
  foundation_height: 4.94 m
  offsets: [-1.89 m, 0 m, 1.89 m]
  frame:
    top_weight: 198 tf
    top_length: 5.43 m
    loss_factor: 0.06
    frames:
    - {offset: -2.2 m, height: 3.46 m, span: 5.51 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.0781 m^4,
      beam_inertia: 0.373 m^4}
    - {offset: 2.2 m, height: 3.46 m, span: 5.51 m, elastic_modulus: 2.65e6 tf/m^2, column_inertia: 0.154 m^4, beam_inertia: 0.112
        m^4}
  bearing_distance: 2.52 m
  drive: {flywheel_moment: 54.3 tf*m^2, gear_ratio: 11.2, shaft_length: 4.63 m, shaft_diameter: 0.28 m}
  drum_class: short
  support_weight: 50.2 tf
checks: {pressure: pass, centroid: pass, detuning: pass, amplitude: pass}
verdict: pass
expect: {total_weight: 719.8919 tf, pressure: 12.46734 tf/m^2, soil_resistance: 20.9775 tf/m^2, allowable_pressure: 16.782
    tf/m^2, compression_coefficient: 6627.597 tf/m^3, stiffness_vertical: 382692.1 tf/m, centroid_offset: 0.00258935,
  damping_ratio: 0.198249, intensity: 0.09638611 tf*s^0.5, stiffness_horizontal: 79792.03 tf/m, stiffness_twist: 882403.6
    tf*m, damping_horizontal: 0.08153605, damping_twist: 0.03658567, frequency_horizontal: 62.87553 1/s, frequency_twist: 121.7687
    1/s, amplitude_horizontal: 0.02371952 mm, twist_angle: 6.876393e-06, shaft_frequency: 45.96603 1/s, detuning: 0.3678694,
  design_force: 6.526 tf, amplitude: 0.04104803 mm, allowable_amplitude: 0.1 mm}
---
name: mill-branches-02
kind: machines.mill
input:
  ground: {soil: loam, liquidity_index: 1, deformation_modulus: 1480 tf/m^2, conventional_resistance: 14.1 tf/m^2,
    unit_weight: 1.8 tf/m^3}
  base: {length: 7.35 m, width: 7.46 m, depth: 1.54 m}
  installation:
    parts:
    - {length: 7.35 m, width: 7.46 m, height: 2.65 m, level: 1.325 m, unit_weight: 2.4 tf/m^3}
    - {length: 1.84 m, width: 1.86 m, height: 0.662 m, offset_y: 1.02 m, level: 2.31 m, unit_weight: 2.4 tf/m^3,
      void: true}
    - {offset_x: 1.5 m, level: 3.18 m, weight: 37.8 tf}
  mill_type: rod
  drum_diameter: 2.88 m
  speed_rpm: 12.0
  charge_weight: 141 tf
  drum_weight: 243 tf
  foundation_height: 2.65 m
  offsets: [-2.24 m, 0 m, 2.24 m]
  axis_level: 4.23 m
  drive: {shaft_frequency: 82.2 1/s}
  drum_class: tube
  support_weight: 54.4 tf
checks: {pressure: pass, centroid: pass, detuning: fail, amplitude: fail}
verdict: fail
expect: {total_weight: 381.0877 tf, pressure: 6.950223 tf/m^2, soil_resistance: 16.44042 tf/m^2, allowable_pressure: 13.15234
    tf/m^2, compression_coefficient: 2534.455 tf/m^3, stiffness_vertical: 138966.7 tf/m, centroid_offset: 0.02024281,
  damping_ratio: 0.2655209, intensity: 1.479194 tf*s^0.5, gravity_centre_level: 1.494943 m, inertia: 200.0677 tf*m*s^2,
  inertia_ratio: 0.4339382, frequency_rocking: 66.02592 1/s, frequency_horizontal: 50.04106 1/s, frequency_first: 44.66353
    1/s, frequency_second: 88.58356 1/s, shaft_frequency: 82.2 1/s, detuning: 0.07765886, design_force: 14.144 tf,
  amplitude: 0.3657835 mm, allowable_amplitude: 0.1 mm}
---
name: mill-branches-03
kind: machines.mill
input:
  ground: {soil: clay, liquidity_index: 0, deformation_modulus: 4120 tf/m^2, conventional_resistance: 35.4 tf/m^2,
    unit_weight: 1.8 tf/m^3}
  base: {length: 13.8 m, width: 19.0 m, depth: 3.52 m}
  installation: {weight: 5050 tf, gravity_centre_level: 3.9 m, inertia: 11500 tf*m*s^2, torsion_inertia: 23700 tf*m*s^2,
    offset_x: -0.774 m}
  mill_type: ball
  drum_diameter: 4.22 m
  speed_rpm: 19.3
  charge_weight: 193 tf
  drum_weight: 227 tf
  foundation_height: 8.79 m
  intensity: 0.439 tf*s^0.5
  offsets: [-4.75 m, 4.75 m]
  axis_level: 11.1 m
  drive: {shaft_frequency: 59.5 1/s}
checks: {pressure: pass, centroid: fail, detuning: pass, amplitude: pass}
verdict: fail
expect: {total_weight: 5050 tf, pressure: 19.26011 tf/m^2, soil_resistance: 58.4664 tf/m^2, allowable_pressure: 46.77312
    tf/m^2, compression_coefficient: 7386.902 tf/m^3, stiffness_vertical: 1936846 tf/m, centroid_offset: 0.05608696,
  damping_ratio: 0.1595029, intensity: 0.6208398 tf*s^0.5, gravity_centre_level: 3.9 m, inertia: 11500 tf*m*s^2,
  inertia_ratio: 0.6808536, frequency_rocking: 56.38551 1/s, frequency_horizontal: 51.31985 1/s, frequency_first: 41.90549
    1/s, frequency_second: 89.52553 1/s, shaft_frequency: 59.5 1/s, detuning: 0.295706, amplitude: 0.02343518 mm,
  allowable_amplitude: 0.1 mm}
---
name: mill-branches-04
kind: machines.mill
input:
  ground: {soil: sandy_loam, liquidity_index: 1, deformation_modulus: 4580 tf/m^2, conventional_resistance: 32 tf/m^2,
    unit_weight: 1.8 tf/m^3}
  base: {length: 10.7 m, width: 12.0 m, depth: 2.26 m}
  installation: {weight: 875 tf, gravity_centre_level: 2.65 m, inertia: 973 tf*m*s^2, torsion_inertia: 1920 tf*m*s^2,
    offset_y: -0.106 m}
  mill_type: rod
  drum_diameter: 4.95 m
  angular_frequency: 1.89 1/s
  charge_weight: 55.5 tf
  drum_weight: 254 tf
  foundation_height: 4.06 m
  intensity: 0.677 tf*s^0.5
  frame: {top_weight: 322 tf, top_length: 11.8 m, stiffness_horizontal: 130000 tf/m, stiffness_twist: 1.38e+06 tf*m}
  bearing_distance: 4.8 m
  drive: {flywheel_moment: 83.6 tf*m^2, gear_ratio: 11.3, shaft_length: 2.82 m, shaft_diameter: 0.273 m}
  drum_class: tube
  support_weight: 113 tf
checks: {pressure: pass, centroid: pass, detuning: pass, amplitude: fail}
verdict: fail
expect: {total_weight: 875 tf, pressure: 6.814642 tf/m^2, soil_resistance: 47.6136 tf/m^2, allowable_pressure: 38.09088
    tf/m^2, compression_coefficient: 7029.784 tf/m^3, stiffness_vertical: 902624.3 tf/m, centroid_offset: 0.008833333,
  damping_ratio: 0.2681492, intensity: 0.677 tf*s^0.5, stiffness_horizontal: 97732.3 tf/m, stiffness_twist: 1288545
    tf*m, damping_horizontal: 0.07501614, damping_twist: 0.05201763, frequency_horizontal: 54.56644 1/s, frequency_twist: 53.09753
    1/s, amplitude_horizontal: 0.1321055 mm, twist_angle: 0.0, shaft_frequency: 42.46201 1/s, detuning: 0.2504714,
  design_force: 29.38 tf, amplitude: 0.1321055 mm, allowable_amplitude: 0.1 mm}
