"""Workers of a Dask scheduler. Documents go to them and files come back as values, so no disk is shared."""

import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, Future, wait
from contextlib import contextmanager
from typing import Any

from calcnote.calculations.core import Text

from ..environment_error import EnvironmentFailure
from ..pipeline import Job, Report
from ..read.documents import Document
from .keys import program_key
from .workers import Pool, compile_parcel

_CONNECTING, _WITHOUT_WORKERS, _POLL = 10, 60, 2  # seconds
_ONE_AT_A_TIME = threading.Lock()  # a worker may have threads, and the PDF engines are not made for them

_NO_DASK = Text(
    "для --scheduler нужен Dask; установите его: pip install distributed",
    "--scheduler needs Dask; install it: pip install distributed",
)
_NO_SCHEDULER = Text(
    "нет связи с планировщиком {address}; запустите его командой dask scheduler и проверьте адрес",
    "the scheduler {address} does not answer; start it with `dask scheduler` and check the address",
)
_NO_WORKERS = Text(
    "у планировщика нет рабочих процессов; запустите их командой dask worker {address}",
    "the scheduler has no workers; start them with `dask worker {address}`",
)
_OTHER_PROGRAM = Text(
    "на рабочем узле установлена другая версия calcnote; установите на всех узлах ту же, что здесь",
    "a worker has another version of calcnote; install the same one as here on every node",
)
_FAILED = Text(
    "задание на кластере не выполнено ({why}); проверьте, что на узлах установлен calcnote, и повторите команду",
    "a job on the cluster failed ({why}); check that the nodes have calcnote, and run the command again",
)


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    client = _connected(address)
    executor = client.get_executor(pure=False)

    def result(future: Future[list[Report]]) -> list[Report]:
        staffed = time.monotonic()
        try:
            while not (wait([future], _POLL).done or future.done()):
                if client.nthreads():
                    staffed = time.monotonic()
                elif time.monotonic() - staffed > _WITHOUT_WORKERS:
                    raise EnvironmentFailure(_NO_WORKERS(address=address))
            reports = future.result()
        except EnvironmentFailure:
            raise
        except (Exception, CancelledError) as error:  # whatever another machine, or the way to it, can raise
            raise EnvironmentFailure(_FAILED(why=f"{type(error).__name__}: {error}"[:200])) from None
        if not reports:
            raise EnvironmentFailure(_OTHER_PROGRAM)
        return reports

    def submit(parcel: Sequence[Document], job: Job) -> Future[list[Report]]:
        try:
            future: Future[list[Report]] = executor.submit(_compile, _Parcel(parcel, job), program_key())
        except Exception:
            raise EnvironmentFailure(_NO_SCHEDULER(address=address)) from None
        return future

    try:
        yield Pool(max(2, len(client.nthreads())), submit, result)
    finally:
        client.close()


class _Parcel:
    """Dask would search a list for its own kinds of values, and rebuild it."""

    def __init__(self, documents: Sequence[Document], job: Job) -> None:
        self.documents, self.job = documents, job


def _compile(parcel: _Parcel, program: str) -> list[Report]:
    with _ONE_AT_A_TIME:
        return compile_parcel(parcel.documents, parcel.job) if program == program_key() else []


def _connected(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise EnvironmentFailure(_NO_DASK) from None
    connect: Any = distributed.Client
    try:
        return connect(address, timeout=_CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError):
        raise EnvironmentFailure(_NO_SCHEDULER(address=address)) from None
