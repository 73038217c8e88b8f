kind: permafrost.table-stabilisation
origin: model-computed
input:
  structure: {width: 14 m, length: 48 m, indoor_temperature: 20 degC, floor_resistance: 4.5 m^2*K/W, spacing_ratio: 3.5, service_life: 50 year}
  climate: {mean_air_temperature: -4.5 degC, wind_speed: 2.5 m/s}
  crawl_space: {height: 1.5 m, losses: [contraction, louvre, expansion], plinth_area: 180 m^2, plinth_resistance: 0.35 m^2*K/W, vent_area: 6 m^2, temperature: -0.6 degC}
  foundation: {depth: 5 m}
  site: {permafrost_top: 8 m, thaw_depth: 3.2 m, conductivity_thawed: 1.5 W/(m*K), latent_heat: 95 MJ/m^3}
  limits: {thaw_below_table: 1.5 m}
verdict: pass
expect:
  required_modulus: {value: 0.0012118, rel: 0.01}
  required_vent_area: {value: 0.81433 m^2, rel: 0.01}
  provided_modulus: {value: 0.0089286, rel: 0.01}
  freeze_depth: {value: 4.2 m, rel: 0.01}
  relative_freeze_depth: {value: 0.3, rel: 0.01}
  thaw_below_table: {value: 1.2345 m, rel: 0.01}
