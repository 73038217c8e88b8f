kind: frp.flexure
origin: NIIZhB Guide, printed example 2, with its printed initial strain
printed:
  ru: пример 2
  en: example 2
  errata:
  - key: compression_depth
    ru: В примере выполнено одно приближение; программа доводит решение до сходимости.
    en: The example stops after one pass of the iteration; calcnote converges.
  - key: moment_capacity
    ru: В примере найдено напряжение в ФАС 1021 МПа, а в момент подставлено 1071 МПа.
    en: The example finds 1021 MPa in the FRP, then takes the moment with 1071 MPa.
  - ru: Начальная деформация задана как в примере, 0,00117; по его же уравнению получается 0,00157, и тогда предельный
      момент равен 822 кН·м.
    en: The initial strain is given as printed, 0.00117; the example's own equation gives 0.00157, and then the capacity
      is 822 kN·m.
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: B30
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
  exposure: exterior
  moment: 750 kN*m
  initial_strain: 0.00117
expect:
  frp_design_strength: {value: 2395 MPa, rel: 0.002}
  k_m: {value: 0.447, rel: 0.003}
  frp_limit_stress: {value: 1071 MPa, rel: 0.002}
  frp_relative_depth_limit: {value: 0.339, rel: 0.003}
  existing_depth: {value: 147 mm, rel: 0.002}
  existing_capacity: {value: 639.5 kN*m, rel: 0.002}
  compression_depth: {value: 221 mm, rel: 0.015}
  frp_stress: {value: 1021 MPa, rel: 0.03}
  moment_capacity: {value: 833 kN*m, rel: 0.012}
verdict: pass
