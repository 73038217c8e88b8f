kind: sheet-piles.vertical-capacity
origin: printed example, В6
printed:
  ru: п. В6, свая устоя
  en: В6, pile of the abutment
  errata:
  - key: pile_load
    ru: Пример не учитывает вес стальной трубы, и здесь задан тот же вес сваи; с трубой нагрузка равна 1610 кН, и условие также выполняется.
    en: The example leaves out the weight of the steel tube, and the same pile weight is given here; with the tube the load is 1610 kN, which still passes.
input:
  pipe: {diameter: 1220 mm, thickness: 12 mm, clear_gap: 1580 mm, fill: reinforced_concrete}
  tip: open_filled
  height: 3.8 m
  embedment: 11.8 m
  axial_force: 384.4 kN/m
  pile_count: 7
  pile_weight: 28.7 kN/m
  layers:
  - {thickness: 5.6 m, soil: sand_medium}
  - {thickness: 3.4 m, soil: sand_gravelly}
  - {thickness: 1.1 m, soil: sandy_loam, liquidity_index: 0}
  - {thickness: 6 m, soil: sandy_loam, liquidity_index: 0}
expect:
  tip_resistance: {value: 1525 kPa, rel: 0.005}
  bearing_capacity: {value: 2810 kN, rel: 0.005}
  allowable_load: {value: 1703 kN, rel: 0.005}
  pile_load: {value: 1569 kN, rel: 0.005}
verdict: pass
