pipe: {diameter: 1020 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa, lock_mass: 38.8 kg/m}
moment: 1500 kN*m/m
axial_force: 300 kN/m
shear: 420 kN/m
