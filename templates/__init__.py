"""Templates, styles, fonts and the fixed wording of a note."""
