kind: frp.flexure-sizing
origin: NIIZhB Guide, printed example 2, choice of width
printed:
  ru: пример 2, подбор ширины
  en: example 2, choice of the width
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: B30
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  exposure: exterior
  moment: 750 kN*m
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm}
  initial_moment: 500 kN*m
  widths: [100 mm, 200 mm, 250 mm]
  max_plies: 1
  require_crushing: true
expect:
  plies: {value: 1, rel: 0.001}
  width: {value: 250 mm, rel: 0.001}
  frp_area: {value: 350 mm^2, rel: 0.001}
verdict: pass
