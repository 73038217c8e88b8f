height: 3.8 m
head_height: 2.2 m
embedment: 12 m
slab_length: 6 m
pipe:
  diameter: 1220 mm
  thickness: 12 mm
  clear_gap: 1580 mm
  yield_resistance: 295 MPa
  fill: reinforced_concrete
  concrete: {eb: 30000 MPa, rb: 13 MPa}
  rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
water_table: 1 m
layers:
- {soil: sand_medium, thickness: 5.6 m, unit_weight: 17.8 kN/m^3, friction_angle: 35 deg, cohesion: 1 kPa,
  unit_weight_design: 17.5 kN/m^3, friction_angle_design: 32 deg, void_ratio: 0.68, subgrade_coefficient: 4700 kN/m^4}
- {soil: sand_gravelly, thickness: 3.4 m, unit_weight: 18.3 kN/m^3, friction_angle: 38 deg,
  unit_weight_design: 18 kN/m^3, friction_angle_design: 34 deg, void_ratio: 0.62, subgrade_coefficient: 13000 kN/m^4}
- {soil: sandy_loam, thickness: 9 m, unit_weight: 21.9 kN/m^3, friction_angle: 30 deg, cohesion: 21 kPa,
  unit_weight_design: 21.7 kN/m^3, friction_angle_design: 26 deg, cohesion_design: 14 kPa,
  aquiclude: true, subgrade_coefficient: 4000 kN/m^4}
combinations:
- {limit_state: uls, axial_force: 357 kN/m, shear: 24 kN/m, moment: -155 kN*m/m}
- {limit_state: uls, axial_force: 310 kN/m, shear: 46 kN/m, moment: -90 kN*m/m}
- {limit_state: sls, axial_force: 270 kN/m, shear: 34 kN/m, moment: -75 kN*m/m}
