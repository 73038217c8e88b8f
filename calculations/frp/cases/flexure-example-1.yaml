kind: frp.flexure
origin: NIIZhB Guide, printed example 1
printed:
  ru: пример 1
  en: example 1
  errata:
  - key: compression_depth
    ru: В примере выполнено одно приближение; программа доводит решение до сходимости.
    en: The example stops after one pass of the iteration; calcnote converges.
input:
  section: {width: 300 mm, height: 800 mm}
  concrete: B25
  rebar: A400
  tension_bars: {area: 2945 mm^2, offset: 70 mm}
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 1, width: 300 mm}
  exposure: interior
  moment: 650 kN*m
expect:
  frp_design_strain: {value: 0.00957, rel: 0.005}
  k_m: {value: 0.9, rel: 0.001}
  frp_limit_stress: {value: 1033 MPa, rel: 0.005}
  relative_depth_limit: {value: 0.531, rel: 0.002}
  frp_relative_depth_limit: {value: 0.302, rel: 0.005}
  existing_capacity: {value: 636.8 kN*m, rel: 0.003}
  compression_depth: {value: 253 mm, rel: 0.01}
  frp_stress: {value: 954 MPa, rel: 0.015}
  moment_capacity: {value: 664.7 kN*m, rel: 0.003}
verdict: pass
