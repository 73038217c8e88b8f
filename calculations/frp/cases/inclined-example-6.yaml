kind: frp.inclined-moment
origin: NIIZhB Guide, printed example 6; frp_moment, moment_capacity and the verdict are corrected
printed:
  ru: пример 6
  en: example 6
  computed: [frp_moment]
  errata:
  - key: moment_capacity
    printed: 70.5 kN*m
    ru: Момент хомутов ФАС взят с плечом 0,778 м вместо проекции 0,685 м; после исправления прочности не хватает на
      0,5 %.
    en: The moment of the wraps is taken with 0.778 m for the projection of 0.685 m; put right, the section fails by
      0.5 %.
input:
  section: {width: 200 mm, height: 400 mm}
  concrete: B15
  rebar: A400
  tension_bars: {area: 982 mm^2, offset: 40 mm, diameter: 25 mm}
  compression_bars: {offset: 35 mm}
  stirrups: {rebar: A240, area: 101 mm^2, spacing: 150 mm}
  welded_bars: {count: 6, diameter: 8 mm}
  support_length: 280 mm
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 1, width: 100 mm}
  exposure: interior
  wraps: {scheme: u, spacing: 150 mm}
  shear: 104.5 kN
  load: 38 kN/m
expect:
  anchorage_length: {value: 1175 mm, rel: 0.01}
  weld_force: {value: 30.24 kN, rel: 0.002}
  bar_force: {value: 110.3 kN, rel: 0.008}
  lever_arm: {value: 327.5 mm, rel: 0.002}
  bar_moment: {value: 36.1 kN*m, rel: 0.006}
  projection: {value: 685 mm, rel: 0.002}
  stirrup_moment: {value: 26.9 kN*m, rel: 0.003}
  moment_demand: {value: 69.8 kN*m, rel: 0.002}
  existing_capacity: {value: 63 kN*m, rel: 0.005}
  k_v: {value: 0.236, rel: 0.005}
  frp_stress: {value: 271 MPa, rel: 0.005}
  frp_shear: {value: 19.3 kN, rel: 0.005}
  frp_moment: {value: 6.6128 kN*m, rel: 0.005}
  moment_capacity: {value: 69.476 kN*m, rel: 0.005}
verdict: fail
