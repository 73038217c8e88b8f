"""Foundations on permafrost: SP 25.13330.2012."""
