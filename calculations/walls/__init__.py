"""Retaining walls of hydraulic structures, by SNiP II-И.10-65."""
