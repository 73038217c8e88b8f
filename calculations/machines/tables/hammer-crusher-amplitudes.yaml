# NIIOSP Guide, table 14: allowable first-harmonic amplitude, mm, by the speed in rev/min.
values: {200: 0.25, 400: 0.15, 600: 0.10}
