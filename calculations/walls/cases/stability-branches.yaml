# Random inputs that between them reach the kind's formulas, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: stability-branch-1
kind: walls.stability
origin: model-computed
input:
  structure_class: 1
  width: 6.4 m
  foundation: {soil: rock, friction_coefficient: 0.57, allowable_pressure: 201 kPa}
  loads:
  - {vertical: 751 kN/m, offset: 3.4 m}
  - {horizontal: 20 kN/m, offset: 5.8 m, level: 3.2 m}
  - {horizontal: -127 kN/m, level: 2 m}
expect: {vertical_force: 751 kN/m, uplift: 0 kN/m, axial_force: 751 kN/m, driving_force: 20 kN/m, holding_moment: 2807.4
    kN*m/m, overturning_moment: 64 kN*m/m, overturning_factor: 43.86563, eccentricity: -0.452996 m, pressure_toe: 67.50977
    kPa, pressure_heel: 167.1777 kPa, pressure_max: 167.1777 kPa, sliding_factor: 27.7535, sliding_formula: 12.0}
checks: {overturning: pass, contact: pass, sliding: pass, bearing: pass}
verdict: pass
---
name: stability-branch-2
kind: walls.stability
origin: model-computed
input:
  structure_class: 1
  width: 4.2 m
  foundation: {soil: clay, friction_angle: 18 deg, cohesion: 1 kPa, allowable_pressure: 457 kPa}
  loads:
  - {vertical: 775 kN/m, offset: 2.1 m}
  - {horizontal: 13 kN/m, level: 2.4 m}
  - {horizontal: 187 kN/m, level: 1 m}
  base_inclination: 14 deg
  passive_force: 29 kN/m
  combination: special
expect: {vertical_force: 775 kN/m, uplift: 0 kN/m, axial_force: 800.3636 kN/m, driving_force: 200 kN/m, holding_moment: 1627.5
    kN*m/m, overturning_moment: 218.2 kN*m/m, passive_force: 29 kN/m, overturning_factor: 7.458753, eccentricity: 0.4034638
    m, pressure_toe: 288.3099 kPa, pressure_heel: 81.49454 kPa, pressure_max: 288.3099 kPa, sliding_factor: 2.473527,
  sliding_formula: 11.0}
checks: {contact: pass, sliding: pass, eccentricity: pass, bearing: pass}
verdict: pass
