kind: walls.section
origin: model-computed
input:
  structure_class: 2
  material: concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0.5 m, level: 8 m}
  back_face:
  - {offset: 3.6 m, level: 0 m}
  - {offset: 1.7 m, level: 8 m}
  backfill_level: 8 m
  layers:
  - {thickness: 8 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg, submerged_unit_weight: 10 kN/m^3}
  surcharge: 10 kPa
  water_back: 3 m
  joint_uplift: true
  compressive_strength: 145 kgf/cm^2
  tensile_strength: 16 kgf/cm^2
  safety_factor: 2.0
  tension_safety_factor: 3.0
expect:
  axial_force: {value: 526.42 kN/m, rel: 0.005}
  moment: {value: 672.84 kN*m/m, rel: 0.005}
  shear: {value: 252.12 kN/m, rel: 0.005}
  eccentricity: {value: 1.2781 m, rel: 0.005}
  stress_max: {value: 672.5 kPa, rel: 0.005}
  pivot_distance: {value: 0.02468 m, abs: 0.001}
  overturning_factor: {value: 1.6403, rel: 0.005}
verdict: pass
