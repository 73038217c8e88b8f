structure_class: 2
width: 7 m
base_inclination: 5 deg
foundation: {soil: loam, friction_angle: 19 deg, cohesion: 10 kPa, allowable_pressure: 250 kPa}
uplift: 140 kN/m
uplift_offset: 3.9 m
passive_force: 25 kN/m
loads: # horizontal towards the front, vertical downwards
- {name: вес стены, vertical: 520 kN/m, offset: 2.9 m, level: 2.4 m}
- {name: вес грунта, vertical: 430 kN/m, offset: 5 m, level: 4 m}
- {name: давление засыпки, horizontal: 290 kN/m, vertical: 40 kN/m, offset: 7 m, level: 3.1 m}
- {name: вода за стеной, horizontal: 45 kN/m, offset: 7 m, level: 1 m}
- {name: вода перед стеной, horizontal: -20 kN/m, level: 0.67 m}
