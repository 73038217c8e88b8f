kind: permafrost.slope
origin: model-computed
input:
  responsibility: III
  factors: {gamma_c: 0.85}
  slide: {angle: 14 deg, thickness: 1.6 m, length: 30 m, unit_weight: 18.5 kN/m^3, strength: {liquidity_index: 0.8}}
verdict: pass
expect:
  driving_force: {value: 208.45 kN/m, rel: 0.01}
  resisting_force: {value: 546.76 kN/m, rel: 0.01}
  safety_factor: {value: 2.623, rel: 0.01}
  required_safety_factor: {value: 1.0588, rel: 0.01}
  utilisation: {value: 0.40367, rel: 0.01}
  landslide_thrust: {value: 0 kN/m, abs: 0.001}
