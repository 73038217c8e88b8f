# NIIOSP Guide, clauses 5.3-5.8, 6.3, 6.5, 7.5-7.10, 8.7, 8.9 and 9.5: numeric detailing rules.

# What the rules limit. `usual` bounds are in `unit`; `zero` admits a value of 0.
quantities:
  top_mesh_count: {symbol: n_t, unit: count, usual: [1, 8], zero: true,
    ru: число верхних сеток, en: number of top meshes}
  top_mesh_cell: {symbol: s_t, unit: mm, usual: [30, 1000],
    ru: размер ячейки верхних сеток, en: opening of the top meshes}
  top_mesh_bar_diameter: {symbol: d_t, unit: mm, usual: [4, 50],
    ru: диаметр стержней верхних сеток, en: bar diameter of the top meshes}
  top_mesh_cover: {symbol: a_t, unit: mm, usual: [5, 300],
    ru: расстояние от верхней сетки до поверхности, en: distance from the top mesh to the surface}
  top_mesh_spacing: {symbol: h_t, unit: mm, usual: [30, 1000],
    ru: расстояние между верхними сетками, en: distance between the top meshes}
  bottom_mesh_cell: {symbol: s_b, unit: mm, usual: [30, 1000],
    ru: размер ячейки нижней сетки, en: opening of the bottom mesh}
  bottom_mesh_bar_diameter: {symbol: d_b, unit: mm, usual: [4, 50],
    ru: диаметр стержней нижней сетки, en: bar diameter of the bottom mesh}
  wall_vertical_bar_diameter: {symbol: d_v, unit: mm, usual: [4, 50],
    ru: диаметр вертикальной арматуры стен, en: diameter of the vertical bars of walls}
  wall_horizontal_bar_diameter: {symbol: d_h, unit: mm, usual: [4, 50],
    ru: диаметр продольной арматуры стен, en: diameter of the horizontal bars of walls}
  wall_horizontal_bar_spacing: {symbol: s_h, unit: mm, usual: [30, 1000],
    ru: шаг продольной арматуры стен, en: spacing of the horizontal bars of walls}
  wall_tie_bar_diameter: {symbol: d_w, unit: mm, usual: [4, 50],
    ru: диаметр поперечных стержней стен, en: diameter of the ties of walls}
  wall_tie_bar_spacing: {symbol: s_w, unit: mm, usual: [50, 2000],
    ru: шаг поперечных стержней стен, en: spacing of the ties of walls}
  side_bar_diameter: {symbol: d_s, unit: mm, usual: [4, 50],
    ru: диаметр стержней боковых граней, en: bar diameter at the side faces}
  side_bar_spacing: {symbol: s_s, unit: mm, usual: [30, 1000],
    ru: шаг стержней боковых граней, en: bar spacing at the side faces}
  joint_depth: {symbol: h_j, unit: m, usual: [0.2, 12],
    ru: глубина рабочего шва от верха фундамента, en: depth of the construction joint below the top}
  frame_out_of_true: {symbol: f, unit: mm, usual: [0.005, 10], zero: true,
    ru: отклонение опорной рамы на 1 м длины, en: deviation of the supporting frame over 1 m}
  pad_bolt_spacing: {symbol: s_p, unit: m, usual: [0.1, 4],
    ru: шаг стяжных болтов щита, en: spacing of the tie bolts of a panel}
  pad_edge_distance: {symbol: a_p, unit: mm, usual: [5, 1000],
    ru: расстояние от края станины до края прокладки, en: distance from the machine frame to the edge of the pad}
  pad_panel_thickness: {symbol: t_p, unit: mm, usual: [20, 600],
    ru: толщина одного щита прокладки, en: thickness of one panel of the pad}
  rubber_hardness: {symbol: H_r, unit: number, usual: [10, 100],
    ru: твёрдость резины по ГОСТ 263-75, en: hardness of the rubber by GOST 263-75}
  mesh_bar_diameter: {symbol: d, unit: mm, usual: [4, 50],
    ru: диаметр стержней сеток, en: bar diameter of the meshes}
  mesh_bar_spacing: {symbol: s, unit: mm, usual: [30, 1000],
    ru: шаг стержней сеток, en: bar spacing of the meshes}
  floor_board_thickness: {symbol: t_f, unit: mm, usual: [5, 150],
    ru: толщина доски между полом и фундаментом, en: thickness of the board between floor and foundation}
  slab_top_mesh_count: {symbol: n_st, unit: count, usual: [1, 10], zero: true,
    ru: число верхних сеток плиты, en: number of top meshes of the slab}
  slab_top_bar_diameter: {symbol: d_st, unit: mm, usual: [4, 50],
    ru: диаметр стержней верхних сеток плиты, en: bar diameter of the top meshes of the slab}
  slab_bottom_mesh_count: {symbol: n_sb, unit: count, usual: [1, 8], zero: true,
    ru: число нижних сеток плиты, en: number of bottom meshes of the slab}
  slab_bottom_bar_diameter: {symbol: d_sb, unit: mm, usual: [4, 50],
    ru: диаметр стержней нижних сеток плиты, en: bar diameter of the bottom meshes of the slab}
  slab_bottom_cell: {symbol: s_sb, unit: mm, usual: [30, 1000],
    ru: размер ячейки нижних сеток плиты, en: opening of the bottom meshes of the slab}
  enclosure_wall_thickness: {symbol: t_e, unit: m, usual: [0.1, 2],
    ru: толщина стенок ограждения, en: thickness of the walls of the enclosure}
  enclosure_steel_percent: {symbol: mu, unit: percent, usual: [0.1, 6], zero: true,
    ru: процент армирования стенок, en: reinforcement ratio of the walls}
  cylinder_height: {symbol: h_cyl, unit: m, usual: [0.5, 20],
    ru: высота цилиндра, en: height of the cylinder}
  box_depth: {symbol: h_box, unit: m, usual: [0.5, 15],
    ru: глубина короба, en: depth of the box}
  oak_layer_thickness: {symbol: t_o, unit: mm, usual: [50, 2000],
    ru: толщина защитного слоя из дубовых щитов, en: thickness of the protective oak panels}
  chip_layer_thickness: {symbol: t_ch, unit: mm, usual: [10, 500],
    ru: толщина одного слоя стружки, en: thickness of one layer of chips}
  chip_sheet_thickness: {symbol: t_sh, unit: mm, usual: [3, 100],
    ru: толщина листов между слоями стружки, en: thickness of the sheets between the layers of chips}
  armour_plate_thickness: {symbol: t_ar, unit: mm, usual: [10, 300],
    ru: толщина броневых плит, en: thickness of the armour plates}
  lining_plate_thickness: {symbol: t_l, unit: mm, usual: [5, 200],
    ru: толщина защитных плит стенок, en: thickness of the lining plates of the walls}
  lining_timber_size: {symbol: b_l, unit: mm, usual: [40, 500],
    ru: сторона сечения брусьев под защитными плитами, en: side of the timbers under the lining}
  wall_inclination: {symbol: alpha, unit: deg, usual: [1, 30], zero: true,
    ru: наклон стенок внутрь, en: inward inclination of the walls}
  inclined_wall_height: {symbol: h_in, unit: m, usual: [0.5, 20],
    ru: высота наклонной части стенок, en: height of the inclined part of the walls}
  slab_thickness_frame: {symbol: t_fr, unit: m, usual: [0.2, 5],
    ru: толщина нижней плиты рамного фундамента, en: thickness of the bottom slab of a frame foundation}
  slab_thickness_wall: {symbol: t_wl, unit: m, usual: [0.2, 5],
    ru: толщина нижней плиты стенчатого фундамента, en: thickness of the bottom slab of a wall foundation}

