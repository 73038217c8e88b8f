responsibility: III
factors: {gamma_c: 0.85}
slide: {angle: 18 deg, thickness: 2.2 m, length: 30 m, unit_weight: 18.5 kN/m^3, surcharge: 5 kPa, strength: {liquidity_index: 0.8}}
