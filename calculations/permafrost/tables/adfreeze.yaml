# SP 25.13330.2012, Table В.3: Raf, kPa, of non-saline soil and grout, by temperature, degC.
# lime_sand holds for one mix, per m^3: 820 l of medium sand, 300 l of lime putty, 230 l of water.
columns: [-0.3, -0.5, -1, -1.5, -2, -2.5, -3, -3.5, -4, -6, -8, -10]
values:
  clayey: [40, 60, 100, 130, 150, 180, 200, 230, 250, 300, 340, 380]
  sandy: [50, 80, 130, 160, 200, 230, 260, 290, 330, 380, 440, 500]
  lime_sand: [60, 90, 160, 200, 230, 260, 280, 300, 350, 400, 460, 520]
