scheme: principle_1
duration: 50 year
foundation: {type: pile, count: 164, depth: 10 m}
thermal_boreholes: {count: 5, depth: 12 m}
water_boreholes: {count: 2, depth: 10 m}
