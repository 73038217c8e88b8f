# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: uplift-branch-1
kind: walls.uplift
origin: model-computed
input:
  water_back: 3.4 m
  water_front: 7 m
  soil: rock
  width: 7.6 m
  area_factor: 0.7
  uplift_relief: {type: drain, offset: 3.3 m, residual: 0.2}
expect: {uplift: 236.9404 kN/m, uplift_buoyant: 177.3827 kN/m, uplift_seepage: 59.55775 kN/m, uplift_offset: 3.322135
    m}
checks: {}
verdict: none
