pipe: {diameter: 820 mm, thickness: 12 mm, clear_gap: 170 mm, lock_mass: 35.1 kg/m}
pile_length: 16 m
embedment: 11 m
lock_length: 12 m
helmet_mass: 1.2 t
layers:
- {soil: sand_silty, thickness: 4 m}
- {soil: sand_fine, thickness: 10 m}
plug_height: 8 m
vibrator: {mass: 7.5 t, force: 1250 kN, eccentric_moment: 140 kg*m}
friction_reduction: 2.6
amplitude: 8 mm
