structure: {width: 14 m, length: 48 m, spacing_ratio: 3.5, indoor_temperature: 20 degC, floor_resistance: 4.5 m^2*K/W, top_temperature: table}
crawl_space:
  height: 1.5 m
  losses: [contraction, louvre, expansion]
  plinth_area: 180 m^2
  plinth_resistance: 0.35 m^2*K/W
  vent_area: 2.4 m^2
  pipes:
    - {length: 90 m, resistance: 1.8 m*K/W, temperature: 80 degC, operating_time: 255 day}
    - {length: 45 m, resistance: 2.2 m*K/W, temperature: 60 degC, operating_time: 365 day}
climate: {mean_air_temperature: -9.5 degC, wind_speed: 2.5 m/s, winter_duration: 215 day}
site: {ground_temperature: -1.7 degC, freezing_point: -0.2 degC, conductivity_frozen: 1.8 W/(m*K), conductivity_thawed: 1.55 W/(m*K)}
foundation: {type: pile, frozen_length: 6 m}
