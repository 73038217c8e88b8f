kind: permafrost.protective-fill
origin: model-computed
input:
  site: {thaw_depth: 1.2 m}
  limits: {thaw_depth: 0.7 m}
  fill: {thaw_depth: 2.4 m, thickness: 1.6 m, soil: sand_medium, berm_width: 3.5 m, slope: 2}
verdict: pass
expect:
  required_thickness: {value: 1.48 m, rel: 0.01}
