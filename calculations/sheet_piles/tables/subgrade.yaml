# ODM 218.2.090-2017, Table В3: the lower bound of the subgrade coefficient K, kN/m^4, by the row of the table.
values:
  1: 2000 # to 4000: soft-plastic clayey soils, plastic sandy loam, silty sand (e = 0.6-0.8), loose sand
  2: 4000 # to 6000: stiff and semi-hard loam and clay, fine (e = 0.6-0.75) and medium (e = 0.55-0.7) sand
  3: 6000 # to 10000: hard loam and clay, coarse sand (e = 0.55-0.7)
  4: 10000 # to 20000: gravelly sand (e = 0.55-0.7), gravel, pebble
