kind: walls.deep-sliding
origin: model-computed
input:
  structure_class: 3
  width: 7 m
  axial_force: 850 kN/m
  eccentricity: 1.1 m
  shear: 210 kN/m
  back_overburden: 120 kPa
  front_overburden: 20 kPa
  water_back: 3 m
  water_front: 2 m
  layers:
  - {thickness: 20 m, unit_weight: 9.5 kN/m^3, friction_angle: 5 deg, cohesion: 48 kPa}
expect:
  deep_factor: {value: 1.3758, rel: 0.01}
verdict: pass
