# A forge shop: two hammers, the vibration that reaches the laboratory next door, and a crusher for furnace slag.
format: 1
project:
  title: Кузнечно-штамповочный цех машиностроительного завода
  designation: 2026-031-КЖ
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  units: tf
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data:
  грунт:
    soil: суглинок
    liquidity_index: 0.25
    deformation_modulus: 2400 тс/м²
    conventional_resistance: 27 тс/м²
    unit_weight: 1.85 тс/м³
  шаг_молотов: 18 м
documents:
  - id: hammers
    title: Фундаменты молотов Фо-1 и Фо-2 и колебания грунта у лабораторного корпуса
    designation: 2026-031-КЖ.РР1
    calculations:
      # The smaller hammer is worked alone; its vibration then adds to that of the larger one.
      - id: forging
        title: Фундамент Фо-1 ковочного молота
        kind: machines.hammer
        input:
          process: forging
          falling_weight: 1 тс
          action: double
          drop_height: 1 м
          steam_pressure: 70 тс/м²
          piston_area: 0.065 м²
          anvil_weight: 15 тс
          anvil_area: 2.2 м²
          pad: {species: oak, thickness: 0.3 м}
          under_anvil_thickness: 1.4 м
          min_under_anvil_thickness: 1.25 м
          ground: $data.грунт
          base: {length: 4.5 м, width: 3.6 м, depth: 2.4 м}
          installation: {weight: 112 тс}
      - id: between
        title: Колебания грунта у фундамента Фо-2 от молота на фундаменте Фо-1
        kind: machines.ground-vibration
        input:
          source_amplitude: $result.forging.amplitude
          angular_frequency: $result.forging.frequency_vertical
          source_area: 16.2 м²
          distance: $data.шаг_молотов
      - id: stamping
        title: Фундамент Фо-2 штамповочного молота
        kind: machines.hammer
        input:
          process: stamping_steel
          falling_weight: 3 тс
          action: double
          drop_height: 1.3 м
          steam_pressure: 70 тс/м²
          piston_area: 0.16 м²
          anvil_weight: 92.5 тс
          anvil_area: 5.7 м²
          pad: {species: oak, thickness: 0.6 м}
          under_anvil_thickness: 1.7 м
          min_under_anvil_thickness: 1.5 м
          neighbour_amplitudes: [$result.between.amplitude]
          ground: $data.грунт
          base: {length: 6.6 м, width: 5.4 м, depth: 3.5 м}
          installation:
            parts:
              - {name: блок, length: 6.6 м, width: 5.4 м, height: 3.5 м, level: 1.75 м, unit_weight: 2.4 тс/м³}
              - {name: приямок, length: 3.2 м, width: 2.3 м, height: 1.8 м, level: 2.6 м, unit_weight: 2.4 тс/м³, void: true}
              - {name: прокладка, length: 2.85 м, width: 2 м, height: 0.6 м, level: 2 м, weight: 2.9 тс}
              - {name: шабот со станиной, length: 2.85 м, width: 2 м, height: 2 м, level: 3.3 м, weight: 92.5 тс}
      - id: laboratory
        title: Колебания грунта у лабораторного корпуса от молота на фундаменте Фо-2
        kind: machines.ground-vibration
        input:
          source_amplitude: $result.stamping.amplitude
          angular_frequency: $result.stamping.frequency_vertical
          source_area: 35.64 м²
          distance: 60 м
          allowable_amplitude: 0.15 мм   # by the brief for the laboratory

  - id: crusher
    title: Фундамент Фо-3 щековой дробилки участка переработки шлака
    designation: 2026-031-КЖ.РР2
    calculations:
      - kind: machines.crusher
        input:
          crusher_type: щековая
          speed_rpm: 170
          foundation_height: 5.5 м
          crushers: [{force: 6 тс, level: 6.7 м}]
          ground: $data.грунт
          base: {length: 9 м, width: 5.5 м, depth: 1.2 м}   # the slab is flush with the floor, so it carries no backfill
          installation:
            parts:
              - {name: нижняя плита, length: 9 м, width: 5.5 м, height: 1.2 м, level: 0.6 м, unit_weight: 2.5 тс/м³}
              - {name: левая стена, length: 6.5 м, width: 0.9 м, height: 4.3 м, offset_y: -1.5 м, level: 3.35 м,
                 unit_weight: 2.5 тс/м³}
              - {name: правая стена, length: 6.5 м, width: 0.9 м, height: 4.3 м, offset_y: 1.5 м, level: 3.35 м,
                 unit_weight: 2.5 тс/м³}
              - {name: дробилка, length: 3.6 м, width: 3.2 м, height: 2.2 м, offset_x: 0.4 м, level: 6.6 м, weight: 75 тс}
      - kind: machines.detailing
        input:
          machine: crusher
          context: {wall_thickness: 0.9 м}
          provided: {mesh_bar_diameter: 16 мм, mesh_bar_spacing: 250 мм, slab_thickness_wall: 1.2 м}
