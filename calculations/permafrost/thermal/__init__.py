"""Thaw, creep, ventilation, pipelines and slopes: what the kinds of sections 7.3, 8, 13 and 14 are made of."""
