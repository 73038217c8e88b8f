# SNiP II-И.10-65, Appendix 1Е, item 2: the coefficient of earth pressure at rest. One value is printed for all sands.
values: {sand_gravelly: 0.4, sand_coarse: 0.4, sand_medium: 0.4, sand_fine: 0.4, sand_silty: 0.4, loam: 0.5, clay: 0.7}
