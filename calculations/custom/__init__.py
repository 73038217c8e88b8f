"""The kind `custom`: a method that its author writes in the project file."""
