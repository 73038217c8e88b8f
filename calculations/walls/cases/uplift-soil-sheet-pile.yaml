kind: walls.uplift
origin: model-computed
input:
  soil: sand_medium
  structure_class: 3
  water_back: 5 m
  water_front: 2 m
  contour:
  - {offset: 0 m, level: 1.5 m}
  - {offset: 0 m, level: 0 m}
  - {offset: 6.5 m, level: 0 m}
  - {offset: 6.5 m, level: -3 m}
  - {offset: 6.5 m, level: 0 m}
  - {offset: 7 m, level: 0 m}
  - {offset: 7 m, level: 1.5 m}
  allowable_gradient: 0.25
expect:
  mean_gradient: {value: 0.1875, rel: 0.005}
  uplift: {value: 207.17 kN/m, rel: 0.005}
  uplift_buoyant: {value: 137.29 kN/m, rel: 0.005}
  uplift_seepage: {value: 69.872 kN/m, rel: 0.005}
  uplift_offset: {value: 3.8402 m, rel: 0.005}
verdict: pass
