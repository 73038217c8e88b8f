# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: detailing-branches-01
kind: machines.detailing
input:
  machine: moulding
  context: {capacity: 20 tf, volume: 50 m^3}
  provided: {top_mesh_count: 3, top_mesh_cell: 100 mm, top_mesh_bar_diameter: 10 mm, top_mesh_cover: 27 mm, top_mesh_spacing: 150
      mm, bottom_mesh_cell: 180 mm, bottom_mesh_bar_diameter: 12 mm, wall_vertical_bar_diameter: 16 mm, wall_horizontal_bar_diameter: 9
      mm, wall_horizontal_bar_spacing: 360 mm, wall_tie_bar_diameter: 10 mm, wall_tie_bar_spacing: 800 mm, side_bar_diameter: 16
      mm, side_bar_spacing: 200 mm, joint_depth: 1.35 m, frame_out_of_true: 0.09 mm, pad_bolt_spacing: 0.9 m, pad_edge_distance: 70
      mm, pad_panel_thickness: 90 mm, rubber_hardness: 30}
checks: {top_mesh_count: pass, top_mesh_cell: pass, top_mesh_bar_diameter: pass, top_mesh_cover: fail, top_mesh_spacing: pass,
  bottom_mesh_cell: pass, bottom_mesh_bar_diameter: pass, wall_vertical_bar_diameter: pass, wall_horizontal_bar_diameter: fail,
  wall_horizontal_bar_spacing: fail, wall_tie_bar_diameter: pass, wall_tie_bar_spacing: pass, side_bar_diameter: pass,
  side_bar_spacing: pass, joint_depth: fail, frame_out_of_true: pass, pad_bolt_spacing: pass, pad_edge_distance: pass,
  pad_panel_thickness: fail, rubber_hardness: pass}
verdict: fail
expect: {checks_run: 20.0, checks_failed: 5.0}
---
name: detailing-branches-02
kind: machines.detailing
input:
  machine: drop_yard
  context: {plan_size: 5 m}
  provided: {slab_top_mesh_count: 3, slab_top_bar_diameter: 12 mm, slab_bottom_mesh_count: 2, slab_bottom_bar_diameter: 14
      mm, slab_bottom_cell: 400 mm, enclosure_wall_thickness: 0.3 m, enclosure_steel_percent: 1.5, cylinder_height: 4.5
      m, box_depth: 2.25 m, oak_layer_thickness: 800 mm, chip_layer_thickness: 110 mm, chip_sheet_thickness: 20
      mm, lining_plate_thickness: 70 mm, lining_timber_size: 150 mm, wall_inclination: 10 deg, inclined_wall_height: 2.25
      m}
checks: {slab_top_mesh_count: pass, slab_top_bar_diameter: pass, slab_bottom_mesh_count: pass, slab_bottom_bar_diameter: fail,
  slab_bottom_cell: pass, enclosure_wall_thickness: pass, enclosure_steel_percent: pass, cylinder_height: pass,
  box_depth: fail, oak_layer_thickness: pass, chip_layer_thickness: fail, chip_sheet_thickness: pass, lining_plate_thickness: pass,
  lining_timber_size: pass, wall_inclination: pass, inclined_wall_height: fail}
verdict: fail
expect: {checks_run: 16.0, checks_failed: 4.0}
---
name: detailing-branches-03
kind: machines.detailing
input:
  machine: crusher
  context: {column_size: 0.8 m, wall_thickness: 1 m}
  provided: {mesh_bar_diameter: 14 mm, mesh_bar_spacing: 250 mm, slab_thickness_frame: 0.8 m, slab_thickness_wall: 0.84
      m}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: pass, slab_thickness_frame: pass, slab_thickness_wall: pass}
verdict: pass
expect: {checks_run: 4.0, checks_failed: 0.0}
---
name: detailing-branches-04
kind: machines.detailing
input:
  machine: precast
  provided: {mesh_bar_diameter: 14 mm, mesh_bar_spacing: 270 mm, floor_board_thickness: 35 mm}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: fail, floor_board_thickness: pass}
