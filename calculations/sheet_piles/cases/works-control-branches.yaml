# Random inputs that between them reach every formula, table, rule and limit of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: works-control-branches-01
kind: sheet-piles.works-control
input: {structure: abutment_combined, diameter: 630 mm, thickness: 10 mm, pile_length: 13 m, guide_height: 7 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, verticality: 0.022, underdriving: 200 mm, fanning: 0.008, declutched_piles: 0,
  surveyed_share: 0.2, lock_repair_length: 0.55 m, guide_tier_spacing: 3.3 m, helmet_lug_height: 55 mm, helmet_lug_count: 5,
  helmet_catcher_height: 165 mm, concrete_drop_height: 6 m, roller_distance: 2.4 m, plan_offset: 60 mm, measured_set: 8
    mm, measured_amplitude: 6 mm, helmet_plate_thickness: 120 mm, pilot_hole_diameter: 670 mm, grab_size: 730 mm, airlift_lift: 5
    m, stack_rows: 2, guide_tiers: 2, guide_frame: true, plan_offset_limit: 60 mm}
checks: {verticality: fail, underdriving: pass, fanning: pass, declutched_piles: pass, surveyed_share: pass, lock_repair_length: fail,
  guide_tier_spacing: pass, helmet_lug_height: pass, helmet_lug_count: pass, helmet_catcher_height: pass, concrete_drop_height: pass,
  roller_distance: fail, plan_offset: pass, helmet_plate_thickness: pass, pilot_hole_diameter: fail, grab_size: fail,
  airlift_lift: pass, stack_rows: pass, guide_tiers: pass, measured_set: pass, measured_amplitude: pass}
verdict: fail
expect: {checks_made: 21.0, checks_failed: 5.0}
---
name: works-control-branches-02
kind: sheet-piles.works-control
input: {structure: abutment_separate, diameter: 720 mm, thickness: 10 mm, pile_length: 10 m, guide_height: 4 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, fanning: 0.008, declutched_piles: 1, surveyed_share: 0.16, lock_template_length: 2.2
    m, guide_clearance: 30 mm, helmet_lug_count: 3, helmet_catcher_height: 120 mm, roller_distance: 3.3 m, plan_offset: 140
    mm, measured_set: 9 mm, measured_amplitude: 7 mm, helmet_plate_thickness: 70 mm, grab_size: 310 mm, airlift_lift: 7
    m, stack_rows: 3, guide_tiers: 2, plan_offset_limit: 60 mm}
checks: {fanning: pass, declutched_piles: fail, surveyed_share: fail, lock_template_length: pass, guide_clearance: pass,
  helmet_lug_count: fail, helmet_catcher_height: fail, roller_distance: pass, plan_offset: fail, helmet_plate_thickness: fail,
  grab_size: pass, airlift_lift: fail, stack_rows: fail, guide_tiers: pass}
verdict: fail
expect: {checks_made: 14.0, checks_failed: 8.0}
---
name: works-control-branches-03
kind: sheet-piles.works-control
input: {structure: abutment_combined, diameter: 630 mm, thickness: 10 mm, pile_length: 12 m, guide_height: 5 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, verticality: 0.016, underdriving: 275 mm, surveyed_share: 0.2, lock_repair_length: 0.4
    m, guide_clearance: 10 mm, guide_tier_spacing: 2.4 m, helmet_lug_height: 40 mm, helmet_lug_count: 5, helmet_catcher_height: 150
    mm, concrete_drop_height: 6.6 m, roller_distance: 3 m, plan_offset: 160 mm, measured_set: 10 mm, helmet_plate_thickness: 200
    mm}
checks: {verticality: pass, underdriving: fail, surveyed_share: pass, lock_repair_length: pass, guide_clearance: pass,
  guide_tier_spacing: fail, helmet_lug_height: fail, helmet_lug_count: pass, helmet_catcher_height: pass, concrete_drop_height: fail,
  roller_distance: pass, plan_offset: fail, helmet_plate_thickness: pass, measured_set: fail}
