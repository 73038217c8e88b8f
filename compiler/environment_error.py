"""A failure that is not the input's fault."""

from pathlib import Path

from calcnote.calculations.core import Text

_DISK = Text("не удалось записать {file}: {why}", "could not write {file}: {why}")


class EnvironmentFailure(Exception):
    """The disk, a missing engine, or a file that may not be replaced."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


def explained(failure: EnvironmentFailure | OSError, folder: Path) -> Text:
    if isinstance(failure, EnvironmentFailure):
        return failure.message
    return _DISK(file=str(failure.filename2 or failure.filename or folder), why=failure.strerror or str(failure))
