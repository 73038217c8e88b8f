# SP 24.13330.2011, clause 7.1.11: reliability factor of the soil by the number of piles, up to each key.
values: {5: 1.75, 10: 1.65, 20: 1.55, .inf: 1.4}
