structure: {width: 14 m, length: 28 m, spacing_ratio: 4, indoor_temperature: 20 degC, floor_resistance: 4.5 m^2*K/W}
crawl_space:
  temperature: -0.6 degC
  height: 1.5 m
  losses: [contraction, louvre, expansion]
  plinth_area: 120 m^2
  plinth_resistance: 0.5 m^2*K/W
  vent_area: 1.2 m^2
climate: {mean_air_temperature: -4.5 degC, wind_speed: 2.5 m/s}
site: {permafrost_top: 8 m, thaw_depth: 3.2 m, conductivity_thawed: 1.5 W/(m*K), latent_heat: 95 MJ/m^3}
foundation: {depth: 5 m}
limits: {thaw_below_table: 1.5 m}
