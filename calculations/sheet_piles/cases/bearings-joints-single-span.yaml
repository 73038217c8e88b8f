kind: sheet-piles.bearings-joints
origin: computed independently from the formulas
input:
  wall_displacement: 20 mm
  wall_rotation: 0.0022 rad
  cap_height: 1.0 m
  backwall_height: 2.2 m
  braking_force: 130 kN
  bearings:
  - {count: 20, shear_modulus: 0.9 MPa, area: 0.08 m^2, rubber_thickness: 56 mm}
  expansion_length: 7.5 m
  warming: 25 K
  cooling: 50 K
  shrinkage_strain: 0.0001
  psi_braking: 0.8
  psi_temperature: 0.7
  bearing_limit: 39 mm
  joint_limit: 40 mm
expect:
  braking_displacement: {value: 5.056 mm, rel: 0.01}
  bearing_displacement: {value: 31.87 mm, rel: 0.01}
  joint_opening: {value: 9.419 mm, rel: 0.01}
  joint_closing: {value: 30.2 mm, rel: 0.01}
verdict: pass
