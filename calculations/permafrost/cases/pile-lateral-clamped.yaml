kind: permafrost.pile-lateral
origin: model-computed
input:
  ground: hard
  thaw_depth: 1.4 m
  pile: {side: 0.3 m, depth: 8 m, stiffness: 20250 kN*m^2, free_length: 1.2 m}
  load: {shear: 12 kN, moment: 5 kN*m}
  limits: {displacement: 10 mm, moment: 55 kN*m}
expect:
  scheme: {value: 1, abs: 0.001}
  fixity_depth: {value: 1.85 m, rel: 0.015}
  head_displacement: {value: 6.7529 mm, rel: 0.015}
  head_rotation: {value: 0.0035094, rel: 0.015}
  ground_displacement: {value: 2.8901 mm, rel: 0.015}
  max_moment: {value: 41.6 kN*m, rel: 0.015}
verdict: pass
