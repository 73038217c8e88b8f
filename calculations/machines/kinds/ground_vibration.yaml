source: moulding
source_amplitude: 0.45 mm
source_area: 113 m^2
angular_frequency: 59 1/s
distance: 24 m
allowable_amplitude: 0.2 mm
