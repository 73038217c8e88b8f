kind: walls.section
origin: model-computed
input:
  structure_class: 2
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 6 m}
  back_face:
  - {offset: 1.3 m, level: 0 m}
  - {offset: 0.8 m, level: 6 m}
  backfill_level: 6 m
  layers:
  - {thickness: 6 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
  surcharge: 20 kPa
  compressive_strength: 14000 kPa
  safety_factor: 2
expect:
  axial_force: {value: 198.73 kN/m, rel: 0.005}
  moment: {value: 312.62 kN*m/m, rel: 0.005}
  shear: {value: 140.43 kN/m, rel: 0.005}
  eccentricity: {value: 1.5731 m, rel: 0.005}
  pivot_distance: {value: 0.0094635 m, rel: 0.005}
  overturning_factor: {value: 0.29597, rel: 0.005}
verdict: fail
