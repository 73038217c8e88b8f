"""Drawings of machine foundations and of their vibration."""
