"""The engineering: a core, and one package for each norm."""
