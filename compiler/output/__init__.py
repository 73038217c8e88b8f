"""The last stage, and the only one that writes."""
