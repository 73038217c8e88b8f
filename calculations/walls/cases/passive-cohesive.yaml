kind: walls.passive-pressure
origin: model-computed
input: {depth: 3 m, unit_weight: 19 kN/m^3, friction_angle: 22 deg, cohesion: 15 kPa, surcharge: 5 kPa, passive_mode: full, mean_base_pressure: 180 kPa}
expect:
  passive_force: {value: 281.6 kN/m, rel: 0.005}
  passive_horizontal: {value: 281.6 kN/m, rel: 0.005}
  coefficient: {value: 2.198, rel: 0.005}
  slip_angle: {value: 34 deg, rel: 0.02}
verdict: none
