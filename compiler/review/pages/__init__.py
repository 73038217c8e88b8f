"""Compares the pages of a PDF with those that its input gives."""
