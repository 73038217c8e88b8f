height: 15 m
thickness_top: 1 m
thickness_bottom: 3 m
elastic_modulus: 24000 MPa
soil: sand_medium
water_front: 12 m
temperature_difference: 20 K
