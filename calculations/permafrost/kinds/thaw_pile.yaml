pile: {installation: bored_grouted, grout: cement_sand, side: 0.35 m, socket_depth: 0.8 m, hole_diameter: 0.55 m}
load: {compression: 1100 kN}
perennial_thaw_depth: 11 m
rock: {uniaxial_strength: 9 MPa}
layers:
  - {soil: sand_fine, thickness: 3 m}
  - {soil: loam, thickness: 5.5 m, liquidity_index: 0.55}
  - {soil: rock}
