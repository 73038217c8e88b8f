structure: road_wall
height: 5 m
pile_length: 14 m
pipe_origin: new
splice_count: 1
splice_end_distance: 2.5 m
splice_stagger: 2.5 m
lock_rupture_force: 3670 kN/m
lock_free_length: 3.5 m
water_head: 0.3 m
cap_joint_spacing: 18 m
coating_life: 20 year
backfill_permeability: 1.5 m/day
backfill_compaction: 0.98
drain_pipe_diameter: 250 mm
drain_pipe_length: 40 m
drain_pipe_slope: 0.0025
