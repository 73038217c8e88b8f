width: 7 m
pressure_toe: 190 kPa
pressure_heel: 110 kPa
natural_pressure: 25 kPa
back_surcharge: 100 kPa
back_surcharge_width: 30 m
allowable_settlement: 100 mm
allowable_tilt: 0.004
layers: # submerged unit weights
- {soil: sand_fine, thickness: 4 m, unit_weight: 10 kN/m^3, deformation_modulus: 22 MPa}
- {soil: loam, thickness: 5 m, unit_weight: 9.5 kN/m^3, deformation_modulus: 14 MPa}
- {soil: sand_medium, thickness: 6 m, unit_weight: 10 kN/m^3, deformation_modulus: 30 MPa}
