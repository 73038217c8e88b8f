structure_class: 2
width: 8 m
axial_force: 1300 kN # on 1 m of wall, unless `length` is given
moment: 520 kN*m
shear: 300 kN
front_overburden: 25 kPa
foundation: {soil: sand_medium, unit_weight: 10 kN/m^3, friction_angle: 33 deg, cohesion: 2 kPa, allowable_pressure: 300 kPa}
