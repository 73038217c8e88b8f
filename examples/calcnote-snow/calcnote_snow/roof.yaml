region: III
slope: 40 deg
allowable: 1.8 kPa
