kind: walls.trial-wedge
origin: model-computed
input:
  height: 7 m
  back_inclination: 8 deg
  unit_weight: 18 kN/m^3
  friction_angle: 32 deg
  surface:
  - {offset: 3 m, level: 1.5 m}
  strips:
  - {start: 3.5 m, end: 6.5 m, intensity: 30 kPa}
expect:
  earth_force: {value: 236.87 kN/m, rel: 0.005}
  earth_horizontal: {value: 216.4 kN/m, rel: 0.005}
  earth_vertical: {value: 96.345 kN/m, rel: 0.005}
  slip_angle: {value: 32.982 deg, rel: 0.02}
  earth_arm: {value: 2.4591 m, rel: 0.01}
verdict: none
