kind: permafrost.pile-lateral
origin: model-computed
input:
  ground: plastic
  pile: {diameter: 0.325 m, depth: 9 m, stiffness: 20600 kN*m^2, free_length: 1.5 m}
  layers:
  - {bottom: 2 m, subgrade_factor: 7000 kN/m^4, thawed_soil: clayey}
  - {subgrade_factor: 20000 kN/m^4}
  load: {shear: 15 kN, moment: 10 kN*m, axial_force: 200 kN}
expect:
  scheme: {value: 3, abs: 0.001}
  head_displacement: {value: 28.028 mm, rel: 0.015}
  head_rotation: {value: 0.0097164, rel: 0.015}
  ground_displacement: {value: 14.46 mm, rel: 0.015}
  max_moment: {value: 51.672 kN*m, rel: 0.015}
verdict: none
