"""Circular slip through layered ground: the section, its slices, the search and the drawing.

Only mechanics live here; a family declares and cites the formulas that its note shows.
`slices` and `search` load numpy, so import them inside the procedure that needs them.
"""

from .section import Circle, Section, Stratum, Strip

__all__ = ["Circle", "Section", "Stratum", "Strip"]
