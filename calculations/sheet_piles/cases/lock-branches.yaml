# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: lock-branches-01
kind: sheet-piles.lock
input:
  yield_resistance: 295 MPa
  head_thickness: 9 mm
  lever_arm: 7 mm
  weld: {leg: 12 mm, resistance: 215 MPa}
checks: {rupture: fail, weld: pass}
verdict: fail
expect: {rupture_force: 1137.857 kN/m, weld_capacity: 3612 kN/m}
---
name: lock-branches-02
kind: sheet-piles.lock
input: {lock_number: 2, tested_force: 2000 kN/m}
checks: {rupture: pass}
verdict: pass
expect: {rupture_force: 3670 kN/m}
---
name: lock-branches-03
kind: sheet-piles.lock
input:
  tested_force: 2930 kN/m
  weld: {leg: 7 mm, resistance: 215 MPa}
checks: {rupture: pass, weld: fail}
verdict: fail
expect: {rupture_force: 2930 kN/m, weld_capacity: 2107 kN/m}
