kind: walls.section
origin: model-computed
input:
  structure_class: 3
  material: reinforced_concrete
  front_face:
  - {offset: 0 m, level: 0 m}
  - {offset: 0 m, level: 6.2 m}
  back_face:
  - {offset: 0.8 m, level: 0 m}
  - {offset: 0.4 m, level: 6.2 m}
  backfill_level: 6.2 m
  layers:
  - {thickness: 3 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg, submerged_unit_weight: 10 kN/m^3}
  - {thickness: 3.2 m, unit_weight: 19 kN/m^3, friction_angle: 35 deg, submerged_unit_weight: 10.5 kN/m^3}
  surcharge: 10 kPa
  water_back: 2.2 m
  water_front: 1.7 m
  compressive_strength: 180 kgf/cm^2
  tensile_strength: 16 kgf/cm^2
  safety_factor: 1.7
  tension_safety_factor: 3.0
  cover: 70 mm
  steel_yield: 3000 kgf/cm^2
  steel_area: 24.5 cm^2/m
expect:
  axial_force: {value: 131.83 kN/m, rel: 0.005}
  moment: {value: 250.82 kN*m/m, rel: 0.005}
  shear: {value: 112.85 kN/m, rel: 0.005}
  moment_ratio: {value: 0.053191, rel: 0.005}
  steel_required: {value: 16.335 cm^2/m, rel: 0.005}
  principal_tension: {value: 171.77 kPa, rel: 0.005}
verdict: pass
