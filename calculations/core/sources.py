"""Where a formula, a table or a rule comes from, and how sure we are of its text."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fnmatch import fnmatch
from functools import cache
from importlib import resources
from typing import Any

from .data import package_data
from .text import Choice, Text, neutral


class Provenance(Choice):
    read = "прочитано в тексте нормы", "read in the norm's text"
    confirmed = "подтверждено примером или другим источником", "confirmed by an example or another source"
    derived = "получено выводом", "derived"
    recalled = "восстановлено без первоисточника", "recalled without the original"
    lost = "в доступном тексте утрачено", "lost in the available text"
    convention = "принято в программе", "a convention of the program"
    author = "задано автором расчёта", "given by the calculation's author"
    replaced = "таблица заменена", "the table is replaced"

    @property
    def needs_checking(self) -> bool:
        return self not in (Provenance.read, Provenance.confirmed, Provenance.author)


READ, CONFIRMED, DERIVED, RECALLED, LOST, CONVENTION, AUTHORS, REPLACED = Provenance


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    """A citation. What must be checked of a doubtful one is `statement`, or else its entry in `doubts.yaml`."""

    id: str
    cite: Text
    provenance: Provenance
    package: str = ""
    norm: "Norm | None" = None
    statement: Text | None = None
    additions: tuple["Source", ...] = ()

    @property
    def doubt(self) -> Text:
        return self.statement or Text(**_doubts(self.package)[self.id])

    def using(self, *additions: "Source") -> "Source":
        """The same citation and provenance, applied with conventions or doubts that the appendix must list."""
        return replace(self, additions=self.additions + additions)

    def but(self, key: str, provenance: Provenance, statement: Text | None = None) -> "Source":
        """The same place in the norm, with a part that is less sure than the rest."""
        return replace(self, id=f"{self.id}.{key}", provenance=provenance, statement=statement, additions=())


@cache
def _doubts(package: str) -> dict[str, dict[str, Any]]:
    """A large family keeps its statements in several files: `doubts.yaml`, `doubts-thermal.yaml`."""
    names = sorted(file.name for file in resources.files(package).iterdir() if fnmatch(file.name, "doubts*.yaml"))
    return {key: statement for name in names for key, statement in package_data(package, name).items()}


def with_additions(sources: Iterable[Source]) -> dict[str, Source]:
    """The sources and all that they are used with, by id, in order of first use."""
    return {own.id: own for source in sources for own in (source, *source.additions)}


@dataclass(frozen=True, slots=True, eq=False)
class Norm:
    package: str  # holds its `doubts.yaml`
    key: str
    designation: Text
    title: Text  # the full reference
    status: Text | None = None  # said in every note that follows a withdrawn or advisory text

    def formula(self, number: str, provenance: Provenance) -> Source:
        return self.part(f"formula-{number}", Text(f"формула\u00a0({number})", f"({number})"), provenance)

    def formulas(self, first: str, last: str, provenance: Provenance) -> Source:
        span = f"({first})–({last})"
        return self.part(f"formulas-{first}-{last}", Text(f"формулы\u00a0{span}", span), provenance)

    def table(self, number: str, provenance: Provenance) -> Source:
        return self.part(f"table-{number}", Text(f"таблица\u00a0{number}", f"Table\u00a0{number}"), provenance)

    def clause(self, number: str, provenance: Provenance) -> Source:
        return self.part(f"clause-{number}", Text(f"п.\u00a0{number}", f"clause\u00a0{number}"), provenance)

    def clauses(self, numbers: str, provenance: Provenance) -> Source:
        """`numbers` is as printed: "9.3, 10.2" or "4.1.31–4.1.33"."""
        key = numbers.replace(", ", "-").replace("–", "-")
        return self.part(f"clauses-{key}", Text(f"пп.\u00a0{numbers}", f"clauses\u00a0{numbers}"), provenance)

    def appendix(self, name: str, provenance: Provenance) -> Source:
        return self.part(f"appendix-{name}", Text(f"приложение\u00a0{name}", f"appendix\u00a0{name}"), provenance)

    def part(self, key: str, place: Text, provenance: Provenance) -> Source:
        cite = neutral("{norm}, {place}", norm=self.designation, place=place)
        return Source(f"{self.key}.{key}", cite, provenance, self.package, self)

    def convention(self, key: str) -> Source:
        """Our own choice where the norm is silent; it is never cited as the norm's."""
        return Source(f"{self.key}.convention-{key}", OUR_CONVENTION, CONVENTION, self.package)

    def addition(self, key: str, provenance: Provenance) -> Source:
        """A formula of ours that the norm does not print."""
        return Source(f"{self.key}.addition-{key}", OUR_ADDITION, provenance, self.package)


OUR_CONVENTION = Text("принято в программе", "convention of calcnote")
OUR_ADDITION = Text("дополнение программы", "addition of calcnote")

ELEMENTARY = Source(
    "elementary",
    Text("элементарные соотношения", "elementary relations"),
    DERIVED,
    statement=Text(
        "Формулы, приведённые без ссылки на норму, — общеизвестные соотношения геометрии и статики и определения "
        "вспомогательных величин.",
        "Formulas given without a citation are elementary geometry and statics, or define auxiliary quantities.",
    ),
)
GIVEN = Source("input", Text("по исходным данным", "from the input"), READ)
AUTHORS_METHOD = Source("author", Text("методика автора", "the author's method"), AUTHORS)
