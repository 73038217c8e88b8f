# Random inputs that between them reach the branches of the kind. The expected values are model-made, by a second
# implementation written apart from calcnote; they hold to 1e-4.
name: site-control-branches-01
kind: frp.site-control
input:
  air_temperature: 12 degC
  surface_temperature: -2 degC
  dew_point: 8 degC
  surface_moisture: 0
  flatness_2m: 0 mm
  flatness_300mm: 0.5 mm
  defect_depth: 8 mm
  defect_area: 30 cm^2
  open_crack_width: 0.4 mm
  fibre_deviation: 7 deg
  curing_time: 36 h
  bonded_area: 0.88 m^2
  delaminations: []
checks: {air_temperature: pass, surface_temperature: fail, surface_moisture: pass, flatness_2m: pass, flatness_300mm: pass, defect_depth: fail, defect_area: fail, open_crack_width: fail, fibre_deviation: fail, curing_time: pass, largest_delamination: pass, delaminated_fraction: pass}
verdict: fail
expect:
  min_surface_temperature: 11 degC
  required_curing_time: 36 h
  largest_delamination: 0 cm^2
  delaminated_fraction: 0.0
---
name: site-control-branches-02
kind: frp.site-control
input:
  air_temperature: 48 degC
  surface_temperature: 0 degC
  dew_point: 2 degC
  surface_moisture: 0.07
  flatness_300mm: 1 mm
  defect_depth: 5 mm
  defect_area: 30 cm^2
  open_crack_width: 0.1 mm
  fibre_deviation: 5 deg
  curing_time: 24 h
  bonded_area: 6.87 m^2
  delaminations: [{area: 2 cm^2}]
checks: {air_temperature: fail, surface_temperature: fail, surface_moisture: fail, flatness_300mm: fail, defect_depth: pass, defect_area: fail, open_crack_width: pass, fibre_deviation: pass, curing_time: pass, largest_delamination: pass, delaminated_fraction: pass}
verdict: fail
expect:
  min_surface_temperature: 5 degC
  required_curing_time: 24 h
  largest_delamination: 2 cm^2
  delaminated_fraction: 2.911208e-05
---
name: site-control-branches-03
kind: frp.site-control
input:
  air_temperature: -5 degC
  surface_temperature: 11 degC
  dew_point: 0 degC
  flatness_2m: 0 mm
  defect_area: 25 cm^2
  open_crack_width: 0.3 mm
  fibre_deviation: 0 deg
  bonded_area: 0.765 m^2
  delaminations: [{area: 10 cm^2}]
checks: {air_temperature: fail, surface_temperature: pass, flatness_2m: pass, defect_area: pass, open_crack_width: pass, fibre_deviation: pass, largest_delamination: fail, delaminated_fraction: pass}
verdict: fail
expect:
  min_surface_temperature: 5 degC
  required_curing_time: 36 h
  largest_delamination: 10 cm^2
  delaminated_fraction: 0.00130719
---
name: site-control-branches-04
kind: frp.site-control
input:
  air_temperature: 12 degC
  surface_temperature: 5 degC
  dew_point: -3 degC
  surface_moisture: 0.05
  flatness_2m: 5 mm
  defect_depth: 5 mm
  open_crack_width: 0.1 mm
  fibre_deviation: 0 deg
  curing_time: 24 h
  bonded_area: 0.0646 m^2
  delaminations: []
checks: {air_temperature: pass, surface_temperature: pass, surface_moisture: pass, flatness_2m: fail, defect_depth: pass, open_crack_width: pass, fibre_deviation: pass, curing_time: fail, largest_delamination: pass, delaminated_fraction: pass}
verdict: fail
expect:
  min_surface_temperature: 5 degC
  required_curing_time: 36 h
  largest_delamination: 0 cm^2
  delaminated_fraction: 0.0
---
name: site-control-branches-05
kind: frp.site-control
input:
  air_temperature: 45 degC
  surface_temperature: 0 degC
  dew_point: 8 degC
  defect_depth: 3 mm
  open_crack_width: 0.4 mm
  fibre_deviation: 5 deg
  bonded_area: 0.0818 m^2
  delaminations: []
checks: {air_temperature: pass, surface_temperature: fail, defect_depth: pass, open_crack_width: fail, fibre_deviation: pass, largest_delamination: pass, delaminated_fraction: pass}
verdict: fail
expect:
  min_surface_temperature: 11 degC
  required_curing_time: 24 h
  largest_delamination: 0 cm^2
  delaminated_fraction: 0.0
