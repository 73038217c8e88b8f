soil: sand_medium
structure_class: 3
water_back: 5 m
water_front: 2 m
contour: # from the front to the back; a sheet pile is walked down and up
- {offset: 0 m, level: 1.5 m}
- {offset: 0 m, level: 0 m}
- {offset: 6 m, level: 0 m}
- {offset: 6 m, level: -3 m}
- {offset: 6 m, level: 0 m}
- {offset: 7 m, level: 0 m}
- {offset: 7 m, level: 1.5 m}
allowable_gradient: 0.25
