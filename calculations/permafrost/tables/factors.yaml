# SP 25.13330.2012, short lists: clauses В.3, В.4 and 12.13, Tables 7.2, Б.1 (degC), Б.6 (J/(kg*K)) and Г.2.
# `reliability` is from SP 22.13330.2011, 5.7.2; `hard_frozen_below` (degC) from GOST 25100.
surface:
  values: {concrete: 1.0, timber: 1.0, oiled_timber: 0.9, steel: 0.7}
  cells:
  - id: steel
    provenance: recalled
    at:
    - [steel]
    ru: Значение $gamma_af$ для стали в доступном тексте выпало; принято 0,7.
    en: The value of $gamma_af$ for steel is dropped from the available text; 0.7 is taken.
shear:
  values: {none: 1.0, antifreeze: 0.7, icy: 0.9, both: 0.6}
  cells:
  - id: icy
    provenance: recalled
    at:
    - [icy]
    ru: Значение $gamma_sh$ для льдистых грунтов выпало; принято 0,9, что согласуется с напечатанным 0,6 для двух
      условий вместе.
    en: The value of $gamma_sh$ for icy soil is dropped; 0.9 is taken, which agrees with the printed 0.6 for both
      conditions.
  - id: none
    provenance: derived
    at:
    - [none]
    ru: Значение $gamma_sh$ для прочих случаев выпало; принято 1.
    en: The value of $gamma_sh$ for other cases is dropped; 1 is taken.
reliability:
  values: {I: 1.2, II: 1.15, III: 1.1}
bridge_traffic:
  values: {rail: 1.35, rail_horizontal: 1.5, road: 1.5, road_horizontal: 1.75, standing: 1.0}
  cells:
  - id: standing
    provenance: derived
    at:
    - [standing]
    ru: Обозначение для неподвижной нагрузки неразборчиво; повышение сопротивлений не учитывается.
    en: The symbol for standing traffic is illegible; no short-term increase is taken.
freezing_point:
  values: {coarse: -0.1, sand_gravelly: -0.1, sand_coarse: -0.1, sand_medium: -0.1, sand_fine: -0.1, sand_silty: -0.15,
    sandy_loam: -0.15, loam: -0.2, clay: -0.25}
  cells:
  - id: coarse
    provenance: derived
    at:
    - [coarse]
    ru: Строки для крупнообломочных грунтов нет; принято значение для песков.
    en: There is no row for coarse soil; the value for sands is taken.
hard_frozen_below:
  values: {coarse: 0, sand_gravelly: -0.1, sand_coarse: -0.1, sand_medium: -0.1, sand_fine: -0.3, sand_silty: -0.3,
    sandy_loam: -0.6, loam: -1.0, clay: -1.5}
skeleton_heat_capacity:
  values: {sand: 750, sandy_loam: 850, loam_clay: 950}
peat_heat_capacity:
  values: {lowland: 1920, highland: 1680}
thaw_factor:
  values: {open: 1.0, outer_paved: 1.2, outer: 1.0, inner: 0.8, pier_2_4m: 1.3, pier_4m: 1.5, pier_columns: 1.2,
    abutment: 1.0, abutment_sand: 1.2}
  cells:
  - id: open
    provenance: derived
    at:
    - [open]
    ru: Строки для площадки без теплового влияния сооружения нет; принято 1.
    en: There is no row for a site without thermal influence; 1 is taken.
freeze_factor:
  values: {open: 1.0, pier_2_4m: 1.2, pier_4m: 1.3, pier_columns: 1.1, abutment: 1.0, abutment_sand: 1.2}
  cells:
  - id: open
    provenance: derived
    at:
    - [open]
    ru: Строки для площадки без теплового влияния сооружения нет; принято 1.
    en: There is no row for a site without thermal influence; 1 is taken.
