kind: walls.trial-wedge
origin: model-computed
input:
  height: 6 m
  unit_weight: 18 kN/m^3
  friction_angle: 35 deg
  wall_friction_angle: 0 deg
  surcharge: 10 kPa
  pit_slope: {angle: 55 deg, friction_angle: 18 deg}
expect:
  pit_force: {value: 202.62 kN/m, rel: 0.005}
  earth_force: {value: 202.62 kN/m, rel: 0.005}
  earth_horizontal: {value: 202.62 kN/m, rel: 0.005}
  earth_vertical: {value: 0 kN/m, abs: 0.02}
  slip_angle: {value: 35 deg, rel: 0.02}
  earth_arm: {value: 2.1561 m, rel: 0.01}
verdict: none
