# Random inputs that between them reach every formula, table, rule, limit and warning of the kind.
# The expected values are model-made, by a second implementation written apart from calcnote; they hold to 1e-4.
name: ice-rich-settlement-branches-01
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 8 m, length: 20 m, depth: 2.2 m}
  pressure: 260 kPa
  site: {permafrost_top: 2.2 m, ground_temperature: -10.7 degC, freezing_point: -0.2 degC}
  structure: {top_temperature: -5 degC, position: edge, width: 40 m, length: 24 m}
  layers:
  - {soil: sand_medium, thickness: 3.6 m, unit_weight: 15 kN/m^3, relative_compression: 0.002}
  - {soil: ice, thickness: 1.2 m, unit_weight: 9 kN/m^3, linear_limit: 130 kPa, fluidity: 9e-09 K/(kPa*h), porosity: 0.05}
  - {soil: loam, thickness: 0.9 m, unit_weight: 15 kN/m^3, ice_content: 0.64, relative_compression: 0.004, linear_limit: 141 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.09e+08 kPa*h, yield_stress: 11 kPa}, {temperature: -3 degC, viscosity: 5.52e+08 kPa*h, yield_stress: 43 kPa}, {temperature: -6 degC, viscosity: 9.16e+08 kPa*h, yield_stress: 81 kPa}]}
  limits: {settlement: 80 mm}
checks: {cushion: fail, linear_creep: pass, settlement: fail}
verdict: fail
expect:
  additional_pressure: 227 kPa
  pressure_limit: 267.9 kPa
  compaction_settlement: 0.04950466 m
  creep_rate: 0.0006620715 m/year
  creep_settlement: 0.03310358 m
  settlement: 0.08260824 m
---
name: ice-rich-settlement-branches-02
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 1.2 m, length: 24 m, depth: 3.5 m}
  pressure: 340 kPa
  site: {permafrost_top: 0.8 m, ground_temperature: -6.9 degC, freezing_point: -0.2 degC}
  layers:
  - {soil: sand_coarse, thickness: 3.9 m, unit_weight: 17 kN/m^3}
  - {soil: ice, thickness: 0.7 m, unit_weight: 9 kN/m^3, linear_limit: 115 kPa, fluidity: 8e-09 K/(kPa*h), relative_compression: 0.006}
  - {soil: sandy_loam, thickness: 1.4 m, unit_weight: 15 kN/m^3}
  - {soil: ice, thickness: 2.5 m, unit_weight: 9 kN/m^3, linear_limit: 122 kPa, fluidity: 1.9e-08 K/(kPa*h), relative_compression: 0.005}
  limits: {settlement: 80 mm}
checks: {cushion: pass, cushion_2: pass, linear_creep: fail, settlement: pass}
verdict: fail
expect:
  additional_pressure: 280.5 kPa
  pressure_limit: 276 kPa
  compaction_settlement: 0.0167 m
  creep_rate: 0.001106099 m/year
  creep_settlement: 0.05530496 m
  settlement: 0.07200496 m
---
name: ice-rich-settlement-branches-03
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 10 m, length: 15 m, depth: 3.5 m}
  pressure: 50 kPa
  site: {permafrost_top: 1.4 m, ground_temperature: -9.2 degC, freezing_point: -0.2 degC}
  structure: {top_temperature: -6 degC, position: centre, width: 40 m, length: 24 m}
  layers:
  - {soil: sand_gravelly, thickness: 3 m, unit_weight: 17 kN/m^3}
  - {soil: sandy_loam, thickness: 0.7 m, unit_weight: 14 kN/m^3, ice_content: 0.64, relative_compression: 0.005, linear_limit: 194 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.11e+08 kPa*h, yield_stress: 15 kPa}, {temperature: -3 degC, viscosity: 4.36e+08 kPa*h, yield_stress: 29 kPa}, {temperature: -6 degC, viscosity: 7.84e+08 kPa*h, yield_stress: 75 kPa}]}
  - {soil: sandy_loam, thickness: 2.3 m, unit_weight: 19 kN/m^3, ice_content: 0.43, relative_compression: 0.002, linear_limit: 169 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.54e+08 kPa*h, yield_stress: 17 kPa}, {temperature: -3 degC, viscosity: 5.92e+08 kPa*h, yield_stress: 30 kPa}]}
  limits: {settlement: 80 mm}
checks: {linear_creep: pass, settlement: pass}
verdict: pass
expect:
  additional_pressure: 0 kPa
  pressure_limit: 304.2 kPa
  compaction_settlement: 0.0056 m
  creep_rate: 0 m/year
  creep_settlement: 0 m
  settlement: 0.0056 m
