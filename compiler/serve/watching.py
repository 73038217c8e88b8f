"""Waits until a file that a project reads has been saved."""

import asyncio
from contextlib import aclosing, suppress

from watchfiles import awatch

from ..read.following import Followed

# Seconds. A network drive sends no events, so the files are also looked at now and then.
_LOOK, _SETTLE, _SETTLE_IF_GONE, _MOST_SETTLINGS = 0.3, 0.04, 0.25, 5


async def saved(followed: Followed) -> None:
    """Folders are watched, not files: most editors save by renaming a new file over the old one."""
    if not followed.changed():
        with suppress(OSError, RuntimeError):  # a folder that has just gone, or the system's limit of watches
            events = awatch(
                *followed.folders(),
                watch_filter=None,
                recursive=False,
                debounce=50,
                step=10,
                rust_timeout=int(1000 * _LOOK),
                yield_on_timeout=True,
            )
            async with aclosing(events):
                async for _ in events:
                    if followed.changed():
                        break
    while not followed.changed():
        await asyncio.sleep(_LOOK)
    await _settled(followed)


async def _settled(followed: Followed) -> None:
    """A save takes several moves: Excel, for one, takes the old file away before the new one has its name."""
    stamps = followed.current()
    for _ in range(_MOST_SETTLINGS):
        gone = any(stamp is None and followed.stamps[path] for path, stamp in stamps.items())
        await asyncio.sleep(_SETTLE_IF_GONE if gone else _SETTLE)
        before, stamps = stamps, followed.current()
        if stamps == before:
            return
