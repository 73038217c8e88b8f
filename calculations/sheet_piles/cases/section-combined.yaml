kind: sheet-piles.section
origin: computed independently from the formulas
input:
  pipe: {diameter: 1020 mm, thickness: 12 mm, clear_gap: 180 mm, yield_resistance: 295 MPa}
  moment: 1500 kN*m/m
  axial_force: 300 kN/m
  shear: 420 kN/m
expect:
  pipe_area: {value: 348 cm^2, rel: 0.01}
  pipe_inertia: {value: 441200 cm^4, rel: 0.01}
  pipe_modulus: {value: 8667 cm^3, rel: 0.01}
  reduced_area: {value: 348 cm^2, rel: 0.01}
  reduced_inertia: {value: 441200 cm^4, rel: 0.01}
  area: {value: 290 cm^2/m, rel: 0.01}
  inertia: {value: 367600 cm^4/m, rel: 0.01}
  modulus: {value: 7223 cm^3/m, rel: 0.01}
  bending_stiffness: {value: 757.3 MN*m^2/m, rel: 0.01}
  moment_capacity: {value: 2131 kN*m/m, rel: 0.01}
  shear_capacity: {value: 2481 kN/m, rel: 0.01}
  pile_weight: {value: 17.79 kN/m, rel: 0.01}
  normal_stress: {value: 218 MPa, rel: 0.01}
  equivalent_stress: {value: 218 MPa, rel: 0.01}
verdict: pass
