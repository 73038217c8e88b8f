site: {thaw_depth: 1.2 m}
limits: {thaw_depth: 0.7 m}
fill: {soil: sand_medium, thaw_depth: 2.4 m, thickness: 1.6 m, berm_width: 3.5 m, slope: 2}
