# SP 25.13330.2012, Table В.10: R on ice and Rsh,i of ice on grout, kPa, by temperature, degC.
# Clause 8.9 cites it by the stale number В.7.
r:
  columns: [-1, -1.5, -2, -2.5, -3, -3.5, -4]
  values: [50, 100, 140, 190, 230, 260, 280]
rsh:
  columns: [-1, -1.5, -2, -2.5, -3, -3.5, -4]
  values: [20, 30, 35, 45, 50, 60, 65]
