# A house in Yakutsk on piles over a ventilated crawl space (principle I). Each calculation passes its results on.
format: 1
project:
  title: Жилой дом на свайном фундаменте с вентилируемым подпольем
  designation: 2026-031-КР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data:
  здание: {width: 14 m, length: 48 m}
  климат:
    summer_temperature: 12.5 degC
    summer_duration: 155 day
    winter_temperature: -26 degC
    winter_duration: 210 day
    snow_depth: 0.2 m
    snow_density: 180 kg/m^3
  грунты:
    ИГЭ-1: {soil: loam, name: ИГЭ-1 суглинок, moisture: 0.28, dry_density: 1450 kg/m^3, plastic_limit: 0.18,
            plasticity_index: 0.12, liquidity_index: 0.4, subgrade_factor: 12000 kN/m^4, thawed_soil: clayey}
    ИГЭ-2: {soil: sand_fine, name: ИГЭ-2 песок мелкий, moisture: 0.22, dry_density: 1600 kg/m^3}
  скважина:
    - {soil: ИГЭ-1, bottom: 5.2 m}
    - {soil: ИГЭ-2, bottom: 16 m}
  свая: {side: 0.35 m, depth: 10 m}
documents:
  - id: house
    title: Свайное основание жилого дома
    designation: 2026-031-КР.РР1
    calculations:
      - id: season
        title: Сезонное оттаивание и температура грунта
        kind: permafrost.seasonal-depth
        input:
          soils: $data.грунты
          layer: {soil: ИГЭ-1}
          climate: $data.климат
          location: outer

      - id: soil
        title: Теплофизические характеристики грунта сезонного слоя
        kind: permafrost.soil-properties
        input:
          soils: $data.грунты
          layer: {soil: ИГЭ-1}
          temperature: $result.season.ground_temperature

      - id: crawl
        title: Вентилируемое подполье
        kind: permafrost.crawl-space
        input:
          structure:
            "<<": $data.здание
            spacing_ratio: 3.5
            indoor_temperature: 20 degC
            floor_resistance: 4.5 m^2*K/W
            top_temperature: -4 degC
          crawl_space:
            height: 1.5 m
            losses: [contraction, louvre, expansion]
            plinth_area: 180 m^2
            plinth_resistance: 0.35 m^2*K/W
            vent_area: 6 m^2
            pipes: [{length: 90 m, resistance: 1.8 m*K/W, temperature: 80 degC, operating_time: 255 day}]
          climate: {mean_air_temperature: -9.6 degC, wind_speed: 2 m/s, winter_duration: 210 day}
          site:
            conductivity_frozen: $result.soil.conductivity_frozen
            conductivity_thawed: $result.soil.conductivity_thawed

      - id: pile
        title: Свая С-1 под наружной стеной
        kind: permafrost.pile
        input:
          structure:
            "<<": $data.здание
            type: building
            position: edge
            top_temperature: $result.crawl.top_temperature
          site:
            ground_temperature: $result.season.ground_temperature
            thaw_depth: $result.season.normative_thaw_depth
          climate: {air_amplitude: 30.5 K, station: Якутск}
          soils: $data.грунты
          layers: $data.скважина
          pile:
            "<<": $data.свая
            installation: bored_grouted
            hole_diameter: 0.55 m
            grout: sand
            spacing: 1.8 m
          load: {compression: 1100 kN, holding: 400 kN}

      - id: heave
        title: Незагруженная свая в первую зиму строительства
        kind: permafrost.frost-heave
        input:
          principle: I
          seasonal_depth: $result.pile.thaw_depth
          foundation: {perimeter: 1.4 m, depth: $result.pile.depth}
          soils: $data.грунты
          layers:  # adfreeze tested at the temperatures of the first winter
            - {soil: ИГЭ-1, bottom: 5.2 m, adfreeze_resistance: 60 kPa}
            - {soil: ИГЭ-2, bottom: 16 m, adfreeze_resistance: 110 kPa}
          load: {holding: 35 kN}

      - id: lateral
        title: Свая С-1 при ветровой нагрузке
        kind: permafrost.pile-lateral
        input:
          ground: hard
          thaw_depth: $result.pile.thaw_depth
          soils: $data.грунты
          layers: $data.скважина
          pile:
            "<<": $data.свая
            stiffness: 37500 kN*m^2
            free_length: 1.5 m
            head: fixed
          load: {shear: 18 kN, axial_force: $result.pile.design_load}
          limits: {displacement: 10 mm, moment: 70 kN*m}
