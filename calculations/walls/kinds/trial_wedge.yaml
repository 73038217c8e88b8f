height: 7 m
back_inclination: 8 deg
unit_weight: 18 kN/m^3
friction_angle: 32 deg
surface: # from the top of the back
- {offset: 3 m, level: 1.5 m}
strips:
- {start: 3.5 m, end: 6 m, intensity: 30 kPa}
vehicles:
- {type: tracked, force: 300 kN, contact_width: 0.7 m, pavement_thickness: 0.3 m, offset: 7.5 m}
