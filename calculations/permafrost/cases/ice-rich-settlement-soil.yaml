kind: permafrost.ice-rich-settlement
origin: model-computed
input:
  footing: {width: 1.5 m, length: 1.8 m, depth: 2.8 m}
  pressure: 250 kPa
  site: {permafrost_top: 1.6 m, ground_temperature: -4.5 degC, freezing_point: -0.2 degC}
  structure: {service_life: 50 year, top_temperature: -5.5 degC, width: 12 m, length: 36 m, position: edge}
  limits: {settlement: 100 mm}
  layers:
  - {thickness: 3.4 m, soil: loam, unit_weight: 18 kN/m^3}
  - {thickness: 3 m, soil: loam, ice_content: 0.55, unit_weight: 14 kN/m^3, relative_compression: 0.004, linear_limit: 160 kPa, rheology: [{temperature: -1 degC, viscosity: 150000000 kPa*h, yield_stress: 25 kPa}, {temperature: -3 degC, viscosity: 400000000 kPa*h, yield_stress: 50 kPa}, {temperature: -6 degC, viscosity: 900000000 kPa*h, yield_stress: 90 kPa}]}
verdict: pass
expect:
  additional_pressure: {value: 199.6 kPa, rel: 0.01}
  pressure_limit: {value: 282.67 kPa, rel: 0.01}
  compaction_settlement: {value: 12 mm, rel: 0.01}
  creep_rate: {value: 0.13547 mm/year, rel: 0.01}
  creep_settlement: {value: 6.7733 mm, rel: 0.01}
  settlement: {value: 18.773 mm, rel: 0.01}
