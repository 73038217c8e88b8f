structure: {width: 15 m, length: 27 m, indoor_temperature: 16 degC, floor_resistance: 1.5 m^2*K/W}
site:
  ground_temperature: -3.5 degC
  freezing_point: -0.2 degC
  conductivity_thawed: 1.5 W/(m*K)
  conductivity_frozen: 1.75 W/(m*K)
  latent_heat: 105 MJ/m^3
  thaw_depth: 2.1 m
limits: {perennial_thaw_depth: 15 m}
