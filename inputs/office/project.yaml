# An office's own look: its templates and logo, a change row, and its own paragraphs and drawing.
# calcnote build inputs/office/project.yaml -f pdf,html,md,tex,docx
format: 1
project:
  title: Реконструкция кузнечного цеха
  designation: 2026-014-КР.РР3
  organisation: ООО «Пример»
  stage: Р
  date: 2026-12-14
  logo: logo.svg
  templates: templates
  changes: [{number: 1, sheet: Зам., document: 41-26, date: 2026-12-14}]
documents:
  - id: forge
    title: Фундамент Фо-1 штамповочного молота
    calculations:
      - kind: machines.hammer
        before:
          - >-
            Фундамент Фо-1 расположен между осями 2 и 3 и отделён от пола и фундаментов здания сквозным швом.
            Характеристики молота приняты по заданию технологов.
          - {image: plan.svg, caption: Расположение фундамента в цехе, width: 130 mm}
        input:
          process: stamping_steel
          falling_weight: 3 тс
          velocity: 7,1 м/с
          anvil_weight: 92,5 тс
          anvil_area: 5,7 м²
          pad: {thickness: 600 mm}
          ground: {soil: clay, liquidity_index: 0.2, deformation_modulus: 26 MPa, design_resistance: 550 kPa}
          base: {length: 5.6 m, width: 4.6 m}
          installation: {weight: 2370 kN}
        after: Амплитуду колебаний фундамента следует измерить при пробном пуске молота.
