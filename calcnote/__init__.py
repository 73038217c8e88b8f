"""calcnote: a compiler for formal engineering calculation notes."""

__version__ = "0.1.0"
__all__ = ["__version__"]
