kind: walls.deep-sliding
origin: model-computed
input:
  structure_class: 3
  width: 7 m
  axial_force: 850 kN/m
  eccentricity: 0.4 m
  shear: 210 kN/m
  back_overburden: 120 kPa
  front_overburden: 20 kPa
  water_back: 3 m
  water_front: 2 m
  layers:
  - {thickness: 3 m, unit_weight: 10 kN/m^3, friction_angle: 28 deg, cohesion: 5 kPa}
  - {thickness: 25 m, unit_weight: 9.5 kN/m^3, friction_angle: 19 deg, cohesion: 25 kPa}
expect:
  deep_factor: {value: 1.5234, rel: 0.01}
verdict: pass
