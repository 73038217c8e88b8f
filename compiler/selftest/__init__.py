"""The cases that ship with the kinds, run against the installed program."""
