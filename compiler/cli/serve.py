"""The command `serve`."""

import errno
import os
from contextlib import suppress

from calcnote.calculations.core import Text

from ..request import Request
from ..running import BROKEN, OK, REFUSED
from ..serve.preview import Preview
from ..serve.server import HOST, Server, listen
from .terminal import print_messages, tell

_SERVING = Text(
    "Просмотр проекта: {address} (остановить: Ctrl+C)", "The project's preview: {address} (Ctrl+C stops it)"
)
_BUSY = Text(
    "порт {port} занят другой программой, возможно другим calcnote serve; задайте другой ключом --port "
    "(--port 0 выберет свободный)",
    "port {port} is in use, perhaps by another `calcnote serve`; give another with --port (--port 0 takes a free one)",
)
_NO_PORT = Text(
    "не удалось открыть порт {port} ({why}); задайте другой ключом --port",
    "port {port} could not be opened ({why}); give another with --port",
)


def run_serve(request: Request, port: int) -> int:
    preview = Preview(request)
    style = preview.reading.job.style
    # A fault inside the file is for the browser to show; a mistyped path would wait for ever.
    if not os.path.isfile(request.file):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        print_messages(request.file, preview.reading.errors, style)
        return REFUSED
    try:
        listening = listen(port)
    except OSError as error:
        other = _NO_PORT(port=str(port), why=errno.errorcode.get(error.errno or 0, str(error)))
        tell(_BUSY(port=str(port)) if error.errno == errno.EADDRINUSE else other, style)
        return BROKEN
    with listening, suppress(KeyboardInterrupt):
        tell(_SERVING(address=f"http://{HOST}:{listening.getsockname()[1]}/"), style)
        Server(preview).run([listening])
    return OK
