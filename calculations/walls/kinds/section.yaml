structure_class: 3
material: reinforced_concrete
# The strengths and the factors are the designer's: these are illustrations, not values of a code.
compressive_strength: 180 kgf/cm^2
tensile_strength: 16 kgf/cm^2
safety_factor: 1.7
tension_safety_factor: 3.0
cover: 70 mm
steel_yield: 3000 kgf/cm^2
steel_area: 24.5 cm^2/m
front_face: # of the part above the section
- {offset: 0 m, level: 0 m}
- {offset: 0 m, level: 6.2 m}
back_face:
- {offset: 0.8 m, level: 0 m}
- {offset: 0.4 m, level: 6.2 m}
backfill_level: 6.2 m
layers:
- {soil: sand_medium, thickness: 3 m, unit_weight: 18 kN/m^3, friction_angle: 32 deg}
- {soil: sand_coarse, thickness: 3.2 m, unit_weight: 19 kN/m^3, submerged_unit_weight: 10.5 kN/m^3, friction_angle: 35 deg}
surcharge: 20 kPa
surcharge_over_heel: false
water_back: 2.7 m
water_front: 2.2 m
