# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: trial-wedge-branch-1
kind: walls.trial-wedge
origin: model-computed
input:
  height: 5.2 m
  unit_weight: 17.5 kN/m^3
  friction_angle: 25 deg
  cohesion: 23 kPa
  surface:
  - {offset: 1.2 m, level: 1.9 m}
  - {offset: 7.6 m, level: 0.1 m}
  vehicles:
  - {type: wheeled, force: 75 kN, contact_width: 0.6 m, offset: 2.7 m}
  - {type: truck, force: 367 kN, contact_width: 0.6 m, offset: 3.5 m, pavement_thickness: 0.3 m}
expect:
  earth_force: {value: 37.15835 kN/m, rel: 0.002}
  earth_horizontal: {value: 37.15835 kN/m, rel: 0.002}
  earth_vertical: 0 kN/m
  slip_angle: {value: 33.12078 deg, abs: 0.1}
  earth_arm: {value: 0.6305671 m, rel: 0.002}
checks: {}
verdict: none
---
name: trial-wedge-branch-2
kind: walls.trial-wedge
origin: model-computed
input:
  height: 5.2 m
  unit_weight: 17.7 kN/m^3
  friction_angle: 29 deg
  surcharge: 6 kPa
  surface:
  - {offset: 2.2 m, level: 1.3 m}
  pit_slope: {angle: 22 deg, friction_angle: 25 deg}
expect:
  pit_force: 0 kN/m
  earth_force: {value: 118.075 kN/m, rel: 0.002}
  earth_horizontal: {value: 114.314 kN/m, rel: 0.002}
  earth_vertical: {value: 29.56361 kN/m, rel: 0.002}
  slip_angle: {value: 35.7066 deg, abs: 0.1}
  earth_arm: {value: 2.004555 m, rel: 0.002}
checks: {}
verdict: none
---
name: trial-wedge-branch-3
kind: walls.trial-wedge
origin: model-computed
input:
  height: 11.9 m
  unit_weight: 19.2 kN/m^3
  friction_angle: 28 deg
  wall_friction_angle: 10 deg
  surcharge: 24 kPa
  length: 20 m
  vehicles:
  - {type: wheeled, force: 353 kN, contact_width: 0.5 m, offset: 2.3 m, pavement_thickness: 0.3 m}
expect:
  earth_force: {value: 599.4143 kN/m, rel: 0.002}
  earth_horizontal: {value: 590.3079 kN/m, rel: 0.002}
  earth_vertical: {value: 104.0872 kN/m, rel: 0.002}
  slip_angle: {value: 31.16375 deg, abs: 0.1}
  earth_arm: {value: 4.735146 m, rel: 0.002}
checks: {}
verdict: none
