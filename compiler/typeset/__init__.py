"""How numbers, formulas and phrases are printed, in no particular format."""
