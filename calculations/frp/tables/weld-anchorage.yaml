# Manual to SP 52-101-2003, Table 3.4: the factor phi_w by the diameter of the welded bars, mm.
values: {6: 200, 8: 150, 10: 120, 12: 100, 14: 80}
