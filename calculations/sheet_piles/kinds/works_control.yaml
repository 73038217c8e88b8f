structure: road_wall
diameter: 920 mm
thickness: 12 mm
pile_length: 14 m
guide_height: 4 m
stack_rows: 2
guide_clearance: 20 mm
guide_tiers: 2
guide_tier_spacing: 3.5 m
helmet_plate_thickness: 150 mm
plan_offset: 85 mm
verticality: 0.012
underdriving: 120 mm
fanning: 0.004
declutched_piles: 0
surveyed_share: 0.25
