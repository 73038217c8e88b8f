# A cantilever wall of a lock's lower approach, from construction through service to repair.
# The heel and the settlement take their forces from the calculation of the whole wall.
format: 1
project:
  title: Судоходный шлюз. Подпорная стена нижнего подходного канала
  designation: 2026-047-ГР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data:
  засыпка:
    - {soil: песок средней крупности, thickness: 3.5 м, unit_weight: 18 кН/м³, submerged_unit_weight: 10 кН/м³, friction_angle: 33°}
    - {soil: песок гравелистый, thickness: 5.5 м, unit_weight: 19 кН/м³, submerged_unit_weight: 10.5 кН/м³, friction_angle: 36°}
  # The strengths and the factors are the designer's; these are illustrations, not values of a code.
  железобетон:
    structure_class: III
    material: железобетон
    compressive_strength: 180 кгс/см²
    tensile_strength: 16 кгс/см²
    steel_yield: 3000 кгс/см²
    safety_factor: 1.7
    tension_safety_factor: 3
    cover: 80 мм
documents:
  - id: lock-approach-wall
    title: Расчёт устойчивости, прочности и осадки стены СП-1
    designation: 2026-047-ГР.РР1
    calculations:
      - id: wall
        title: Устойчивость стены и давление на основание
        kind: walls.retaining-wall
        input:
          structure_class: III
          material: железобетон
          length: 25 м
          front_face:
            - {offset: 0 м, level: 0 м}
            - {offset: 0 м, level: 1 м}
            - {offset: 2 м, level: 1 м}
            - {offset: 2 м, level: 9 м}
          back_face:
            - {offset: 7 м, level: 0 м}
            - {offset: 7 м, level: 1 м}
            - {offset: 3.2 м, level: 1 м}
            - {offset: 2.5 м, level: 9 м}
          slab: {toe_length: 2 м, heel_length: 3.8 м, thickness: 1 м}
          backfill_level: 9 м
          layers: $data.засыпка
          front_soil: {level: 1.8 м, unit_weight: 19 кН/м³, submerged_unit_weight: 10.5 кН/м³, friction_angle: 36°}
          foundation:
            soil: суглинок
            unit_weight: 20 кН/м³
            submerged_unit_weight: 10.2 кН/м³
            friction_angle: 23°
            cohesion: 28 кПа
            consolidation_coefficient: 2e7 см²/год
            allowable_pressure: 280 кПа
          combinations:
            - {name: строительство, surcharge: 20 кПа}
            - name: эксплуатация
              water_back: 5.5 м
              water_front: 5 м
              surcharge: 20 кПа
              surcharge_over_heel: нет
              loads: [{name: швартовное усилие, horizontal: 12 кН/м, offset: 2.25 м, level: 9.4 м}]
            - {name: ремонт, type: особое, water_back: 5 м, water_front: 1.8 м, surcharge: 10 кПа}
      - id: stem
        title: Прочность стенки в заделке при эксплуатации
        kind: walls.section
        input:
          "<<": $data.железобетон
          steel_area: 40.2 см²/м
          front_face: [{offset: 0 м, level: 0 м}, {offset: 0 м, level: 8 м}]
          back_face: [{offset: 1.2 м, level: 0 м}, {offset: 0.5 м, level: 8 м}]
          backfill_level: 8 м
          layers: $data.засыпка
          water_back: 4.5 м
          water_front: 4 м
          surcharge: 20 кПа
          surcharge_over_heel: нет
          loads: [{name: швартовное усилие, horizontal: 12 кН/м, offset: 0.25 м, level: 8.4 м}]
      - id: heel
        title: Прочность тыловой консоли при эксплуатации
        kind: walls.section
        input:
          "<<": $data.железобетон
          steel_area: 49.1 см²/м
          thickness: 1 м
          moment: $result.wall.c2_heel_moment
          shear: $result.wall.c2_heel_shear
      - id: settlement
        title: Осадка и крен к концу строительства
        kind: walls.settlement
        input:
          width: 7 м
          pressure_toe: $result.wall.c1_pressure_toe
          pressure_heel: $result.wall.c1_pressure_heel
          natural_pressure: 34 кПа
          back_surcharge: 130 кПа
          back_surcharge_width: 12 м
          allowable_settlement: 100 мм
          allowable_tilt: 0.004
          layers:
            - {soil: суглинок, thickness: 20 м, unit_weight: 10.2 кН/м³, deformation_modulus: 26 МПа}
