kind: frp.shear
origin: NIIZhB Guide, printed example 5; the projection is printed, the rest is computed
printed:
  ru: пример 5, наиболее опасное сечение
  en: example 5, the worst section
  computed: [concrete_shear, shear_demand, shear_capacity, strut_capacity]
input:
  section: {width: 200 mm, height: 400 mm}
  concrete: B25
  tension_bars: {offset: 30 mm}
  stirrups: {rebar: A240, area: 101 mm^2, spacing: 150 mm}
  frp: {fibre: carbon, form: fabric, strength: 2400 MPa, modulus: 115000 MPa, thickness: 0.167 mm, plies: 1, width: 100 mm}
  exposure: interior
  wraps: {scheme: u, spacing: 150 mm}
  shear: 154 kN
  dead_load: 20 kN/m
  live_load: 36 kN/m
expect:
  projection: {value: 1065 mm, rel: 0.002}
  concrete_shear: {value: 40.481 kN, rel: 0.005}
  shear_demand: {value: 113.52 kN, rel: 0.005}
  shear_capacity: {value: 131.11 kN, rel: 0.005}
  strut_capacity: {value: 321.9 kN, rel: 0.005}
verdict: pass
