kind: permafrost.thaw-pile
origin: model-computed
input:
  pile: {side: 0.35 m, installation: bored_grouted, grout: cement_sand, socket_depth: 0.8 m, hole_diameter: 0.65 m}
  load: {compression: 900 kN}
  rock: {uniaxial_strength: 12 MPa}
  perennial_thaw_depth: 11 m
  layers:
  - {thickness: 3 m, soil: sand_fine}
  - {thickness: 5.5 m, soil: loam, liquidity_index: 0.55}
  - {soil: rock}
verdict: pass
expect:
  capacity: {value: 4244.5 kN, rel: 0.01}
  negative_friction_force: {value: 274.02 kN, rel: 0.01}
  gamma_p: {value: 1.0, rel: 0.01}
  allowable_load: {value: 2757.8 kN, rel: 0.01}
  max_axial_force: {value: 1174 kN, rel: 0.01}
  utilisation: {value: 0.38724, rel: 0.01}
