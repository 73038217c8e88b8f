kind: frp.detailing
origin: NIIZhB Guide, printed figure of clause P1.4
printed:
  ru: пункт П1.4
  en: clause П1.4
  errata:
  - ru: Указанные 450 мм поняты как выпуск внутреннего слоя за точку нулевого момента.
    en: The printed 450 mm is read as the extension of the inner layer past the zero-moment point.
input: {concrete: B30, plies: 3, continuous: true}
expect:
  inner_layer_extension: {value: 450 mm, rel: 0.001}
verdict: pass
