"""Strengthening reinforced concrete with bonded composites: the NIIZhB Guide."""
