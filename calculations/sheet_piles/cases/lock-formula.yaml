kind: sheet-piles.lock
origin: computed independently from the formulas
input:
  yield_resistance: 295 MPa
  head_thickness: 12 mm
  lever_arm: 6 mm
  weld: {leg: 10 mm, resistance: 200 MPa}
expect:
  rupture_force: {value: 2360 kN/m, rel: 0.01}
  weld_capacity: {value: 2800 kN/m, rel: 0.01}
verdict: pass
