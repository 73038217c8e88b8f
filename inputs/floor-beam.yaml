# A floor beam of 6 m span, strengthened with carbon fabric for a heavier live load.
# The first calculation chooses the fabric, and the later ones take its plies and width from there.
#
# Loads on the beam, kN/m      characteristic   design
#   permanent                       19            21
#   live, after strengthening       23            28      of which long-term: 8 characteristic
# The fabric is bonded under the permanent load. Every moment is q l²/8, and the shear q l/2.
# For strength the whole load is taken as long-term, on the safe side.
format: 1
project:
  title: Реконструкция административного здания под торговый центр
  designation: 2026-052-КР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
data: # the note cites these names
  бетон: B25 # the class that the survey found
  балка:
    section: {width: 250 mm, height: 500 mm, flange_width: 1000 mm, flange_thickness: 80 mm}
    concrete: $data.бетон
    tension_bars: {bars: 4Ø20, offset: 45 mm}
  ткань: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa, thickness: 0.167 mm}
  условия: {exposure: interior, load_duration: long}
  опора:
    stirrups: {rebar: A240, bars: 2Ø8, spacing: 200 mm}
    wraps: {scheme: u, spacing: 180 mm}
    shear: 147 kN
  эксплуатация: {moment: 189 kN*m, moment_long: 121.5 kN*m, initial_moment: 85.5 kN*m, precracked: true}
documents:
  - id: beam
    title: Усиление балки перекрытия Б-1
    designation: 2026-052-КР.РР1
    calculations:
      - id: flexure
        kind: frp.flexure-sizing
        title: Нормальное сечение в середине пролёта
        input:
          "<<": [$data.балка, $data.условия]
          rebar: A400
          frp: $data.ткань
          widths: [100 mm, 200 mm, 250 mm]
          max_plies: 2
          moment: 220.5 kN*m
          initial_moment: 85.5 kN*m
          moment_without_frp: 139.5 kN*m

      - kind: frp.shear
        title: Наклонные сечения на поперечную силу
        input:
          "<<": [$data.балка, $data.условия, $data.опора]
          frp: {"<<": $data.ткань, width: 100 mm}
          dead_load: 21 kN/m
          live_load: 28 kN/m

      - kind: frp.inclined-moment
        title: Наклонное сечение на момент и анкеровка арматуры
        input:
          "<<": [$data.балка, $data.условия, $data.опора]
          rebar: A400
          frp: {"<<": $data.ткань, width: 100 mm}
          load: 49 kN/m
          support_length: 250 mm
          welded_bars: {count: 6, diameter: 8 mm}

      - kind: frp.cracks
        title: Раскрытие трещин
        input:
          "<<": [$data.балка, $data.эксплуатация]
          rebar: A400
          frp: &bonded
            "<<": $data.ткань
            plies: $result.flexure.plies
            width: $result.flexure.width

      - kind: frp.deflection
        title: Прогиб
        input:
          "<<": [$data.балка, $data.эксплуатация]
          rebar: A400
          frp: *bonded
          span: 6 m
          deflection_limit: 30 mm
          limit_applies_to: long

      - kind: frp.detailing
        title: Анкеровка и конструирование ФАС
        input:
          concrete: $data.бетон
          plies: $result.flexure.plies
          zone_length: 4.4 m
          anchorage: 200 mm
          anchor_wrap_spacing: 1.6 m
          corner_radius: 20 mm
          bonded_area: 0.96 m^2
