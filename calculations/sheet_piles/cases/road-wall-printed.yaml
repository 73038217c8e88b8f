kind: sheet-piles.road-wall
origin: printed example, В6; layer thicknesses, water level, void ratios, slope ratio and traffic load are back-figured from Tables В5, В6; the active forces are the sums of the printed reactions
printed:
  ru: п. В6, дорожная подпорная стенка
  en: В6, road retaining wall
  computed: [active_force, active_force_sls, fixed_length_sls]
  errata:
  - ru: Рисунок с частью исходных данных утрачен; они подобраны по таблицам В5 и В6, поэтому совпадение отчасти является подгонкой.
    en: The figure with part of the input is lost; it is back-figured from Tables В5 and В6, so the match is partly a fit.
  - key: top_displacement
    ru: Перемещение получено по подобранным исходным данным и на 1,5 мм больше напечатанного.
    en: The displacement follows from back-figured input, and is 1.5 mm above the print.
input:
  height: 6.7 m
  embedment: 16.3 m
  slope_height: 3.3 m
  slope_ratio: 1.5
  surcharge: 23 kPa
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 170 mm, yield_resistance: 295 MPa}
  retained: {type: cut, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa}
  water_table: 3.8 m
  layers:
  - {thickness: 3.8 m, unit_weight: 18.2 kN/m^3, unit_weight_design: 20 kN/m^3, friction_angle: 23.2 deg, friction_angle_design: 20.2 deg, cohesion: 26.2 kPa, cohesion_design: 17.5 kPa, subgrade_coefficient: 6000 kN/m^4}
  - {thickness: 4 m, unit_weight: 18.8 kN/m^3, unit_weight_design: 18.7 kN/m^3, friction_angle: 17 deg, friction_angle_design: 16 deg, cohesion: 15 kPa, cohesion_design: 14 kPa, subgrade_coefficient: 2560 kN/m^4, void_ratio: 0.88}
  - {thickness: 1.2 m, unit_weight: 18.6 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 18 deg, friction_angle_design: 17 deg, cohesion: 33 kPa, cohesion_design: 32 kPa, subgrade_coefficient: 4680 kN/m^4, void_ratio: 0.9}
  - {thickness: 11 m, unit_weight: 18.7 kN/m^3, unit_weight_design: 18.6 kN/m^3, friction_angle: 19 deg, friction_angle_design: 18 deg, cohesion: 36 kPa, cohesion_design: 36 kPa, subgrade_coefficient: 5720 kN/m^4, aquiclude: true}
  mesh: coarse
expect:
  bending_stiffness: {value: 514 MN*m^2/m, rel: 0.005}
  moment_capacity: {value: 1798 kN*m/m, rel: 0.005}
  limit_load_first: {value: -12.0 kN/m, rel: 0.03}
  limit_load_last: {value: 449.0 kN/m, rel: 0.01}
  toe_reaction: {value: 12.8 kN/m, rel: 0.04}
  active_force: {value: 224.5 kN/m, rel: 0.015}
  active_force_sls: {value: 103.8 kN/m, rel: 0.02}
  steps_uls: {value: 5, rel: 0.001}
  fixed_length_uls: {value: 8.15 m, rel: 0.005}
  fixed_length_sls: {value: 16.3 m, rel: 0.005}
  top_displacement: {value: 33 mm, rel: 0.06}
verdict: pass
