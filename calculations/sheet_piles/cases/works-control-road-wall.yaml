kind: sheet-piles.works-control
origin: computed independently from the formulas
input: {structure: road_wall, diameter: 820 mm, thickness: 13 mm, plan_offset: 120 mm, verticality: 0.012, underdriving: 100 mm, fanning: 0.005, declutched_piles: 0, helmet_plate_thickness: 120 mm, pilot_hole_diameter: 700 mm, stack_rows: 2}
expect:
  checks_made: {value: 8, abs: 0}
  checks_failed: {value: 0, abs: 0}
verdict: pass
