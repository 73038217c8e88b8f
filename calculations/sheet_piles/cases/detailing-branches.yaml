# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: detailing-branches-01
kind: sheet-piles.detailing
input: {structure: abutment_combined, height: 4 m, pile_length: 25 m, frost_depth: 1.3 m, embankment_height: 5 m, splice_end_distance: 1
    m, splice_spacing: 3 m, splice_stagger: 2.2 m, splice_same_level_interval: 2, splice_utilisation: 0.5, splice_cover_plates: 5,
  lock_rupture_force: 1200 kN/m, cap_joint_spacing: 20 m, drain_pipe_diameter: 300 mm, drain_pipe_length: 55 m, drain_prism_slope: 0.04,
  weep_diameter: 32 mm, weep_spacing: 2.4 m, weep_height: 0.4 m, geotextile_gap: 120 mm, backfill_base_length: 1.6 m,
  seal_below_ground: 0.2 m, seal_above_water: 0.275 m, coating_life: 12 year, splice_count: 0, pipe_origin: used, short_pile_embedment: 2.2
    m, lock_free_length: 5 m, backfill_top_length: 8 m, backfill_permeability: 1.6 m/day, backfill_compaction: 0.93, locks_sealed: true}
checks: {splice_end_distance: pass, splice_spacing: pass, splice_stagger: pass, splice_same_level_interval: fail, splice_utilisation: pass,
  splice_cover_plates: pass, lock_rupture_force: fail, cap_joint_spacing: pass, drain_pipe_diameter: pass, drain_pipe_length: fail,
  drain_prism_slope: pass, weep_diameter: fail, weep_spacing: pass, weep_height: fail, geotextile_gap: pass, backfill_base_length: fail,
  seal_below_ground: fail, seal_above_water: pass, coating_life: fail, splice_count: pass, pipe_origin: fail, short_pile_embedment: pass,
  lock_free_length: fail, backfill_top_length: pass, backfill_permeability: fail, backfill_compaction: fail}
verdict: fail
expect: {checks_made: 26.0, checks_failed: 12.0}
---
name: detailing-branches-02
kind: sheet-piles.detailing
input: {structure: road_wall, height: 7 m, pile_length: 24 m, frost_depth: 1.7 m, embankment_height: 6 m, splice_cover_plates: 3,
  lock_rupture_force: 1650 kN/m, cap_joint_spacing: 22 m, drain_pipe_diameter: 300 mm, drain_pipe_length: 40 m, drain_pipe_slope: 0.0016,
  weep_diameter: 44 mm, weep_spacing: 1.6 m, weep_height: 0.4 m, geotextile_gap: 110 mm, backfill_base_length: 2 m, seal_below_ground: 0.2
    m, coating_life: 16.5 year, splice_count: 2, pipe_origin: used, short_pile_embedment: 2 m, lock_free_length: 6 m,
  backfill_top_length: 6 m, backfill_permeability: 2.8 m/day, backfill_compaction: 0.96, water_head: 0.7 m, locks_sealed: true}
checks: {splice_cover_plates: fail, lock_rupture_force: pass, cap_joint_spacing: fail, drain_pipe_diameter: pass, drain_pipe_length: pass,
  drain_pipe_slope: fail, weep_diameter: pass, weep_spacing: fail, weep_height: fail, geotextile_gap: pass, backfill_base_length: pass,
  seal_below_ground: fail, coating_life: pass, splice_count: pass, pipe_origin: pass, short_pile_embedment: pass, lock_free_length: pass,
  backfill_top_length: fail, backfill_permeability: pass, backfill_compaction: pass, water_head: pass}
verdict: fail
expect: {checks_made: 21.0, checks_failed: 7.0}
---
name: detailing-branches-03
kind: sheet-piles.detailing
input: {structure: abutment_combined, height: 4 m, pile_length: 11 m, frost_depth: 2 m, embankment_height: 7 m, splice_end_distance: 0.8
    m, splice_spacing: 3 m, splice_stagger: 1.6 m, splice_utilisation: 0.55, splice_cover_plates: 3, lock_rupture_force: 1200
    kN/m, drain_pipe_diameter: 200 mm, drain_pipe_length: 40 m, drain_pipe_slope: 0.003, drain_prism_slope: 0.032, weep_diameter: 40
    mm, weep_spacing: 2 m, backfill_base_length: 1.6 m, seal_below_ground: 0.275 m, coating_life: 15 year, splice_count: 3,
  pipe_origin: spiral, short_pile_embedment: 1.4 m, lock_free_length: 2 m, backfill_compaction: 0.96, water_head: 0.7
    m}
