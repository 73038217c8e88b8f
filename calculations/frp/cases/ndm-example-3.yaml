kind: frp.flexure-ndm
origin: NIIZhB Guide, printed example 3
printed:
  ru: пример 3
  en: example 3
  errata:
  - key: existing_capacity
    ru: Напечатанное значение больше даже момента при прямоугольной эпюре напряжений, 638 кН·м.
    en: The printed value exceeds even that of the rectangular stress block, 638 kN·m.
input:
  section: {width: 300 mm, height: 800 mm}
  concrete: B25
  rebar: A400
  tension_bars: {area: 2945 mm^2, offset: 70 mm}
  frp: {fibre: carbon, form: fabric, strength: 1400 MPa, modulus: 120000 MPa, thickness: 0.175 mm, plies: 1, width: 300 mm}
  exposure: interior
  moment: 650 kN*m
  concrete_limit_strain: 0.0034
expect:
  existing_capacity: {value: 644 kN*m, rel: 0.025}
  moment_capacity: {value: 658 kN*m, rel: 0.012}
  compression_depth: {value: 296.2 mm, rel: 0.015}
  steel_strain: {value: 0.00503, rel: 0.025}
  frp_strain: {value: 0.00584, rel: 0.025}
  frp_stress: {value: 701 MPa, rel: 0.025}
verdict: pass
