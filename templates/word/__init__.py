"""The fixed parts of a Word document."""
