# Three structures of one plant in Yakutia: a pile, a strengthened floor beam and a hammer foundation.
format: 1
project:
  title: Реконструкция ремонтно-механического завода
  designation: 2026-014-КР
  organisation: ООО «Пример»
  stage: П
  date: 2026-12-01
  signatures: [{role: Разраб.}, {role: Пров.}, {}, {role: Н. контр.}, {role: ГИП}]
documents:
  - id: pile
    title: Свая С-1 административно-бытового корпуса
    designation: 2026-014-КР.РР1
    calculations:
      - kind: permafrost.pile
        input:
          structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
          site: {ground_temperature: -2.5 degC, thaw_depth: 2.1 m}
          climate: {air_amplitude: 30 K, station: Якутск}
          soils:
            ИГЭ-1: {soil: sandy_loam, name: ИГЭ-1 супесь, moisture: 0.24, dry_density: 1550 kg/m^3,
                    plastic_limit: 0.16, plasticity_index: 0.05, liquidity_index: 0.7}
            ИГЭ-2: {soil: loam, name: ИГЭ-2 суглинок, moisture: 0.28, dry_density: 1450 kg/m^3,
                    plastic_limit: 0.18, plasticity_index: 0.12, liquidity_index: 0.4}
            ИГЭ-3: {soil: sand_fine, name: ИГЭ-3 песок мелкий, moisture: 0.22, dry_density: 1600 kg/m^3}
          layers:
            - {soil: ИГЭ-1, bottom: 1.4 m}
            - {soil: ИГЭ-2, bottom: 5.2 m}
            - {soil: ИГЭ-3, bottom: 15 m}
          pile: {installation: bored_grouted, side: 0.3 m, depth: 10 m, hole_diameter: 0.5 m, grout: sand, spacing: 1.5 m}
          load: {compression: 1050 kN, holding: 60 kN}

  - id: beam
    title: Усиление балки Б-2 перекрытия механического цеха
    designation: 2026-014-КР.РР2
    calculations:
      - kind: frp.flexure
        input:
          section: {width: 250 mm, height: 600 mm, flange_width: 600 mm, flange_thickness: 80 mm}
          concrete: B20
          rebar: A400
          tension_bars: {area: 1964 mm^2, offset: 55 mm}
          compression_bars: {area: 226 mm^2, offset: 35 mm}
          frp: {fibre: carbon, form: fabric, strength: 3600 MPa, modulus: 230000 MPa,
                thickness: 0.294 mm, plies: 2, width: 250 mm}
          exposure: interior
          moment: 405 kN*m
          initial_moment: 150 kN*m
          moment_without_frp: 290 kN*m

  - id: hammer
    title: Фундамент Фо-1 ковочного молота кузнечного цеха
    designation: 2026-014-КР.РР3
    calculations:
      - kind: machines.hammer
        input:
          process: forging
          falling_weight: 2 тс
          action: double
          drop_height: 1.2 м
          steam_pressure: 70 тс/м²
          piston_area: 0.11 м²
          anvil_weight: 30 тс
          anvil_area: 3.2 м²
          pad: {species: oak, thickness: 0.4 м}
          eccentricities: [0.3 м]
          under_anvil_thickness: 1.5 м
          min_under_anvil_thickness: 1.5 м
          ground: {soil: loam, liquidity_index: 0.35, deformation_modulus: 1800 тс/м²,
                   conventional_resistance: 24 тс/м², unit_weight: 1.8 тс/м³}
          base: {length: 5.4 м, width: 4.2 м, depth: 2.9 м}
          installation:
            parts:
              - {name: блок, length: 5.4 м, width: 4.2 м, height: 2.9 м, level: 1.45 м, unit_weight: 2.4 тс/м³}
              - {name: приямок, length: 2.2 м, width: 1.8 м, height: 1.4 м, offset_x: 0.3 м, level: 2.2 м,
                 unit_weight: 2.4 тс/м³, void: true}
              - {name: шабот, length: 2 м, width: 1.6 м, height: 1.2 м, offset_x: 0.3 м, level: 2.5 м, weight: 30 тс}
              - {name: станина, offset_x: -0.4 м, level: 4.6 м, weight: 18 тс}