---
name: ice-rich-settlement-branches-04
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 9 m, length: 15 m, depth: 3.4 m}
  pressure: 210 kPa
  site: {permafrost_top: 0.9 m, ground_temperature: -4.4 degC, freezing_point: -0.2 degC}
  layers:
  - {soil: coarse, thickness: 2.8 m, unit_weight: 15 kN/m^3}
  - {soil: loam, thickness: 0.6 m, unit_weight: 14 kN/m^3}
  - {soil: ice, thickness: 1.8 m, unit_weight: 9 kN/m^3, linear_limit: 134 kPa, fluidity: 1.7e-08 K/(kPa*h), relative_compression: 0.008}
  - {soil: loam, thickness: 1.6 m, unit_weight: 17 kN/m^3, ice_content: 0.53, relative_compression: 0.006, linear_limit: 165 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.09e+08 kPa*h, yield_stress: 13 kPa}, {temperature: -3 degC, viscosity: 4.73e+08 kPa*h, yield_stress: 48 kPa}]}
  limits: {settlement: 80 mm}
  atmospheric_pressure: 100 kPa
checks: {cushion: fail, linear_creep: pass, settlement: pass}
verdict: fail
expect:
  additional_pressure: 159.6 kPa
  pressure_limit: 242.6889 kPa
  compaction_settlement: 0.024 m
  creep_rate: 0.0008495787 m/year
  creep_settlement: 0.04247893 m
  settlement: 0.06647893 m
---
name: ice-rich-settlement-branches-05
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 10 m, length: 22 m, depth: 3 m}
  pressure: 140 kPa
  site: {permafrost_top: 0.9 m, ground_temperature: -4.7 degC, freezing_point: -0.2 degC}
  structure: {top_temperature: -3.3 degC, position: corner, width: 40 m, length: 24 m}
  layers:
  - {soil: sand_gravelly, thickness: 2.9 m, unit_weight: 19 kN/m^3}
  - {soil: loam, thickness: 1 m, unit_weight: 17 kN/m^3, ice_content: 0.48, relative_compression: 0.002, linear_limit: 175 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.06e+08 kPa*h, yield_stress: 18 kPa}, {temperature: -3 degC, viscosity: 4.23e+08 kPa*h, yield_stress: 47 kPa}]}
  limits: {settlement: 80 mm}
checks: {linear_creep: pass, settlement: pass}
verdict: pass
expect:
  additional_pressure: 83.2 kPa
  pressure_limit: 329 kPa
  compaction_settlement: 0.0018 m
  creep_rate: 0 m/year
  creep_settlement: 0 m
  settlement: 0.0018 m
---
name: ice-rich-settlement-branches-06
kind: permafrost.ice-rich-settlement
input:
  footing: {width: 1.9 m, length: 16 m, depth: 2.7 m}
  pressure: 250 kPa
  site: {permafrost_top: 1.6 m, ground_temperature: -8.7 degC, freezing_point: -0.2 degC}
  structure: {top_temperature: -4.2 degC, position: edge, width: 3 m, length: 24 m}
  layers:
  - {soil: sand_fine, thickness: 2.9 m, unit_weight: 17 kN/m^3, relative_compression: 0.002}
  - {soil: clay, thickness: 1.4 m, unit_weight: 13 kN/m^3, ice_content: 0.76, relative_compression: 0.009, linear_limit: 124 kPa, rheology: [{temperature: -0.5 degC, viscosity: 1.59e+08 kPa*h, yield_stress: 19 kPa}, {temperature: -3 degC, viscosity: 3.35e+08 kPa*h, yield_stress: 33 kPa}, {temperature: -6 degC, viscosity: 1.039e+09 kPa*h, yield_stress: 60 kPa}]}
  - {soil: ice, thickness: 0.7 m, unit_weight: 9 kN/m^3, linear_limit: 134 kPa, fluidity: 1.1e-08 K/(kPa*h), relative_compression: 0.006}
  - {soil: ice, thickness: 2.5 m, unit_weight: 9 kN/m^3, linear_limit: 134 kPa, fluidity: 1.2e-08 K/(kPa*h), relative_compression: 0.006}
  limits: {settlement: 80 mm}
checks: {cushion: pass, cushion_2: pass, linear_creep: pass, settlement: fail}
verdict: fail
expect:
  additional_pressure: 204.1 kPa
  pressure_limit: 258.9393 kPa
  compaction_settlement: 0.0322 m
  creep_rate: 0.001445078 m/year
  creep_settlement: 0.07225389 m
  settlement: 0.1044539 m
