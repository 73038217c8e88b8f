"""The live preview of a project in a browser."""
