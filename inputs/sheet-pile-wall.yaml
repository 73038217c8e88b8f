# A road wall of tubular sheet piles, from the earth pressure to the choice of the hammer.
# The wall's calculation finds the embedment and the length of the piles, and the later ones take them from there.
format: 1
project:
  title: Реконструкция автомобильной дороги на участке км 42 — км 47
  designation: 2026-031-ТКР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data:
  труба: {diameter: 920 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, lock_mass: 35.1 kg/m}
  высота: 5 m
  поперечник:
    slope_height: 1.5 m
    traffic: {lanes: 2, formation_width: 12 m}
    water_table: 4 m
    layers:
      - {name: ИГЭ-1, soil: sand_fine, thickness: 4 m, subgrade_coefficient: 5000 kN/m^4,
         unit_weight: 18.5 kN/m^3, friction_angle: 32 deg, cohesion: 2 kPa,
         unit_weight_design: 18.2 kN/m^3, friction_angle_design: 29 deg, cohesion_design: 1 kPa}
      - {name: ИГЭ-2, soil: sand_medium, thickness: 3.5 m, subgrade_coefficient: 7000 kN/m^4, void_ratio: 0.6,
         unit_weight: 19.6 kN/m^3, friction_angle: 36 deg, cohesion: 1 kPa,
         unit_weight_design: 19.4 kN/m^3, friction_angle_design: 33 deg}
      - {name: ИГЭ-3, soil: loam, thickness: 14 m, subgrade_coefficient: 5500 kN/m^4, aquiclude: true,
         unit_weight: 19.9 kN/m^3, friction_angle: 22 deg, cohesion: 30 kPa,
         unit_weight_design: 19.7 kN/m^3, friction_angle_design: 19 deg, cohesion_design: 20 kPa}
documents:
  - id: wall
    title: Подпорная стенка ПС-1 из трубчатого сварного шпунта
    designation: 2026-031-ТКР.РР1
    calculations:
      - id: wall
        kind: sheet-piles.road-wall
        input:
          "<<": $data.поперечник
          height: $data.высота
          pipe: $data.труба

      - kind: sheet-piles.overall-stability
        input:
          "<<": $data.поперечник
          height: $data.высота
          structure: road_wall
          embedment: $result.wall.embedment

      - kind: sheet-piles.lock
        input: {lock_number: 2, weld: {leg: 12 mm, resistance: 240 MPa}}

      - kind: sheet-piles.detailing
        input:
          structure: road_wall
          height: $data.высота
          pile_length: $result.wall.pile_length
          pipe_origin: new
          splice_count: 1
          splice_end_distance: 2 m
          splice_stagger: 2.5 m
          lock_rupture_force: $result.lock.rupture_force
          lock_free_length: 3.5 m
          cap_joint_spacing: 17.6 m
          coating_life: 20 year
          backfill_permeability: 2 m/day
          backfill_compaction: 0.98
          drain_pipe_diameter: 250 mm
          drain_pipe_length: 44 m
          drain_pipe_slope: 0.0025

      - kind: sheet-piles.hammer
        input:
          pipe: $data.труба
          pile_length: $result.wall.pile_length
          embedment: $result.wall.embedment
          lock_length: 10.5 m
          helmet_mass: 1.1 t
          layers:
            - {name: ИГЭ-1, soil: sand_fine, thickness: 4 m}
            - {name: ИГЭ-2, soil: sand_medium, thickness: 3.5 m}
            - {name: ИГЭ-3, soil: loam, thickness: 14 m, liquidity_index: 0.3}
          hammer: {type: tubular_diesel, mass: 9.5 t, energy: 115 kJ}
          driving_stress: 170 MPa
