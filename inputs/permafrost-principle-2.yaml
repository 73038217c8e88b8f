# A heated workshop on warm permafrost that is let thaw (principle II): the thaw bowl sets the settlement of
# a middle and an outer column, and the tilt between them.
format: 1
project:
  title: Ремонтная мастерская на оттаивающем основании
  designation: 2026-031-КР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data:
  талая_толща: 5 m  # the ice-bearing sandy loam is thawed and compacted before construction
  грунты:
    ИГЭ-1: {soil: sand_medium, name: ИГЭ-1 песок средней крупности, unit_weight: 18.6 kN/m^3,
            buoyant_unit_weight: 9.9 kN/m^3, deformation_modulus: 28 MPa}
    ИГЭ-2: {soil: sandy_loam, name: ИГЭ-2 супесь, unit_weight: 19.2 kN/m^3, buoyant_unit_weight: 9.7 kN/m^3,
            deformation_modulus: 14 MPa}
    ИГЭ-3: {soil: sand_gravelly, name: ИГЭ-3 песок гравелистый, unit_weight: 19.8 kN/m^3,
            buoyant_unit_weight: 10.4 kN/m^3, thaw_coefficient: 0.005, thaw_compressibility: 0.02 1/MPa}
    ИГЭ-4: {soil: coarse, name: ИГЭ-4 галечниковый грунт, unit_weight: 21 kN/m^3,
            buoyant_unit_weight: 11.2 kN/m^3, thaw_coefficient: 0.003, thaw_compressibility: 0.012 1/MPa}
  скважина:
    - {soil: ИГЭ-1, bottom: 3.4 m}
    - {soil: ИГЭ-2, bottom: 5 m}
    - {soil: ИГЭ-3, bottom: 9.5 m}
    - {soil: ИГЭ-4, bottom: 25 m}
documents:
  - id: workshop-base
    title: Оттаивание и деформации основания мастерской
    designation: 2026-031-КР.РР1
    calculations:
      - id: bowl
        kind: permafrost.thaw-depth
        input:
          structure: {width: 18 m, length: 36 m, indoor_temperature: 16 degC, floor_resistance: 2.1 m^2*K/W,
                      service_life: 50 year}
          site: {permafrost_top: $data.талая_толща, freezing_point: -0.1 degC, conductivity_thawed: 1.7 W/(m*K),
                 latent_heat: 98 MJ/m^3}
          limits: {perennial_thaw_depth: 25 m}  # the depth of the survey
      - id: settlement
        kind: permafrost.thaw-settlement
        input:
          footing: {width: 2.4 m, length: 3 m, depth: 2.4 m}
          pressure: 230 kPa
          perennial_thaw_depth: $result.bowl.thaw_depth_centre
          site: {permafrost_top: $data.талая_толща, groundwater_depth: 4 m}
          soils: $data.грунты
          layers: $data.скважина
          strength: {friction_angle: 33 deg, cohesion: 1 kPa, unit_weight: 14 kN/m^3, gamma_c1: 1.4, gamma_c2: 1}
          tilt:
            distance: 9 m
            edges:
              - {perennial_thaw_depth: $result.bowl.thaw_depth_centre}
              - {perennial_thaw_depth: $result.bowl.thaw_depth_edge, pressure: 190 kPa}
          limits: {settlement: 150 mm, tilt: 0.004}
  - id: workshop-monitoring
    title: Программа геотехнического мониторинга мастерской
    designation: 2026-031-КР.РР2
    calculations:
      - kind: permafrost.monitoring
        input:
          scheme: thaw_in_service
          foundation: {type: footing, count: 21, depth: 2.4 m}
          compressible_depth: 18.5 m  # from the base to the bottom of the thaw bowl
          duration: 10 year
          thermal_boreholes: {count: 4, depth: 20 m}
          water_boreholes: {count: 2, depth: 8 m}
