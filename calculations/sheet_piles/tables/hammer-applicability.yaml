# SP 45.13330.2012, appendix Д: applicability coefficient of a hammer on steel piles, t/kJ.
values: {tubular_diesel: 0.55, double_acting: 0.55, single_acting: 0.4, rod_diesel: 0.4, drop: 0.25}
