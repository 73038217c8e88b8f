kind: permafrost.monitoring
origin: model-computed
input:
  scheme: principle_1
  foundation: {type: pile, count: 164, depth: 10 m}
  structure: {service_life: 50 year}
  duration: 50 year
  thermal_boreholes: {count: 4, depth: 12 m}
  water_boreholes: {count: 2, depth: 10 m}
verdict: pass
expect:
  required_thermal_boreholes: {value: 4.0, abs: 0.001}
  required_water_borehole_depth: {value: 10 m, rel: 0.01}
  required_duration: {value: 50 year, rel: 0.01}
  required_thermal_borehole_depth: {value: 10 m, rel: 0.01}
  sensors_per_borehole: {value: 16.0, abs: 0.001}
