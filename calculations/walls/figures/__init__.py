"""The drawings of the family."""
