# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: monitoring-branches-01
kind: permafrost.monitoring
input:
  scheme: thaw_in_service
  duration: 50 year
  foundation: {type: pile, count: 50, depth: 12.5 m}
  water_boreholes: {count: 1, depth: 5 m}
  thermal_boreholes: {count: 2, depth: 5 m}
  compressible_depth: 14.4 m
checks: {water_count: fail, water_depth: fail, duration: pass, thermal_count: pass, thermal_depth: fail}
verdict: fail
expect:
  required_thermal_boreholes: 1.0
  required_water_borehole_depth: 12.5 m
  required_duration: 10 year
  required_thermal_borehole_depth: 20 m
  sensors_per_borehole: 10.0
---
name: monitoring-branches-02
kind: permafrost.monitoring
input:
  scheme: principle_1
  duration: 10 year
  foundation: {type: footing, count: 498, depth: 6.6 m}
  water_boreholes: {count: 3, depth: 13 m}
  thermal_boreholes: {count: 2, depth: 16.8 m}
checks: {water_count: pass, water_depth: pass, duration: fail, thermal_count: fail, thermal_depth: pass}
verdict: fail
expect:
  required_thermal_boreholes: 10.0
  required_water_borehole_depth: 11.6 m
  required_duration: 50 year
  required_thermal_borehole_depth: 6.6 m
  sensors_per_borehole: 18.0
---
name: monitoring-branches-03
kind: permafrost.monitoring
input:
  scheme: prethaw
  duration: 10 year
  foundation: {type: pile, count: 269, depth: 6.9 m}
  water_boreholes: {count: 2, depth: 16 m}
checks: {water_count: pass, water_depth: pass, duration: pass}
verdict: pass
expect:
  required_thermal_boreholes: 0.0
  required_water_borehole_depth: 6.9 m
  required_duration: 5 year
---
name: monitoring-branches-04
kind: permafrost.monitoring
input:
  scheme: principle_1
  duration: 50 year
  foundation: {type: pile, count: 50, depth: 7.9 m}
  water_boreholes: {count: 3, depth: 9 m}
  thermal_boreholes: {count: 5, depth: 3.5 m}
  table_stabilised: true
checks: {water_count: pass, water_depth: pass, duration: pass, thermal_count: pass, thermal_depth: fail}
verdict: fail
expect:
  required_thermal_boreholes: 1.0
  required_water_borehole_depth: 7.9 m
  required_duration: 50 year
  required_thermal_borehole_depth: 12.9 m
  sensors_per_borehole: 7.0
---
name: monitoring-branches-05
kind: permafrost.monitoring
input:
  scheme: principle_1
  duration: 5 year
  foundation: {type: pile, count: 100, depth: 10.8 m}
  water_boreholes: {count: 2, depth: 8 m}
  thermal_boreholes: {count: 2, depth: 14 m}
  table_stabilised: true
checks: {water_count: pass, water_depth: fail, duration: fail, thermal_count: pass, thermal_depth: fail}
verdict: fail
expect:
  required_thermal_boreholes: 2.0
  required_water_borehole_depth: 10.8 m
  required_duration: 50 year
  required_thermal_borehole_depth: 15.8 m
  sensors_per_borehole: 17.0
---
# Ten sensors down to 5 m, then those at 6, 7 and 8 m.
name: monitoring-borehole-under-10-m
kind: permafrost.monitoring
input:
  scheme: principle_1
  foundation: {type: pile, count: 350, depth: 8 m}
  duration: 50 year
  thermal_boreholes: {count: 7, depth: 8.5 m}
  water_boreholes: {count: 2, depth: 8 m}
verdict: pass
expect:
  required_thermal_boreholes: 7
  sensors_per_borehole: 13
