"""The state of a running preview: the latest reading, who waits for the next, and whose work comes first."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

from ..request import Request
from .pages import Page, Pages, list_page, pdf_or_page
from .reading import Reading
from .watching import saved

_T = TypeVar("_T")

# Seconds.
_HEAD_START = 0.05  # of the open notes over the list
_FIRST_LIST = 0.3  # so that a short list is never shown half done
_NEXT_LIST = 1.5
_OPEN_FOR = 30  # since a page last asked for news

_LARGE = 50  # documents, from which the open ones are read before the rest


class Preview:
    """Notes, the list and PDFs have a thread each, so a slow one holds up no other. The list also gives way."""

    def __init__(self, request: Request) -> None:
        self.reading = Reading(request)
        self.closing = False
        self._request, self._pages = request, Pages()
        self._notes, self._list, self._pdfs = (ThreadPoolExecutor(1) for _ in range(3))
        self._early: Reading | None = None  # of the open notes, while the whole project is being read
        self._asked: dict[str, float] = {}  # when each note's page last did
        self._large = False  # a project that stops parsing stays so
        self._urgent = 0  # tasks that the list gives way to
        self._began = time.time_ns()  # tells this preview's versions from those of an earlier one on the port
        self._readings = 0
        self._listings = 0  # of this reading
        self._news = asyncio.Event()

    async def follow(self) -> None:
        while True:
            self._large = len(self.reading.documents) >= _LARGE if self.reading.documents else self._large
            listing = asyncio.create_task(self._fill_list(self.reading))
            try:
                await saved(self.reading.followed)
            finally:
                listing.cancel()
            await self._read_open_notes()
            self.reading, self._early = await self._at_once(Reading, self._request, self.reading), None
            self._readings, self._listings = self._readings + 1, 0
            self._announce()

    def close(self) -> None:
        self.closing = True
        self._announce()

    def version(self, name: str | None) -> str:
        """Of a note's page; None names the list."""
        step = self._listings if name is None else int(self._reading_of(name) is self._early)
        return f"{self._began}-{self._readings}-{step}"

    async def wait(self, version: str | None, name: str | None, seconds: float) -> bool:
        """Whether there is anything newer than that version in so long."""
        if name is not None:
            self._asked[name] = time.monotonic()
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while self.version(name) == version and not self.closing:
                    await self._news.wait()
        return self.version(name) != version and not self.closing

    async def page(self, name: str | None) -> tuple[str, Page]:
        """With its version."""
        if name is not None:
            return self.version(name), await self._at_once(self._pages.note, self._reading_of(name), name)
        if self.reading.documents and not self._listings:
            await self.wait(self.version(None), None, _HEAD_START + 2 * _FIRST_LIST)
        return self.version(None), await asyncio.to_thread(list_page, self.reading)

    async def pdf(self, name: str) -> bytes | Page:
        return await asyncio.wrap_future(self._pdfs.submit(pdf_or_page, self._reading_of(name), name))

    def _reading_of(self, name: str) -> Reading:
        return self._early if self._early and name in self._early.notes else self.reading

    async def _read_open_notes(self) -> None:
        """To read a thousand rows takes longer than to make a note."""
        self._asked = {name: when for name, when in self._asked.items() if time.monotonic() - when < _OPEN_FOR}
        if self._asked and self._large:
            self._early = await self._at_once(Reading, self._request, self.reading, set(self._asked))
            self._announce()
            await asyncio.sleep(_HEAD_START)

    async def _at_once(self, work: Callable[..., _T], *arguments: object) -> _T:
        self._urgent += 1
        try:
            return await asyncio.wrap_future(self._notes.submit(work, *arguments))
        finally:
            self._urgent -= 1

    async def _fill_list(self, reading: Reading) -> None:
        until = time.monotonic() + _HEAD_START + _FIRST_LIST

        def interrupted() -> bool:
            return bool(self._urgent) or self.closing or reading is not self.reading or time.monotonic() > until

        while reading.done < len(reading.documents):
            await asyncio.sleep(_HEAD_START)
            await asyncio.wrap_future(self._list.submit(reading.fill_list, interrupted))
            if time.monotonic() > until or reading.done == len(reading.documents):
                until = time.monotonic() + _NEXT_LIST
                self._listings += 1
                self._announce()

    def _announce(self) -> None:
        self._news.set()
        self._news = asyncio.Event()
