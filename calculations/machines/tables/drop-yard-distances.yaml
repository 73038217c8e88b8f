# NIIOSP Guide, table 23: least distance from a scrap breaker to the foundations of buildings, m.
columns: [light, medium, heavy]
values:
  rock: [15, 20, 30]
  dry: [30, 40, 60]
  moist: [40, 60, 80]
  saturated: [50, 80, 100]
