kind: sheet-piles.section
origin: printed example, В6 and Table А1
printed:
  ru: п. В6, сечение дорожной стенки
  en: В6, section of the road wall
  errata:
  - key: shear_capacity
    printed: 2727 kN/m
    ru: Напечатанное значение не отвечает формуле (В25).
    en: The printed value does not follow from formula (В25).
input:
  pipe: {diameter: 820 mm, thickness: 13 mm, clear_gap: 170 mm, yield_resistance: 295 MPa}
expect:
  pipe_area: {value: 304 cm^2, rel: 0.003}
  pipe_inertia: {value: 246798 cm^4, rel: 0.001}
  area: {value: 307 cm^2/m, rel: 0.003}
  modulus: {value: 6095 cm^3/m, rel: 0.001}
  bending_stiffness: {value: 514 MN*m^2/m, rel: 0.003}
  moment_capacity: {value: 1798 kN*m/m, rel: 0.002}
  shear_capacity: {value: 2626 kN/m, rel: 0.001}
verdict: none
