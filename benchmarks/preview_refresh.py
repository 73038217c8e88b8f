"""The work between a save and the refreshed note, in a project of 1,000 rows. Fails above 0.5 s of CPU time."""

import statistics
import sys
import tempfile
import time
from pathlib import Path

from calcnote.compiler.request import Request
from calcnote.compiler.serve.pages import Pages
from calcnote.compiler.serve.reading import Reading

SAMPLE = Path(__file__).parents[1] / "inputs" / "pile-field"
HEADING = "Марка;Оси;Скважина;Положение;Нагрузка, кН"
ROWS, SAVES, LIMIT = 1000, 7, 0.5


def save(folder: Path, load: int) -> None:
    rows = (f"С-{number};{number}/А;Скв. 1;край;{load + number % 200}" for number in range(1, ROWS + 1))
    (folder / "piles.csv").write_text("\n".join((HEADING, *rows)), encoding="utf-8")


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file in SAMPLE.iterdir():
            (folder / file.name).write_bytes(file.read_bytes())
        request, pages, reading, times = Request(folder / "pile-field.yaml"), Pages(), None, []
        for number in range(SAVES + 1):
            save(folder, 700 + 10 * number)
            start = time.process_time()
            reading = Reading(request, reading, {f"С-{ROWS}"})
            read = time.process_time()
            page = pages.note(reading, f"С-{ROWS}")
            times.append((read - start, time.process_time() - read))
            assert ("<ins>" if number else "<main>") in page.html, page.html[-1000:]
    reading_time, note_time = (statistics.median(own) for own in zip(*times[1:], strict=True))
    print(f"{ROWS} rows: reading for the open note {reading_time:.2f} s, the note with its marks {note_time:.2f} s")
    return int(reading_time + note_time > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
