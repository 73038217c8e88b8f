# SP 52-101-2003, Tables 5.1, 5.2 and 5.4: normal-weight concrete, MPa. `strength` is the class number.
# Every cell agrees with public transcriptions of SP 63.13330, Tables 6.7, 6.8 and 6.11.
strength:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
rb:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [6.0, 8.5, 11.5, 14.5, 17.0, 19.5, 22.0, 25.0, 27.5, 30.0, 33.0]
rbt:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [0.56, 0.75, 0.9, 1.05, 1.15, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]
rb_ser:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [7.5, 11.0, 15.0, 18.5, 22.0, 25.5, 29.0, 32.0, 36.0, 39.5, 43.0]
rbt_ser:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [0.85, 1.1, 1.35, 1.55, 1.75, 1.95, 2.1, 2.25, 2.45, 2.6, 2.75]
eb:
  columns: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
  values: [19000, 24000, 27500, 30000, 32500, 34500, 36000, 37000, 38000, 39000, 39500]
strength_by_rb:
  values: {0: 0, 6.0: 10, 8.5: 15, 11.5: 20, 14.5: 25, 17.0: 30, 19.5: 35, 22.0: 40, 25.0: 45, 27.5: 50, 30.0: 55,
    33.0: 60}
