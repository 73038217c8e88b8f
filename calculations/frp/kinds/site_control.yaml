air_temperature: 16 degC
surface_temperature: 14 degC
dew_point: 8 degC
surface_moisture: 4 %
flatness_2m: 3 mm
flatness_300mm: 0.5 mm
open_crack_width: 0.2 mm
fibre_deviation: 2 deg
curing_time: 48 h
bonded_area: 1.5 m^2
delaminations: [{area: 4 cm^2}, {area: 7 cm^2}]
