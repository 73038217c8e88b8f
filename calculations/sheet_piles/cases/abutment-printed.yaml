kind: sheet-piles.abutment
origin: printed example, В6; head height, water level, void ratios and the absence of slab traffic are back-figured from Table В9
printed:
  ru: п. В6, устой моста
  en: В6, bridge abutment
  errata:
  - ru: Рисунок с частью исходных данных утрачен; они подобраны по таблице В9, поэтому совпадение отчасти является подгонкой.
    en: The figure with part of the input is lost; it is back-figured from Table В9, so the match is partly a fit.
  - key: limit_load_last
    ru: В нижних узлах таблицы В9 давление от веса грунта примерно на 9 кПа больше, чем по формуле (В5); на результат это не влияет.
    en: The lowest nodes of Table В9 hold about 9 kPa more overburden than formula (В5) gives; the result is unaffected.
input:
  mesh: coarse
  height: 3.8 m
  head_height: 2.2 m
  embedment: 11.8 m
  pipe:
    diameter: 1220 mm
    thickness: 12 mm
    clear_gap: 1580 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 13 MPa}
    rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
  water_table: 0 m
  combinations:
  - {limit_state: uls, axial_force: 356.7 kN/m, shear: 24.0 kN/m, moment: -154.6 kN*m/m, slab_traffic: false}
  - {limit_state: sls, axial_force: 270.0 kN/m, shear: 18.4 kN/m, moment: -119.2 kN*m/m, slab_traffic: false}
  layers:
  - {thickness: 5.6 m, unit_weight: 17.8 kN/m^3, unit_weight_design: 17.5 kN/m^3, friction_angle: 35 deg, friction_angle_design: 32 deg, cohesion: 1 kPa, cohesion_design: 1 kPa, subgrade_coefficient: 4667 kN/m^4, void_ratio: 0.79}
  - {thickness: 3.4 m, unit_weight: 17.3 kN/m^3, unit_weight_design: 17 kN/m^3, friction_angle: 38 deg, friction_angle_design: 31 deg, cohesion: 0 kPa, cohesion_design: 0 kPa, subgrade_coefficient: 13300 kN/m^4, void_ratio: 0.8}
  - {thickness: 1.1 m, unit_weight: 22.1 kN/m^3, unit_weight_design: 21.9 kN/m^3, friction_angle: 30 deg, friction_angle_design: 26 deg, cohesion: 21 kPa, cohesion_design: 14 kPa, subgrade_coefficient: 4000 kN/m^4, aquiclude: true}
  - {thickness: 6 m, unit_weight: 21.9 kN/m^3, unit_weight_design: 21.7 kN/m^3, friction_angle: 33 deg, friction_angle_design: 33 deg, cohesion: 21 kPa, cohesion_design: 14 kPa, subgrade_coefficient: 4000 kN/m^4, aquiclude: true}
expect:
  bending_stiffness: {value: 1732 MN*m^2/m, rel: 0.005}
  moment_capacity: {value: 2196 kN*m/m, rel: 0.01}
  limit_load_first: {value: -23.1 kN/m, rel: 0.03}
  limit_load_last: {value: 769.4 kN/m, rel: 0.05}
  toe_reaction: {value: -50.1 kN/m, rel: 0.02}
  steps_uls: {value: 4, rel: 0.001}
  fixed_length_uls: {value: 8.3 m, rel: 0.01}
  top_displacement: {value: 13 mm, rel: 0.04}
verdict: pass
