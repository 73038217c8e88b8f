kind: walls.base-pressure
origin: model-computed
input:
  structure_class: 2
  width: 8 m
  axial_force: 1300 kN
  moment: 520 kN*m
  shear: 300 kN
  front_overburden: 25 kPa
  foundation: {unit_weight: 10 kN/m^3, friction_angle: 33 deg, soil: sand_medium, cohesion: 2 kPa}
expect:
  eccentricity: {value: 0.4 m, rel: 0.005}
  pressure_mean: {value: 162.5 kPa, rel: 0.005}
  pressure_max: {value: 211.25 kPa, rel: 0.005}
  pressure_min: {value: 113.75 kPa, rel: 0.005}
  shear_stress: {value: 37.5 kPa, rel: 0.005}
  heave_utilisation: {value: 0.42134, rel: 0.005}
  limit_pressure: {value: 505.6 kPa, rel: 0.005}
  pressure_number: {value: 2.0312, rel: 0.005}
  eccentricity_correction: {value: 1.338, rel: 0.005}
  sand_pressure_centre: {value: 208.15 kPa, rel: 0.005}
  sand_pressure_max: {value: 219.54 kPa, rel: 0.005}
verdict: pass
