"""A pile grouted in a hole in ice-rich soil."""
