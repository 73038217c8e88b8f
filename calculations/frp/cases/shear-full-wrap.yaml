kind: frp.shear
origin: model-computed
input:
  section: {width: 300 mm, height: 600 mm}
  concrete: B30
  tension_bars: {offset: 50 mm}
  stirrups: {rebar: A400, area: 157 mm^2, spacing: 125 mm}
  frp: {fibre: aramid, form: fabric, strength: 2000 MPa, modulus: 110000 MPa, thickness: 0.29 mm, plies: 2, width: 200 mm}
  exposure: exterior
  wraps: {scheme: full, spacing: 300 mm}
  shear: 520 kN
  dead_load: 50 kN/m
  live_load: 60 kN/m
expect:
  frp_effective_strain: {value: 0.004, rel: 0.005}
  frp_stress: {value: 440 MPa, rel: 0.005}
  frp_shear: {value: 177.79 kN, rel: 0.005}
  strut_capacity: {value: 841.5 kN, rel: 0.005}
  stirrup_intensity: {value: 357.96 kN/m, rel: 0.005}
  projection: {value: 670.25 mm, rel: 0.005}
  concrete_shear: {value: 233.56 kN, rel: 0.005}
  stirrup_shear: {value: 179.94 kN, rel: 0.005}
  shear_demand: {value: 466.38 kN, rel: 0.005}
  existing_capacity: {value: 413.5 kN, rel: 0.005}
  shear_capacity: {value: 591.29 kN, rel: 0.005}
verdict: pass
