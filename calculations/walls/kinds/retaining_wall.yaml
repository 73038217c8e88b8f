structure_class: 3
material: reinforced_concrete
front_face: # from the toe up to the crest
- {offset: 0 m, level: 0 m}
- {offset: 0 m, level: 0.8 m}
- {offset: 1.8 m, level: 0.8 m}
- {offset: 1.8 m, level: 7 m}
back_face: # from the heel up to the crest
- {offset: 5.6 m, level: 0 m}
- {offset: 5.6 m, level: 0.8 m}
- {offset: 2.6 m, level: 0.8 m}
- {offset: 2.2 m, level: 7 m}
backfill_level: 7 m
layers:
- {soil: sand_medium, thickness: 3 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 32 deg}
- {soil: sand_coarse, thickness: 4 m, unit_weight: 19 kN/m^3, submerged_unit_weight: 10.5 kN/m^3, friction_angle: 35 deg}
front_soil: {level: 1.6 m, unit_weight: 18 kN/m^3, submerged_unit_weight: 10 kN/m^3, friction_angle: 32 deg}
foundation:
  soil: sand_medium
  unit_weight: 19 kN/m^3
  submerged_unit_weight: 10.5 kN/m^3
  friction_angle: 34 deg
  cohesion: 2 kPa
  allowable_pressure: 200 kPa
slab: {toe_length: 1.8 m, heel_length: 3 m, thickness: 0.8 m}
combinations:
- {name: эксплуатация, water_back: 3.5 m, water_front: 3 m, surcharge: 20 kPa}
- {name: сработка уровня, type: special, water_back: 4.5 m, water_front: 2.2 m, surcharge: 20 kPa, surcharge_over_heel: false}
