task: The task is to collect the load on a floor beam and to check its strength and deflection.
premises: The beam is simply supported, and the deck restrains its compression flange.
given:
  l: {value: 6 m, name: span of the beam}
  a: {value: 2.5 m, name: spacing of the beams}
  W: {value: 597 cm^3, name: section modulus}
  I: {value: 9840 cm^4, name: second moment of area}
  R_y: {value: 240 MPa, name: design strength of the steel}
  E: {value: 206000 MPa, name: modulus of the steel}
# Steps: formula, check, table, text, section. Dimensions are checked, and units convert themselves.
# In formulas: + - * / ^, sqrt sin cos tan atan ln lg exp abs, min(a; b), sum over a column; 0.3 m, 45 deg.
steps:
  - section: Loads
  - table: Load on 1 m² of the floor
    item: Load
    columns:
      t: {name: thickness, unit: mm}
      gamma: {name: unit weight, unit: kN/m^3}
      g_n: {name: characteristic load, formula: t*gamma}
      gamma_f: load factor
      g: {name: design load, formula: g_n*gamma_f}
    rows:
      - {name: screed, t: 40, gamma: 18, gamma_f: 1.3}
      - {name: concrete slab, t: 100, gamma: 25, gamma_f: 1.1}
      - {name: beams, g_n: 0.17 kPa, gamma_f: 1.05}
      - {name: imposed, g_n: 2 kPa, gamma_f: 1.2}
  - {formula: p_n = sum(g_n), name: total characteristic load}
  - {formula: p = sum(g), name: total design load}
  - section: Strength and deflection
  - {formula: M = p*a*l^2/8, name: bending moment at midspan}
  - {formula: sigma = M/W, name: bending stress, unit: MPa}
  - check: sigma <= R_y
    name: Bending strength
    cite: SP 16.13330.2017, clause 8.2.1
  - text: To be safe, the deflection is found under the whole characteristic load.
  - {formula: f = 5*p_n*a*l^4/(384*E*I), name: deflection, unit: mm}
  - {check: f <= l/200, name: Deflection}
summary: [M, sigma, f]
references: [SP 16.13330.2017 “Steel structures”]
