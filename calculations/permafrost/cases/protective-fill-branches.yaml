# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: protective-fill-branches-01
kind: permafrost.protective-fill
input:
  site: {thaw_depth: 2.2 m}
  limits: {thaw_depth: 0.5 m}
  fill: {thaw_depth: 2.5 m, thickness: 3.2 m, soil: sand_medium, berm_width: 4.5 m, slope: 2.5}
checks: {thickness: pass, berm: pass, slope: pass}
verdict: pass
expect:
  required_thickness: 2.431818 m
---
name: protective-fill-branches-02
kind: permafrost.protective-fill
input:
  site: {thaw_depth: 2.4 m}
  limits: {thaw_depth: 0.2 m}
  fill: {thaw_depth: 2.3 m, thickness: 0.6 m, soil: sandy_loam, berm_width: 1.2 m, slope: 1.9}
checks: {thickness: fail, berm: fail, slope: fail}
verdict: fail
expect:
  required_thickness: 2.568333 m
---
name: protective-fill-branches-03
kind: permafrost.protective-fill
input:
  site: {thaw_depth: 1.1 m}
  limits: {thaw_depth: 0.5 m}
  fill: {thaw_depth: 2.8 m, thickness: 0.5 m, slope_protected: true}
checks: {thickness: fail}
verdict: fail
expect:
  required_thickness: 2.087273 m
---
name: protective-fill-branches-04
kind: permafrost.protective-fill
input:
  site: {thaw_depth: 2.4 m}
  limits: {thaw_depth: 0.1 m}
  fill: {thaw_depth: 3.2 m, thickness: 2.8 m, soil: coarse, berm_width: 5.1 m, slope: 1.9}
checks: {thickness: fail, berm: pass, slope: pass}
verdict: fail
expect:
  required_thickness: 3.706667 m
---
name: protective-fill-branches-05
kind: permafrost.protective-fill
input:
  site: {thaw_depth: 1 m}
  limits: {thaw_depth: 0.5 m}
  fill: {thaw_depth: 1.6 m, thickness: 3.7 m, soil: sand_medium, berm_width: 4.6 m, slope: 2.6}
checks: {thickness: pass, berm: pass, slope: pass}
verdict: pass
expect:
  required_thickness: 1.12 m
