ground: hard
thaw_depth: 2.2 m
pile: {side: 0.3 m, depth: 9 m, stiffness: 20250 kN*m^2, free_length: 1.2 m}
layers:
  - {soil: sandy_loam, bottom: 1.4 m, subgrade_factor: 9000 kN/m^4, thawed_soil: clayey}
  - {soil: loam, subgrade_factor: 14000 kN/m^4, thawed_soil: clayey}
load: {shear: 10 kN, moment: 4 kN*m, axial_force: 600 kN}
limits: {displacement: 20 mm, moment: 55 kN*m}
