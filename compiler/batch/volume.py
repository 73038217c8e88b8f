"""Makes the files of a volume, split where one would pass the limit of size."""

from collections.abc import Iterator, Mapping, Sequence

from calcnote.calculations.core import Text

from ..assets import Image, Templates
from ..compose.listing import Listed
from ..compose.nodes import Note
from ..compose.volume import Part, compose_front, name_of
from ..environment_error import EnvironmentFailure
from ..pipeline import Job
from ..resources import say
from ..review.attachments import volume_attachment
from ..typeset.inline import plain
from ..write.binding import Source, bind, page_count
from ..write.formats import pdf_of

_TOO_LARGE = Text(
    "записка «{id}» с титульными листами тома больше предела; уменьшите её рисунки или увеличьте --volume-limit",
    "the note “{id}” with the volume's first sheets is over the limit; shrink its images or raise --volume-limit",
)


def volume_files(
    name: str, rows: Sequence[Listed], notes: Mapping[str, Source], job: Job, logo: Image | None, limit: int
) -> Iterator[tuple[str, bytes]]:
    """`rows` are all listed, and those in `notes` follow in full. Each fragment lists its own part of them."""
    sheets = {key: page_count(source) for key, source in notes.items()}
    sizes = {key: len(source) if isinstance(source, bytes) else source.stat().st_size for key, source in notes.items()}
    number, pages_before = 0, 0
    while rows:
        number += 1
        count = _fitting(rows, sizes, limit)
        while True:
            whole = number == 1 and count == len(rows)
            bound = [(row, sheets[row.id]) for row in rows[:count] if row.id in notes]
            part = Part(rows[:count], bound, name != "volume", None if whole else number, pages_before)
            front = compose_front(part, job.settings, logo, job.style)
            content, pages = bound_volume(part, front, notes, job.output.templates)
            if len(content) <= limit:
                break
            if count == 1:
                raise EnvironmentFailure(_TOO_LARGE(id=rows[0].id))
            count = max(1, min(count - 1, int(0.98 * count * limit / len(content))))
        yield f"{name}.pdf" if whole else f"{name} {plain(say('fragment', number=str(number)), job.style)}.pdf", content
        rows, pages_before = rows[count:], pages_before + pages


def bound_volume(part: Part, front: Note, notes: Mapping[str, Source], templates: Templates) -> tuple[bytes, int]:
    """One file and its number of pages."""
    sheets, sources = pdf_of(front, "typst", templates), [(name_of(row), notes[row.id]) for row, _ in part.bound]
    return bind(sheets, sources, part.pages_before, front.cover.framed, [volume_attachment(part, page_count(sheets))])


def _fitting(rows: Sequence[Listed], sizes: Mapping[str, int], limit: int) -> int:
    """How many of the first rows have notes that fit; binding only makes a note smaller."""
    total = 0
    for count, row in enumerate(rows):
        total += sizes.get(row.id, 0)
        if total > limit:
            return max(1, count)
    return len(rows)
