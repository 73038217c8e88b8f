"""The stages that turn a project file into notes, and the command line."""
