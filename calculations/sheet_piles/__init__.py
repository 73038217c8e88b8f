"""Walls and abutments of welded tubular sheet piles: ODM 218.2.090-2017."""
