kind: walls.stability
origin: model-computed
input:
  structure_class: 2
  width: 7 m
  foundation: {soil: loam, friction_angle: 24 deg, cohesion: 10 kPa}
  uplift: 140 kN/m
  uplift_offset: 3.9 m
  passive_force: 25 kN/m
  loads:
  - {name: wall, horizontal: 0 kN/m, vertical: 520 kN/m, offset: 2.9 m, level: 0 m}
  - {name: soil on heel, horizontal: 0 kN/m, vertical: 430 kN/m, offset: 5 m, level: 0 m}
  - {name: earth pressure, horizontal: 290 kN/m, vertical: 40 kN/m, offset: 7 m, level: 3.1 m}
  - {name: back water, horizontal: 45 kN/m, vertical: 0 kN/m, offset: 7 m, level: 1 m}
  - {name: front water, horizontal: -12 kN/m, vertical: 0 kN/m, offset: 0 m, level: 0.5 m}
  - {name: front soil, horizontal: -8 kN/m, vertical: 0 kN/m, offset: 0 m, level: 0.5 m, role: front_active}
expect:
  vertical_force: {value: 990 kN/m, rel: 0.005}
  uplift: {value: 140 kN/m, rel: 0.005}
  axial_force: {value: 850 kN/m, rel: 0.005}
  driving_force: {value: 335 kN/m, rel: 0.005}
  holding_moment: {value: 3664 kN*m/m, rel: 0.005}
  overturning_moment: {value: 1210 kN*m/m, rel: 0.005}
  overturning_factor: {value: 3.0281, rel: 0.005}
  sliding_factor: {value: 1.503, rel: 0.005}
  sliding_formula: {value: 7, abs: 0.01}
  eccentricity: {value: 0.60824 m, rel: 0.005}
  pressure_toe: {value: 184.73 kPa, rel: 0.005}
  pressure_heel: {value: 58.122 kPa, rel: 0.005}
  pressure_max: {value: 184.73 kPa, rel: 0.005}
  passive_force: {value: 25 kN/m, rel: 0.005}
verdict: pass
