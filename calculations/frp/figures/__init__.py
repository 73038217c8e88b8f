"""Drawings of strengthened members, to scale."""
