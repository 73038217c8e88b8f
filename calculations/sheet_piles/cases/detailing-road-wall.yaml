kind: sheet-piles.detailing
origin: computed independently from the formulas
input: {structure: road_wall, height: 6.7 m, pile_length: 23 m, splice_count: 2, splice_spacing: 8 m, splice_end_distance: 3 m, splice_stagger: 2.5 m, pipe_origin: used, lock_free_length: 5 m, cap_joint_spacing: 18 m, drain_pipe_diameter: 200 mm, drain_pipe_slope: 0.003, weep_spacing: 2.5 m, backfill_permeability: 1 m/day, backfill_compaction: 0.95, coating_life: 20 year, water_head: 0.3 m}
expect:
  checks_made: {value: 14, abs: 0}
  checks_failed: {value: 0, abs: 0}
verdict: pass
