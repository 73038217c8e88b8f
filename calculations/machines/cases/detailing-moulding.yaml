kind: machines.detailing
origin: model-computed
input:
  machine: moulding
  context: {capacity: 10 tf, volume: 120 m^3}
  provided: {top_mesh_count: 3, top_mesh_cell: 100 mm, top_mesh_bar_diameter: 12 mm, top_mesh_spacing: 120 mm, bottom_mesh_bar_diameter: 16 mm,
    wall_vertical_bar_diameter: 14 mm, side_bar_diameter: 16 mm, side_bar_spacing: 200 mm, pad_edge_distance: 60 mm, rubber_hardness: 40}
expect:
  checks_run: {value: 10, abs: 0.001}
  checks_failed: {value: 0, abs: 0.001}
verdict: pass