verdict: fail
expect: {checks_run: 3.0, checks_failed: 1.0}
---
name: detailing-branches-05
kind: machines.detailing
input:
  machine: moulding
  context: {capacity: 15 tf, volume: 120 m^3}
  provided: {top_mesh_count: 4, top_mesh_cell: 110 mm, top_mesh_bar_diameter: 9 mm, top_mesh_cover: 30 mm, top_mesh_spacing: 110
      mm, bottom_mesh_cell: 200 mm, bottom_mesh_bar_diameter: 12 mm, wall_vertical_bar_diameter: 19 mm, wall_horizontal_bar_diameter: 12
      mm, wall_horizontal_bar_spacing: 440 mm, wall_tie_bar_diameter: 9 mm, wall_tie_bar_spacing: 720 mm, side_bar_diameter: 16
      mm, side_bar_spacing: 220 mm, joint_depth: 1.5 m, frame_out_of_true: 0.11 mm, pad_bolt_spacing: 0.9 m, pad_panel_thickness: 140
      mm, rubber_hardness: 49.5}
checks: {top_mesh_count: pass, top_mesh_cell: fail, top_mesh_bar_diameter: fail, top_mesh_cover: pass, top_mesh_spacing: pass,
  bottom_mesh_cell: pass, bottom_mesh_bar_diameter: pass, wall_vertical_bar_diameter: pass, wall_horizontal_bar_diameter: pass,
  wall_horizontal_bar_spacing: fail, wall_tie_bar_diameter: fail, wall_tie_bar_spacing: pass, side_bar_diameter: pass,
  side_bar_spacing: fail, joint_depth: pass, frame_out_of_true: fail, pad_bolt_spacing: pass, pad_panel_thickness: pass,
  rubber_hardness: fail}
verdict: fail
expect: {checks_run: 19.0, checks_failed: 7.0}
---
name: detailing-branches-06
kind: machines.detailing
input:
  machine: mill
  provided: {mesh_bar_diameter: 14 mm, mesh_bar_spacing: 330 mm}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: fail}
verdict: fail
expect: {checks_run: 2.0, checks_failed: 1.0}
---
name: detailing-branches-07
kind: machines.detailing
input:
  machine: drop_yard
  context: {plan_size: 10 m}
  provided: {slab_top_mesh_count: 3, slab_top_bar_diameter: 17 mm, slab_bottom_bar_diameter: 14 mm, slab_bottom_cell: 440
      mm, enclosure_wall_thickness: 0.25 m, enclosure_steel_percent: 2.1, cylinder_height: 9 m, box_depth: 5 m,
    oak_layer_thickness: 720 mm, chip_layer_thickness: 100 mm, chip_sheet_thickness: 24 mm, armour_plate_thickness: 80
      mm, lining_plate_thickness: 45 mm, lining_timber_size: 135 mm, wall_inclination: 7 deg, inclined_wall_height: 5
      m}
checks: {slab_top_mesh_count: pass, slab_top_bar_diameter: pass, slab_bottom_bar_diameter: fail, slab_bottom_cell: fail,
  enclosure_wall_thickness: pass, enclosure_steel_percent: pass, cylinder_height: pass, box_depth: pass, oak_layer_thickness: pass,
  chip_layer_thickness: pass, chip_sheet_thickness: pass, armour_plate_thickness: pass, lining_plate_thickness: fail,
  lining_timber_size: fail, wall_inclination: pass, inclined_wall_height: pass}
verdict: fail
expect: {checks_run: 16.0, checks_failed: 4.0}
---
name: detailing-branches-08
kind: machines.detailing
input:
  machine: crusher
  context: {column_size: 0.8 m, wall_thickness: 1 m}
  provided: {mesh_bar_diameter: 17 mm, mesh_bar_spacing: 330 mm, slab_thickness_frame: 0.96 m, slab_thickness_wall: 0.98
      m}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: fail, slab_thickness_frame: pass, slab_thickness_wall: pass}
