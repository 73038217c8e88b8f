"""Foundations of machines with dynamic loads: the NIIOSP Guide to SNiP II-19-79."""
