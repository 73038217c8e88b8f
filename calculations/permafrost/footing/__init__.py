"""A column footing on permafrost that is kept frozen."""
