"""Review: what changed between two issues of a note, and whether a PDF is what its input gives."""
