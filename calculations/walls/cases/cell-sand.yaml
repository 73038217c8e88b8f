kind: walls.cell-pressure
origin: model-computed
input: {width: 4 m, length: 5 m, depth: 10 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg, surcharge: 10 kPa}
expect:
  reference_depth: {value: 12.611 m, rel: 0.005}
  vertical_pressure: {value: 128.81 kPa, rel: 0.005}
  horizontal_pressure: {value: 39.577 kPa, rel: 0.005}
  friction_force: {value: 1223.9 kN, rel: 0.005}
verdict: none
