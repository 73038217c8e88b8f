kind: walls.settlement
origin: model-computed
input:
  width: 7 m
  pressure_toe: 190 kPa
  pressure_heel: 110 kPa
  natural_pressure: 25 kPa
  back_surcharge: 100 kPa
  back_surcharge_width: 30 m
  allowable_settlement: 100 mm
  allowable_tilt: 0.004
  layers:
  - {thickness: 4 m, unit_weight: 10 kN/m^3, deformation_modulus: 22 MPa}
  - {thickness: 5 m, unit_weight: 9.5 kN/m^3, deformation_modulus: 14 MPa}
  - {thickness: 15 m, unit_weight: 10 kN/m^3, deformation_modulus: 30 MPa}
expect:
  compressible_depth: {value: 12.59 m, rel: 0.02}
  settlement_toe: {value: 35.218 mm, rel: 0.02}
  settlement_centre: {value: 51.782 mm, rel: 0.02}
  settlement_heel: {value: 50.734 mm, rel: 0.02}
  tilt: {value: -0.0022165, abs: 5.0e-05}
verdict: pass
