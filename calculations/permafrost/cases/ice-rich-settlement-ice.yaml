kind: permafrost.ice-rich-settlement
origin: model-computed
input:
  footing: {width: 1.5 m, length: 1.8 m, depth: 2.8 m}
  pressure: 250 kPa
  site: {permafrost_top: 1.6 m, ground_temperature: -4.5 degC, freezing_point: -0.2 degC}
  structure: {service_life: 50 year}
  limits: {settlement: 100 mm}
  layers:
  - {thickness: 3.4 m, soil: loam, unit_weight: 18 kN/m^3}
  - {thickness: 2.5 m, soil: ice, unit_weight: 9 kN/m^3, porosity: 0.03, linear_limit: 110 kPa, fluidity: 0.00000001 K/(kPa*h)}
verdict: pass
expect:
  additional_pressure: {value: 199.6 kPa, rel: 0.01}
  pressure_limit: {value: 235.4 kPa, rel: 0.01}
  compaction_settlement: {value: 18.126 mm, rel: 0.01}
  creep_rate: {value: 0.89174 mm/year, rel: 0.01}
  creep_settlement: {value: 44.587 mm, rel: 0.01}
  settlement: {value: 62.713 mm, rel: 0.01}
