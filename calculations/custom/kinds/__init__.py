"""The kinds of the family, one a module."""
