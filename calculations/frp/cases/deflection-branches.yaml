# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: deflection-branches-01
kind: frp.deflection
input:
  section: {width: 300 mm, height: 300 mm, flange_width: 1040 mm, flange_thickness: 100 mm, soffit_width: 420 mm}
  concrete: B60
  rebar: A500
  tension_bars: {area: 1930 mm^2, offset: 55 mm, diameter: 12 mm}
  compression_bars: {area: 239 mm^2, offset: 35 mm}
  moment: 66.2 kN*m
  moment_long: 59.6 kN*m
  frp: {modulus: 168000 MPa, thickness: 0.134 mm, plies: 1, width: 120 mm}
  initial_moment: 59.6 kN*m
  span: 3.48 m
  deflection_limit: 17.4 mm
  scheme: simple_uniform
  humidity: low
checks: {deflection: pass}
verdict: pass
expect:
  cracking_moment: 19.49383 kN*m
  curvature: 0.004263073 1/m
  curvature_long: 0.003832151 1/m
  deflection: 5.377866 mm
  deflection_long: 4.834259 mm
---
name: deflection-branches-02
kind: frp.deflection
input:
  section: {width: 400 mm, height: 600 mm, flange_width: 800 mm, flange_thickness: 40 mm}
  concrete: {class: B35, rbt: 0.951 MPa, eb: 22300 MPa}
  rebar: A500
  tension_bars: {bars: 2Ø28, offset: 30 mm}
  compression_bars: {area: 591 mm^2, offset: 25 mm}
  moment: 108 kN*m
  moment_long: 54.2 kN*m
  frp: {modulus: 217000 MPa, thickness: 1 mm, width: 88.4 mm}
  initial_moment: 38 kN*m
  span: 14.5 m
  deflection_limit: 72.6 mm
  scheme: simple_point
checks: {deflection: pass}
verdict: pass
expect:
  cracking_moment: 60.67701 kN*m
  curvature: 0.001471566 1/m
  curvature_long: 0.0006143224 1/m
  deflection: 25.78306 mm
  deflection_long: 10.76344 mm
---
name: deflection-branches-03
kind: frp.deflection
input:
  section: {width: 1000 mm, height: 120 mm}
  concrete: {class: B60, rb: 11.5 MPa, rb_ser: 18.6 MPa, eb: 35700 MPa}
  rebar: A400
  tension_bars: {area: 530 mm^2, offset: 25 mm, diameter: 20 mm}
  compression_bars: {bars: 1Ø25, offset: 35 mm}
  moment: 5.21 kN*m
  moment_long: 4.69 kN*m
  frp: {fibre: carbon, form: fabric, strength: 881 MPa, modulus: 400000 MPa, thickness: 0.168 mm, plies: 4, width: 969 mm}
  span: 0.888 m
  deflection_limit: 4.44 mm
  scheme: cantilever_point
  limit_applies_to: long
  humidity: low
checks: {deflection: pass}
verdict: pass
expect:
  cracking_moment: 8.474432 kN*m
  curvature: 0.001838058 1/m
  curvature_long: 0.001742279 1/m
  deflection: 0.4831298 mm
  deflection_long: 0.4579544 mm
---
name: deflection-branches-04
kind: frp.deflection
input:
  section: {width: 1000 mm, height: 200 mm}
  concrete: B50
  rebar: A300
  tension_bars: {area: 2220 mm^2, offset: 25 mm, diameter: 28 mm}
  compression_bars: {area: 790 mm^2, offset: 25 mm}
  moment: 13.3 kN*m
  moment_long: 13.3 kN*m
  frp: {modulus: 146000 MPa, thickness: 0.345 mm, plies: 3, width: 666 mm}
  initial_moment: 13.3 kN*m
  precracked: true
  span: 1.87 m
  deflection_limit: 9.35 mm
  scheme: cantilever_uniform
checks: {deflection: pass}
verdict: pass
expect:
  cracking_moment: 18.97669 kN*m
  curvature: 0.001023131 1/m
  curvature_long: 0.001023131 1/m
  deflection: 0.8944464 mm
  deflection_long: 0.8944464 mm
---
name: deflection-branches-05
kind: frp.deflection
input:
  section: {width: 150 mm, height: 500 mm}
  concrete: B35
  rebar: {class: A300, rs_ser: 358 MPa, es: 198000 MPa}
  tension_bars: {area: 329 mm^2, offset: 30 mm, diameter: 12 mm}
  moment: 18.5 kN*m
  moment_long: 16.6 kN*m
  initial_moment: 6.64 kN*m
  span: 2.9 m
  deflection_limit: 14.5 mm
  scheme: cantilever_uniform
  limit_applies_to: long
  humidity: low
checks: {deflection: pass}
verdict: pass
expect:
  cracking_moment: 13.16737 kN*m
  curvature: 0.001356581 1/m
  curvature_long: 0.00114866 1/m
  deflection: 2.852211 mm
  deflection_long: 2.415057 mm
---
name: deflection-branches-06
kind: frp.deflection
input:
  section: {width: 250 mm, height: 300 mm}
  concrete: B25
  rebar: {class: A500, rs: 411 MPa, rsw: 244 MPa, rs_ser: 406 MPa}
  tension_bars: {bars: 8Ø12, offset: 55 mm}
  moment: 47.7 kN*m
  moment_long: 23.8 kN*m
  frp: {modulus: 61700 MPa, thickness: 1.2 mm, width: 57.2 mm}
  initial_moment: 23.8 kN*m
  span: 3.18 m
  deflection_limit: 15.9 mm
  scheme: cantilever_uniform
checks: {deflection: fail}
verdict: fail
expect:
  cracking_moment: 6.646491 kN*m
  curvature: 0.01112415 1/m
  curvature_long: 0.006048042 1/m
  deflection: 28.12296 mm
  deflection_long: 15.29005 mm
