concrete: B30
plies: 2
zone_length: 4 m
bonded_area: 1.38 m^2
anchorage: 150 mm
lap_length: 150 mm
anchor_wrap_spacing: 1.5 m
corner_radius: 20 mm
fibre_content: 0.62
service_temperature: 40 degC
glass_temperature: 60 degC
