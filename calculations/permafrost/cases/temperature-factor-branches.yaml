# Random inputs that between them reach the kind's formulas, tables, rules and warnings.
# The expected values are model-made, by a second implementation written apart from calcnote.
name: temperature-factor-branches-01
kind: permafrost.temperature-factor
input:
  foundation: {type: pile, frozen_length: 3.2 m}
  equivalent_temperature: -1.9 degC
  structure: {type: building, service_life: 75 year, top_temperature: -0.9 degC}
  site: {freezing_point: -0.2 degC, heat_capacity_frozen: 2100000 J/(m^3*K), conductivity_frozen: 2.3 W/(m*K)}
  climate: {air_amplitude: 30 K, air_deviation: 1.3 K}
checks: {}
verdict: none
expect: {damping: 0.7876918, variation: 0.1069147, gamma_t: 0.7224988}
---
name: temperature-factor-branches-02
kind: permafrost.temperature-factor
input:
  foundation: {type: footing, frozen_length: 1.3 m, soil: loam}
  base_temperature: -4.9 degC
  structure: {type: open, service_life: 94 year}
  site: {freezing_point: -0.2 degC, heat_capacity_frozen: 2100000 J/(m^3*K), conductivity_frozen: 2.0 W/(m*K), ground_temperature: -2.0 degC}
  climate: {air_amplitude: 27 K, air_deviation: 1.4 K}
checks: {}
verdict: none
expect: {damping: 0.8234686, variation: 0.05166835, gamma_t: 0.9251615}
