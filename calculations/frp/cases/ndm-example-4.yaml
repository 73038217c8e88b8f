kind: frp.flexure-ndm
origin: NIIZhB Guide, printed example 4; no initial load
printed:
  ru: пример 4
  en: example 4
  errata:
  - key: existing_capacity
    ru: Напечатанное значение больше даже момента при прямоугольной эпюре напряжений, 640 кН·м.
    en: The printed value exceeds even that of the rectangular stress block, 640 kN·m.
  - ru: Пример не учитывает момент при наклейке 500 кН·м; с ним предельный момент равен 786 кН·м.
    en: The example ignores the 500 kN·m at bonding; with it the capacity is 786 kN·m.
input:
  section: {width: 300 mm, height: 700 mm}
  concrete: {class: B30, rb: 17.1 MPa, eb: 32609 MPa}
  rebar: A400
  tension_bars: {area: 3054 mm^2, offset: 50 mm}
  compression_bars: {area: 942 mm^2, offset: 30 mm}
  frp: {fibre: carbon, form: laminate, strength: 3100 MPa, modulus: 170000 MPa, thickness: 1.4 mm, plies: 1, width: 250 mm}
  exposure: exterior
  moment: 750 kN*m
  concrete_limit_strain: 0.0034
expect:
  existing_capacity: {value: 649 kN*m, rel: 0.025}
  moment_capacity: {value: 817 kN*m, rel: 0.01}
  steel_strain: {value: 0.00519, rel: 0.025}
  frp_strain: {value: 0.00585, rel: 0.025}
  frp_stress: {value: 995 MPa, rel: 0.025}
verdict: pass
