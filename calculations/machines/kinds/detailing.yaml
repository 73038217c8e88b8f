machine: moulding
context: {capacity: 10 tf, volume: 120 m^3}
provided:
  top_mesh_count: 3
  top_mesh_cell: 100 mm
  top_mesh_bar_diameter: 12 mm
  top_mesh_cover: 40 mm
  top_mesh_spacing: 120 mm
  bottom_mesh_cell: 200 mm
  bottom_mesh_bar_diameter: 16 mm
  side_bar_diameter: 16 mm
  side_bar_spacing: 200 mm
  pad_edge_distance: 60 mm
  pad_panel_thickness: 150 mm
  rubber_hardness: 40
