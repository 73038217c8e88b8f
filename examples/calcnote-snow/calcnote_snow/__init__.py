"""An example plug-in for calcnote."""
