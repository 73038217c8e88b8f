"""A failure that is not the input's fault."""

from calcnote.calculations.core import Text


class EnvironmentFailure(Exception):
    """The disk, a missing engine, or a file that may not be replaced."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message
