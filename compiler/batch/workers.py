"""Runs documents in this process, on this machine's cores or on a cluster. The reports are the same from each."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from calcnote.calculations.core import Text

from ..environment_error import EnvironmentFailure
from ..pipeline import Job, Report, compile_document
from ..read.documents import Document

# Documents in a parcel, which then takes about a fifth of a second.
_PARCEL = {"pdf": 1, "docx": 1, "tex": 2, "html": 8, "md": 8, "json": 20}
_PARCEL_OF_CHECKS = 50
_WORTH_A_WORKER = 5  # parcels; a worker takes about a second to start
_AHEAD = 4  # parcels a worker, which bounds the memory of finished ones
_MOST_ON_WINDOWS = 61
_DIED = Text(
    "рабочий процесс прерван; повторите команду, готовые записки пересчитываться не будут",
    "a worker process died; run the command again, and it will go on from the notes that are done",
)


class Pool(NamedTuple):
    size: int
    submit: Callable[[Sequence[Document], Job], Future[list[Report]]]
    result: Callable[[Future[list[Report]]], list[Report]] = Future.result


@dataclass(frozen=True)
class Workers:
    jobs: int | None = None  # all cores, as far as there is work for them
    scheduler: str | None = None

    def compile(self, documents: Sequence[Document], job: Job) -> Generator[Report, None, None]:
        """Reports come in the documents' order. Close the iterator to stop the workers."""
        size = min((_PARCEL[name] for name in job.output.formats), default=_PARCEL_OF_CHECKS)
        size = max(1, min(size, len(documents) // (self.jobs or 1)))
        parcels = [documents[start : start + size] for start in range(0, len(documents), size)]
        count = min(self.jobs, len(parcels)) if self.jobs else min(_cores(), len(parcels) // _WORTH_A_WORKER)
        if self.scheduler and parcels:
            from .cluster import cluster_pool

            opened = cluster_pool(self.scheduler)
        elif count > 1:
            opened = _local_pool(count)
        else:
            yield from (compile_document(document, job) for document in documents)
            return
        with opened as pool:
            running: deque[Future[list[Report]]] = deque()
            for parcel in parcels:
                running.append(pool.submit(parcel, job))
                if len(running) >= _AHEAD * pool.size:
                    yield from pool.result(running.popleft())
            while running:
                yield from pool.result(running.popleft())


def compile_parcel(documents: Sequence[Document], job: Job) -> list[Report]:
    return [compile_document(document, job) for document in documents]


@contextmanager
def _local_pool(count: int) -> Iterator[Pool]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    count = min(count, _MOST_ON_WINDOWS) if os.name == "nt" else count
    executor = ProcessPoolExecutor(count, get_context("spawn"), _start_worker)
    try:
        yield Pool(count, lambda parcel, job: executor.submit(compile_parcel, parcel, job))
    except BrokenExecutor:
        raise EnvironmentFailure(_DIED) from None
    finally:
        executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, each worker has one core, and none outlives a killed parent."""
    from multiprocessing import parent_process

    def follow_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for name in ("RAYON_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    threading.Thread(target=follow_parent, daemon=True).start()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
