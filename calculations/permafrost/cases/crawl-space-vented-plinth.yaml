kind: permafrost.crawl-space
origin: model-computed
input:
  structure: {width: 14 m, length: 48 m, indoor_temperature: 20 degC, floor_resistance: 4.5 m^2*K/W, spacing_ratio: 3.5, top_temperature: table}
  climate: {mean_air_temperature: -9.5 degC, wind_speed: 2.5 m/s, winter_duration: 215 day}
  crawl_space: {height: 1.5 m, losses: [contraction, louvre, expansion], plinth_area: 180 m^2, plinth_resistance: 0.35 m^2*K/W, vent_area: 6 m^2, pipes: [{length: 90 m, resistance: 1.8 m*K/W, temperature: 80 degC, operating_time: 255 day}]}
  foundation: {type: pile, frozen_length: 6 m}
  site: {ground_temperature: -1.7 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.8 W/(m*K), conductivity_thawed: 1.55 W/(m*K)}
verdict: pass
expect:
  top_temperature: {value: -2.9292 degC, abs: 0.02}
  k0: {value: 0.8909, rel: 0.01}
  crawl_space_temperature: {value: -2.6096 degC, abs: 0.02}
  required_modulus: {value: 0.0017416, rel: 0.01}
  required_vent_area: {value: 1.1704 m^2, rel: 0.01}
  provided_modulus: {value: 0.0089286, rel: 0.01}