# `min` and `max` are inclusive, in the quantity's unit; with `times`, they multiply that size, and `cap` bounds the product.
# `when` names a value and the bounds, in tf, m^3 or mm, between which the rule applies.
# Where the Guide gives a range, only the side that matters for safety is a limit.
rules:
  moulding:
  - {key: top_mesh_count, min: 1, when: {capacity: {'<=': 5}}, clause: '5.7', provenance: recalled}
  - {key: top_mesh_count, min: 2, when: {capacity: {'>': 5, '<=': 15}}, clause: '5.7', provenance: recalled}
  - {key: top_mesh_count, min: 3, when: {capacity: {'>': 15}}, clause: '5.7', provenance: recalled}
  - {key: top_mesh_cell, max: 100, clause: '5.7'}
  - {key: top_mesh_bar_diameter, min: 10, clause: '5.7'}
  - {key: top_mesh_cover, min: 30, clause: '5.7'}
  - {key: top_mesh_spacing, min: 100, max: 150, clause: '5.7'}
  - {key: bottom_mesh_cell, max: 200, clause: '5.7'}
  - {key: bottom_mesh_bar_diameter, min: 12, clause: '5.7'}
  - {key: wall_vertical_bar_diameter, min: 12, when: {capacity: {'<=': 15}}, clause: '5.7'}
  - {key: wall_vertical_bar_diameter, min: 16, when: {capacity: {'>': 15}}, clause: '5.7'}
  - {key: wall_horizontal_bar_diameter, min: 10, clause: '5.7'}
  - {key: wall_horizontal_bar_spacing, max: 300, when: {wall_horizontal_bar_diameter: {'<': 12}}, clause: '5.7'}
  - {key: wall_horizontal_bar_spacing, max: 400, when: {wall_horizontal_bar_diameter: {'>=': 12}}, clause: '5.7'}
  - {key: wall_tie_bar_diameter, min: 10, clause: '5.7'}
  - {key: wall_tie_bar_spacing, max: 800, clause: '5.7'}
  - {key: side_bar_diameter, min: 12, when: {volume: {'<=': 80}}, clause: '5.7'}
  - {key: side_bar_diameter, min: 16, when: {volume: {'>': 80}}, clause: '5.7'}
  - {key: side_bar_spacing, max: 200, clause: '5.7'}
  - {key: joint_depth, min: 1.5, clause: '5.4'}
  - {key: frame_out_of_true, max: 0.1, clause: '5.4'}
  - {key: pad_bolt_spacing, max: 1.0, clause: '5.8'}
  - {key: pad_edge_distance, min: 50, clause: '5.8'}
  - {key: pad_panel_thickness, min: 100, clause: '5.8'}
  - {key: rubber_hardness, min: 30, max: 45, clause: '5.3'}
  precast:
  - {key: mesh_bar_diameter, min: 12, clause: '6.3'}
  - {key: mesh_bar_spacing, max: 200, when: {mesh_bar_diameter: {'<': 14}}, clause: '6.3'}
  - {key: mesh_bar_spacing, max: 250, when: {mesh_bar_diameter: {'>=': 14, '<': 16}}, clause: '6.3', provenance: derived}
  - {key: mesh_bar_spacing, max: 300, when: {mesh_bar_diameter: {'>=': 16}}, clause: '6.3'}
  - {key: floor_board_thickness, min: 25, clause: '6.5'}
  drop_yard:
  - {key: slab_top_mesh_count, min: 3, clause: '7.5'}
  - {key: slab_top_bar_diameter, min: 12, clause: '7.5'}
  - {key: slab_bottom_mesh_count, min: 2, clause: '7.5'}
  - {key: slab_bottom_bar_diameter, min: 16, clause: '7.5'}
  - {key: slab_bottom_cell, max: 400, clause: '7.5'}
  - {key: enclosure_wall_thickness, min: 0.25, clause: '7.6'}
  - {key: enclosure_steel_percent, min: 1.5, clause: '7.6'}
  - {key: cylinder_height, max: 1.0, times: plan_size, clause: '7.6'}
  - {key: box_depth, min: 0.5, times: plan_size, cap: 4, clause: '7.6'}
  - {key: oak_layer_thickness, max: 800, clause: '7.7'}
  - {key: chip_layer_thickness, max: 100, clause: '7.7'}
  - {key: chip_sheet_thickness, min: 20, clause: '7.7'}
  - {key: armour_plate_thickness, min: 80, clause: '7.7'}
  - {key: lining_plate_thickness, min: 50, clause: '7.10', provenance: recalled}
  - {key: lining_timber_size, min: 150, clause: '7.10'}
  - {key: wall_inclination, min: 7, max: 10, clause: '7.10'}
  - {key: inclined_wall_height, min: 0.5, times: plan_size, clause: '7.10'}
  crusher:
  - {key: mesh_bar_diameter, min: 12, clause: '8.9'}
  - {key: mesh_bar_spacing, max: 200, when: {mesh_bar_diameter: {'<': 14}}, clause: '8.9'}
  - {key: mesh_bar_spacing, max: 250, when: {mesh_bar_diameter: {'>=': 14, '<': 16}}, clause: '8.9', provenance: derived}
  - {key: mesh_bar_spacing, max: 300, when: {mesh_bar_diameter: {'>=': 16}}, clause: '8.9'}
  - {key: slab_thickness_frame, min: 1.0, times: column_size, clause: '8.7'}
  - {key: slab_thickness_wall, min: 0.7, times: wall_thickness, clause: '8.7'}
  mill:
  - {key: mesh_bar_diameter, min: 12, clause: '9.5'}
  - {key: mesh_bar_spacing, max: 200, when: {mesh_bar_diameter: {'<': 14}}, clause: '9.5'}
  - {key: mesh_bar_spacing, max: 250, when: {mesh_bar_diameter: {'>=': 14, '<': 16}}, clause: '9.5', provenance: derived}
  - {key: mesh_bar_spacing, max: 300, when: {mesh_bar_diameter: {'>=': 16}}, clause: '9.5'}
