"""One module for each kind of the family."""
