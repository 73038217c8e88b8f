# The 24 piles of a building in Yakutia. Each takes its load from one table and its borehole from another,
# and gets the least depth that passes.
format: 1
project:
  title: Общежитие на 120 мест
  designation: 2026-021-КР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
data:
  скважины: {file: boreholes.xlsx, group_by: Скважина, columns: {soil: ИГЭ, bottom: Подошва слоя}}
  грунты:
    ИГЭ-1: {soil: супесь, name: ИГЭ-1 супесь, moisture: 24 %, dry_density: 1550 кг/м³,
            plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7}
    ИГЭ-2: {soil: суглинок, name: ИГЭ-2 суглинок, moisture: 28 %, dry_density: 1450 кг/м³,
            plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
    ИГЭ-3: {soil: песок мелкий, name: ИГЭ-3 песок мелкий, moisture: 22 %, dry_density: 1600 кг/м³}
documents:
  - id: "{Марка}"
    title: Свая {Марка} в осях {Оси}
    designation: 2026-021-КР.РР-{Марка}
    for_each: piles.csv
    calculations:
      - kind: permafrost.pile
        find: {key: pile.depth, from: 6 м, to: 14 м, step: 1 м}
        input:
          structure: {type: building, width: 12 м, length: 42 м, position: $row.Положение, top_temperature: -3.5 °С}
          site: {ground_temperature: -2.5 °С, thaw_depth: 2.1 м}
          climate: {air_amplitude: 30 °С, station: Якутск}
          soils: $data.грунты
          layers: $data.скважины($row.Скважина)
          pile: {installation: bored_grouted, side: 0.3 м, hole_diameter: 0.5 м, grout: sand}
          load: {compression: $row.Нагрузка, holding: 60 кН}
