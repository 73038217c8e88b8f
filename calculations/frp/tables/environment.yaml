# NIIZhB Guide, Table 3.1: the environmental factor C_E.
columns: [laminate, fabric]
values:
  interior:
    carbon: [0.95, 0.9]
    glass: [0.75, 0.7]
    aramid: [0.85, 0.8]
  exterior:
    carbon: [0.85, 0.8]
    glass: [0.65, 0.6]
    aramid: [0.75, 0.7]
  aggressive:
    carbon: [0.85, 0.8]
    glass: [0.5, 0.5]
    aramid: [0.7, 0.6]