checks: {splice_end_distance: fail, splice_spacing: pass, splice_stagger: fail, splice_utilisation: fail, splice_cover_plates: fail,
  lock_rupture_force: fail, drain_pipe_diameter: pass, drain_pipe_length: pass, drain_pipe_slope: pass, drain_prism_slope: fail,
  weep_diameter: pass, weep_spacing: pass, backfill_base_length: fail, seal_below_ground: pass, coating_life: pass, splice_count: fail,
  pipe_origin: fail, short_pile_embedment: fail, lock_free_length: pass, backfill_compaction: fail, water_head: fail}
verdict: fail
expect: {checks_made: 21.0, checks_failed: 12.0}
---
name: detailing-branches-04
kind: sheet-piles.detailing
input: {structure: abutment_separate, height: 6 m, pile_length: 24 m, frost_depth: 1.6 m, embankment_height: 8 m, splice_end_distance: 0.8
    m, splice_same_level_interval: 3, splice_utilisation: 0.4, splice_cover_plates: 3, cap_joint_spacing: 20 m, drain_pipe_diameter: 330
    mm, drain_pipe_length: 40 m, drain_pipe_slope: 0.003, drain_prism_slope: 0.04, weep_diameter: 32 mm, weep_spacing: 3
    m, geotextile_gap: 165 mm, seal_above_water: 0.2 m, coating_life: 15 year, splice_count: 0, pipe_origin: new, backfill_top_length: 11
    m, backfill_permeability: 0.4 m/day, locks_sealed: false}
checks: {splice_end_distance: fail, splice_same_level_interval: pass, splice_utilisation: pass, splice_cover_plates: fail,
  cap_joint_spacing: pass, drain_pipe_diameter: fail, drain_pipe_length: pass, drain_pipe_slope: pass, drain_prism_slope: pass,
  weep_diameter: fail, weep_spacing: pass, geotextile_gap: fail, seal_above_water: fail, coating_life: pass, splice_count: pass,
  pipe_origin: pass, backfill_top_length: pass, backfill_permeability: fail}
verdict: fail
expect: {checks_made: 18.0, checks_failed: 7.0}
---
name: detailing-branches-05
kind: sheet-piles.detailing
input: {structure: abutment_combined, height: 7 m, pile_length: 48 m, frost_depth: 2.3 m, embankment_height: 7 m, splice_spacing: 2.4
    m, splice_stagger: 2 m, splice_same_level_interval: 4, splice_utilisation: 0.4, splice_cover_plates: 3, lock_rupture_force: 1200
    kN/m, drain_pipe_length: 40 m, drain_prism_slope: 0.04, weep_diameter: 32 mm, weep_height: 0.55 m, backfill_base_length: 1.6
    m, coating_life: 15 year, splice_count: 0, pipe_origin: spiral, short_pile_embedment: 1.1 m, lock_free_length: 6 m,
  backfill_top_length: 11 m, backfill_permeability: 2.9 m/day, water_head: 0.2 m, locks_sealed: true}
checks: {splice_spacing: fail, splice_stagger: pass, splice_same_level_interval: pass, splice_utilisation: pass, splice_cover_plates: fail,
  lock_rupture_force: fail, drain_pipe_length: pass, drain_prism_slope: pass, weep_diameter: fail, weep_height: pass,
  backfill_base_length: fail, coating_life: pass, splice_count: pass, pipe_origin: fail, short_pile_embedment: fail, lock_free_length: pass,
  backfill_top_length: pass, backfill_permeability: pass, water_head: pass}
verdict: fail
expect: {checks_made: 19.0, checks_failed: 7.0}
---
name: detailing-branches-06
kind: sheet-piles.detailing
input: {structure: abutment_separate, height: 5 m, pile_length: 24 m, frost_depth: 2 m, embankment_height: 5 m, splice_spacing: 3.3
    m, splice_same_level_interval: 4, splice_utilisation: 0.4, splice_cover_plates: 5, drain_pipe_length: 50 m, drain_pipe_slope: 0.0022,
  weep_spacing: 2.4 m, geotextile_gap: 120 mm, backfill_base_length: 2 m, coating_life: 16.5 year, splice_count: 2, pipe_origin: new,
  short_pile_embedment: 2.1 m, lock_free_length: 2 m, backfill_permeability: 2.2 m/day, water_head: 0 m, locks_sealed: true}
checks: {splice_spacing: pass, splice_same_level_interval: pass, splice_utilisation: pass, splice_cover_plates: pass,
  drain_pipe_length: pass, drain_pipe_slope: pass, weep_spacing: pass, geotextile_gap: pass, backfill_base_length: pass,
  coating_life: pass, splice_count: pass, pipe_origin: pass, short_pile_embedment: pass, lock_free_length: pass, backfill_permeability: pass,
  water_head: pass}
verdict: pass
expect: {checks_made: 16.0, checks_failed: 0.0}
