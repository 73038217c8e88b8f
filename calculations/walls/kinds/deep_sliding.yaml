structure_class: 3
width: 7 m
axial_force: 850 kN/m
eccentricity: 0.4 m
shear: 210 kN/m
back_overburden: 120 kPa
front_overburden: 20 kPa
water_back: 3 m
water_front: 2 m
layers: # submerged unit weights
- {soil: sand_fine, thickness: 3 m, unit_weight: 10 kN/m^3, friction_angle: 28 deg, cohesion: 2 kPa}
- {soil: loam, thickness: 9 m, unit_weight: 9.5 kN/m^3, friction_angle: 19 deg, cohesion: 25 kPa}
