# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: pile-lateral-branches-01
kind: permafrost.pile-lateral
input:
  ground: hard
  pile: {diameter: 0.3 m, depth: 4.1 m, stiffness: 20250 kN*m^2}
  layers:
  - {subgrade_factor: 12002 kN/m^4, thawed_soil: saturated_sand}
  load: {shear: 41 kN}
  test: {ultimate_load: 86 kN, displacement: 14.1 mm}
  limits: {displacement: 20 mm, moment: 90 kN*m}
  thaw_depth: 2.3 m
checks: {displacement: pass, moment: pass}
verdict: pass
expect:
  fixity_depth: {value: 2.75 m, rel: 0.003}
  scheme: {value: 2.0, rel: 0.003}
  head_displacement: {value: 10.36129 mm, rel: 0.003}
  head_rotation: {value: 0.005908244, rel: 0.003}
  ground_displacement: {value: 10.36129 mm, rel: 0.003}
  max_moment: {value: 73.58259 kN*m, rel: 0.003}
---
name: pile-lateral-branches-02
kind: permafrost.pile-lateral
input:
  ground: hard
  pile: {side: 0.9 m, depth: 5.7 m, stiffness: 1640250 kN*m^2, free_length: 1.2 m, head: fixed}
  layers:
  - {subgrade_factor: 23558 kN/m^4}
  load: {shear: 57 kN, moment: -56 kN*m}
  test: {ultimate_load: 81 kN, displacement: 8.9 mm}
  limits: {displacement: 20 mm, moment: 90 kN*m}
  thaw_depth: 2.0 m
checks: {displacement: pass, moment: fail}
verdict: fail
expect:
  fixity_depth: {value: 3.35 m, rel: 0.003}
  scheme: {value: 1.0, rel: 0.003}
  head_displacement: {value: 0.2727833 mm, rel: 0.003}
  head_rotation: {value: 0.0, rel: 0.003}
  ground_displacement: {value: 0.2258697 mm, rel: 0.003}
  max_moment: {value: 129.675 kN*m, rel: 0.003}
---
name: pile-lateral-branches-03
kind: permafrost.pile-lateral
input:
  ground: plastic
  pile: {side: 0.9 m, depth: 5.0 m, stiffness: 1640250 kN*m^2, head: fixed}
  layers:
  - {subgrade_factor: 23177 kN/m^4, thawed_soil: clayey, bottom: 0.6 m}
  - {subgrade_factor: 2641 kN/m^4, bottom: 3.8 m}
  - {subgrade_factor: 18805 kN/m^4}
  load: {shear: 58 kN, moment: 9 kN*m, axial_force: 1550 kN}
  test: {ultimate_load: 49 kN, displacement: 10.6 mm}
  gamma_cz: 1
  limits: {displacement: 20 mm, moment: 90 kN*m}
checks: {displacement: fail, moment: fail}
verdict: fail
expect:
  deformation_factor: {value: 0.1680599 1/m, rel: 0.003}
  scheme: {value: 3.0, rel: 0.003}
  head_displacement: {value: 21.56487 mm, rel: 0.003}
  head_rotation: {value: 0.0, rel: 0.003}
  ground_displacement: {value: 21.56487 mm, rel: 0.003}
  max_moment: {value: 193.856 kN*m, rel: 0.003}
---
name: pile-lateral-branches-04
kind: permafrost.pile-lateral
input:
  ground: hard
  pile: {diameter: 0.4 m, depth: 3.6 m, stiffness: 64000 kN*m^2, free_length: 2.7 m}
  layers:
  - {subgrade_factor: 6230 kN/m^4, thawed_soil: clayey}
  load: {shear: 51 kN, moment: 11 kN*m}
  thaw_depth: 1.1 m
checks: {}
verdict: none
expect:
  fixity_depth: {value: 1.7 m, rel: 0.003}
  scheme: {value: 1.0, rel: 0.003}
  head_displacement: {value: 24.29075 mm, rel: 0.003}
  head_rotation: {value: 0.00847, rel: 0.003}
  ground_displacement: {value: 4.662383 mm, rel: 0.003}
  max_moment: {value: 235.4 kN*m, rel: 0.003}
---
name: pile-lateral-branches-05
kind: permafrost.pile-lateral
input:
  ground: plastic
  pile: {side: 0.9 m, depth: 6.9 m, stiffness: 1640250 kN*m^2, free_length: 0.3 m}
  layers:
  - {subgrade_factor: 3537 kN/m^4, bottom: 3.9 m}
  - {subgrade_factor: 16740 kN/m^4}
  load: {shear: 59 kN, moment: -11 kN*m}
checks: {}
verdict: none
expect:
  scheme: {value: 3.0, rel: 0.003}
  head_displacement: {value: 7.513516 mm, rel: 0.003}
  head_rotation: {value: 0.001427509, rel: 0.003}
  ground_displacement: {value: 7.085123 mm, rel: 0.003}
  max_moment: {value: 139.9326 kN*m, rel: 0.003}
