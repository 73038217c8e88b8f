kind: walls.uplift
origin: model-computed
input:
  soil: rock
  width: 12 m
  water_back: 14 m
  water_front: 4 m
  uplift_relief: {type: drain, offset: 9.5 m}
expect:
  uplift: {value: 828.66 kN/m, rel: 0.005}
  uplift_buoyant: {value: 470.72 kN/m, rel: 0.005}
  uplift_seepage: {value: 357.94 kN/m, rel: 0.005}
  uplift_offset: {value: 7.0957 m, rel: 0.005}
verdict: none
