# NIIZhB Guide, Table 4.1: the factor psi_f.
values: {full: 0.95, u: 0.85, sides: 0.85}
