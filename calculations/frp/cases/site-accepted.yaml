kind: frp.site-control
origin: model-computed
input:
  air_temperature: 16 degC
  surface_temperature: 14 degC
  dew_point: 8 degC
  surface_moisture: 0.04
  flatness_2m: 3 mm
  open_crack_width: 0.2 mm
  fibre_deviation: 2 deg
  curing_time: 48 h
  bonded_area: 1.5 m^2
  delaminations:
  - {area: 4 cm^2}
  - {area: 7 cm^2}
expect:
  required_curing_time: {value: 36 h, rel: 0.005}
  min_surface_temperature: {value: 11 degC, abs: 0.01}
  largest_delamination: {value: 700 mm^2, rel: 0.005}
  delaminated_fraction: {value: 0.00073333, rel: 0.005}
verdict: pass
