name: floor-beam
kind: custom
input:
  given:
    l: {value: 6 m, name: span}
    a: {value: 2.5 m, name: spacing}
    W: {value: 597 cm^3, name: section modulus}
    R: {value: 2450 kgf/cm^2, name: strength}
  steps:
    - table: Floor
      columns:
        t: {name: thickness, unit: mm}
        gamma: {name: unit weight}
        g_n: {name: characteristic load, formula: t*gamma}
        gamma_f: load factor
        g: {name: design load, formula: g_n*gamma_f}
      rows:
        - {name: screed, t: 40, gamma: 18 kN/m^3, gamma_f: 1.3}
        - {name: slab, t: 10 cm, gamma: 25 kN/m^3, gamma_f: 1.1}
        - {name: beams, g_n: 170 Pa, gamma_f: 1.05}
        - {name: imposed, g_n: 2 kPa, gamma_f: 1.2}
    - p_n = sum(g_n)
    - p = sum(g_n*gamma_f)
    - p_max = max(g)
    - M = p*a*l^2/8
    - {formula: sigma = M/W, unit: MPa}
    - {check: sigma <= R, id: strength}
expect: {p_n: 5.39 kPa, p: 6.2645 kPa, p_max: 2.75 kPa, M: 70.4756 kN*m, sigma: 118.05 MPa}
checks: {strength: pass}
verdict: pass
---
name: earth-pressure
kind: custom
input:
  given: {h: 4 m, gamma: 18 kN/m^3, phi: 30 deg, G: 90 kN/m}
  steps:
    - lambda_a = tg^2(45° - phi/2)
    - E = gamma*h^2*lambda_a/2
    - T = G*tg(phi)
    - delta = arctg(E/G)
    - 1.2*E <= T
expect: {lambda_a: 0.333333, E: 48 kN/m, T: 51.9615 kN/m, delta: 28.0725 deg}
checks: {E-T: fail}
verdict: fail
---
name: empirical
kind: custom
input:
  given: {R: 30 MPa, d: 20 mm}
  steps:
    - E = 22000 MPa * ((R + 8 MPa)/(10 MPa))^0.3
    - l = max(40*d; 0.9 m)
    - n = ceil(l/(0.2 m))
expect: {E: 32836.6 MPa, l: 900 mm, n: 5}
checks: {}
verdict: none
