kind: sheet-piles.section
origin: printed example, В6; cage radius and material strengths are assumed
printed:
  ru: п. В6, сечение устоя
  en: В6, section of the abutment
  errata:
  - ru: Радиус каркаса подобран по напечатанному моменту инерции, сопротивления бетона и арматуры приняты предположительно.
    en: The radius of the cage is back-figured from the printed second moment; the strengths of concrete and bars are assumed.
input:
  pipe:
    diameter: 1220 mm
    thickness: 12 mm
    clear_gap: 1580 mm
    yield_resistance: 295 MPa
    fill: reinforced_concrete
    concrete: {eb: 30000 MPa, rb: 13 MPa}
    rebar: {area: 91.2 cm^2, cage_radius: 537 mm, rs: 350 MPa}
  axial_force: 356.7 kN/m
expect:
  reduced_area: {value: 2144 cm^2, rel: 0.002}
  reduced_inertia: {value: 2350000 cm^4, rel: 0.005}
  area: {value: 766 cm^2/m, rel: 0.002}
  bending_stiffness: {value: 1732 MN*m^2/m, rel: 0.003}
  moment_capacity: {value: 2196 kN*m/m, rel: 0.005}
verdict: pass
