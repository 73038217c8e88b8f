yield_resistance: 295 MPa
head_thickness: 12 mm
lever_arm: 7 mm
weld: {leg: 8 mm, resistance: 215 MPa}