verdict: fail
expect: {checks_made: 14.0, checks_failed: 6.0}
---
name: works-control-branches-04
kind: sheet-piles.works-control
input: {structure: abutment_combined, diameter: 720 mm, thickness: 10 mm, pile_length: 9 m, guide_height: 7 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, verticality: 0.016, underdriving: 200 mm, fanning: 0.01, lock_template_length: 1.6
    m, guide_clearance: 33 mm, helmet_lug_height: 50 mm, helmet_catcher_height: 120 mm, concrete_drop_height: 6 m, roller_distance: 3
    m, plan_offset: 180 mm, measured_set: 7 mm, measured_amplitude: 8 mm, helmet_plate_thickness: 110 mm, pilot_hole_diameter: 430
    mm, airlift_lift: 3 m, stack_rows: 2}
checks: {verticality: pass, underdriving: pass, fanning: pass, lock_template_length: fail, guide_clearance: fail, helmet_lug_height: pass,
  helmet_catcher_height: fail, concrete_drop_height: pass, roller_distance: pass, plan_offset: fail, helmet_plate_thickness: pass,
  pilot_hole_diameter: pass, airlift_lift: pass, stack_rows: pass, measured_set: pass, measured_amplitude: fail}
verdict: fail
expect: {checks_made: 16.0, checks_failed: 5.0}
---
name: works-control-branches-05
kind: sheet-piles.works-control
input: {structure: road_wall, diameter: 1220 mm, thickness: 10 mm, pile_length: 11 m, guide_height: 8 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, verticality: 0.022, underdriving: 275 mm, fanning: 0.011, declutched_piles: 1,
  surveyed_share: 0.2, guide_clearance: 10 mm, guide_tier_spacing: 3 m, helmet_lug_count: 5, concrete_drop_height: 4.8
    m, roller_distance: 2.4 m, plan_offset: 170 mm, measured_set: 9 mm, measured_amplitude: 4 mm, pilot_hole_diameter: 730
    mm, airlift_lift: 4 m, stack_rows: 4, guide_tiers: 1}
checks: {verticality: fail, underdriving: fail, fanning: fail, declutched_piles: fail, surveyed_share: pass, guide_clearance: pass,
  guide_tier_spacing: pass, helmet_lug_count: pass, concrete_drop_height: pass, roller_distance: fail, plan_offset: fail,
  pilot_hole_diameter: pass, airlift_lift: pass, stack_rows: fail, guide_tiers: pass}
verdict: fail
expect: {checks_made: 15.0, checks_failed: 7.0}
---
name: works-control-branches-06
kind: sheet-piles.works-control
input: {structure: abutment_combined, diameter: 530 mm, thickness: 10 mm, pile_length: 14 m, guide_height: 4 m, design_set: 8
    mm, design_amplitude: 6 mm, airlift_depth: 10 m, verticality: 0.02, underdriving: 275 mm, surveyed_share: 0.2, lock_template_length: 2.2
    m, lock_repair_length: 0.55 m, guide_clearance: 33 mm, helmet_catcher_height: 120 mm, plan_offset: 50 mm, measured_set: 7
    mm, helmet_plate_thickness: 110 mm, pilot_hole_diameter: 710 mm, airlift_lift: 6 m, stack_rows: 2, guide_tiers: 1,
  guide_frame: true, plan_offset_limit: 60 mm}
checks: {verticality: pass, underdriving: fail, surveyed_share: pass, lock_template_length: pass, lock_repair_length: fail,
  guide_clearance: fail, helmet_catcher_height: fail, plan_offset: pass, helmet_plate_thickness: pass, pilot_hole_diameter: fail,
  airlift_lift: fail, stack_rows: pass, guide_tiers: fail, measured_set: pass}
verdict: fail
expect: {checks_made: 14.0, checks_failed: 7.0}