verdict: fail
expect: {checks_run: 4.0, checks_failed: 1.0}
---
name: detailing-branches-09
kind: machines.detailing
input:
  machine: precast
  provided: {mesh_bar_diameter: 17 mm, mesh_bar_spacing: 300 mm, floor_board_thickness: 35 mm}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: pass, floor_board_thickness: pass}
verdict: pass
expect: {checks_run: 3.0, checks_failed: 0.0}
---
name: detailing-branches-10
kind: machines.detailing
input:
  machine: crusher
  context: {column_size: 0.8 m, wall_thickness: 1 m}
  provided: {mesh_bar_diameter: 12 mm, mesh_bar_spacing: 300 mm, slab_thickness_frame: 0.72 m, slab_thickness_wall: 0.98
      m}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: fail, slab_thickness_frame: fail, slab_thickness_wall: pass}
verdict: fail
expect: {checks_run: 4.0, checks_failed: 2.0}
---
name: detailing-branches-11
kind: machines.detailing
input:
  machine: precast
  provided: {mesh_bar_diameter: 12 mm, mesh_bar_spacing: 300 mm, floor_board_thickness: 25 mm}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: fail, floor_board_thickness: pass}
verdict: fail
expect: {checks_run: 3.0, checks_failed: 1.0}
---
name: detailing-branches-12
kind: machines.detailing
input:
  machine: mill
  provided: {mesh_bar_diameter: 11 mm, mesh_bar_spacing: 270 mm}
checks: {mesh_bar_diameter: fail, mesh_bar_spacing: fail}
verdict: fail
expect: {checks_run: 2.0, checks_failed: 2.0}
---
name: detailing-branches-13
kind: machines.detailing
input:
  machine: mill
  provided: {mesh_bar_diameter: 17 mm, mesh_bar_spacing: 270 mm}
checks: {mesh_bar_diameter: pass, mesh_bar_spacing: pass}
verdict: pass
expect: {checks_run: 2.0, checks_failed: 0.0}
---
name: detailing-branches-14
kind: machines.detailing
input:
  machine: moulding
  context: {capacity: 3 tf, volume: 50 m^3}
  provided: {top_mesh_count: 4, top_mesh_cell: 90 mm, top_mesh_bar_diameter: 10 mm, top_mesh_cover: 36 mm, top_mesh_spacing: 100
      mm, bottom_mesh_cell: 220 mm, bottom_mesh_bar_diameter: 17 mm, wall_vertical_bar_diameter: 22 mm, wall_horizontal_bar_diameter: 9
      mm, wall_horizontal_bar_spacing: 400 mm, wall_tie_bar_diameter: 10 mm, wall_tie_bar_spacing: 880 mm, side_bar_diameter: 16
      mm, side_bar_spacing: 200 mm, frame_out_of_true: 0.1 mm, pad_bolt_spacing: 0.9 m, pad_edge_distance: 60 mm,
    pad_panel_thickness: 100 mm, rubber_hardness: 45}
checks: {top_mesh_count: pass, top_mesh_cell: pass, top_mesh_bar_diameter: pass, top_mesh_cover: pass, top_mesh_spacing: pass,
  bottom_mesh_cell: fail, bottom_mesh_bar_diameter: pass, wall_vertical_bar_diameter: pass, wall_horizontal_bar_diameter: fail,
  wall_horizontal_bar_spacing: fail, wall_tie_bar_diameter: pass, wall_tie_bar_spacing: fail, side_bar_diameter: pass,
  side_bar_spacing: pass, frame_out_of_true: pass, pad_bolt_spacing: pass, pad_edge_distance: pass, pad_panel_thickness: pass,
  rubber_hardness: pass}
verdict: fail
expect: {checks_run: 19.0, checks_failed: 4.0}
