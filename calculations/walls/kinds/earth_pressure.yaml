back_face: # upwards; the offset grows towards the backfill
- {offset: 3 m, level: 0 m}
- {offset: 2 m, level: 4 m}
- {offset: 2 m, level: 9 m}
backfill_level: 9 m
surcharge: 20 kPa
water_back: 2 m
layers:
- {soil: sand_fine, thickness: 3.5 m, unit_weight: 18 kN/m^3, friction_angle: 30 deg}
- {soil: loam, thickness: 2.5 m, unit_weight: 19 kN/m^3, friction_angle: 20 deg, cohesion: 12 kPa}
- {soil: sand_coarse, thickness: 3 m, unit_weight: 19.5 kN/m^3, submerged_unit_weight: 10.5 kN/m^3, friction_angle: 35 deg}
