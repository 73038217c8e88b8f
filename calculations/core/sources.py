"""Where a formula, a table or a rule comes from, and how sure we are of its text."""

from dataclasses import dataclass, replace

from .text import Choice, Text, neutral


class Provenance(Choice):
    read = "прочитано в тексте нормы", "read in the norm's text"
    confirmed = "подтверждено примером или другим источником", "confirmed by an example or another source"
    derived = "получено выводом", "derived"
    recalled = "восстановлено без первоисточника", "recalled without the original"
    lost = "в доступном тексте утрачено", "lost in the available text"
    convention = "принято в программе", "a convention of the program"

    @property
    def needs_checking(self) -> bool:
        return self not in (Provenance.read, Provenance.confirmed)


READ, CONFIRMED, DERIVED, RECALLED, LOST, CONVENTION = Provenance


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    """A citation. One that needs checking says in `doubt` what the engineer must compare."""

    id: str
    cite: Text
    provenance: Provenance
    doubt: Text | None = None
    norm: "Norm | None" = None
    additions: tuple["Source", ...] = ()

    def __post_init__(self) -> None:
        if self.provenance.needs_checking and self.doubt is None:
            raise ValueError(f"{self.id} is {self.provenance.name}: say what must be checked")

    def using(self, *additions: "Source") -> "Source":
        """The same citation and provenance, applied with conventions or doubts that the appendix must list."""
        return replace(self, additions=self.additions + additions)

    def but(self, key: str, provenance: Provenance, doubt: Text) -> "Source":
        """The same place in the norm, with a part that is less sure than the rest."""
        return replace(self, id=f"{self.id}.{key}", provenance=provenance, doubt=doubt, additions=())


@dataclass(frozen=True, slots=True, eq=False)
class Norm:
    key: str
    designation: Text
    title: Text  # the full reference
    status: Text | None = None  # said in every note that follows a withdrawn or advisory text

    def formula(self, number: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        return self.part(f"formula-{number}", Text(f"формула\u00a0({number})", f"({number})"), provenance, doubt)

    def formulas(self, first: str, last: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        span = f"({first})–({last})"
        return self.part(f"formulas-{first}-{last}", Text(f"формулы\u00a0{span}", span), provenance, doubt)

    def table(self, number: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        place = Text(f"таблица\u00a0{number}", f"Table\u00a0{number}")
        return self.part(f"table-{number}", place, provenance, doubt)

    def clause(self, number: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        place = Text(f"п.\u00a0{number}", f"clause\u00a0{number}")
        return self.part(f"clause-{number}", place, provenance, doubt)

    def clauses(self, numbers: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        """`numbers` is as printed: "9.3, 10.2" or "4.1.31–4.1.33"."""
        key = numbers.replace(", ", "-").replace("–", "-")
        return self.part(f"clauses-{key}", Text(f"пп.\u00a0{numbers}", f"clauses\u00a0{numbers}"), provenance, doubt)

    def appendix(self, name: str, provenance: Provenance, doubt: Text | None = None) -> Source:
        return self.part(
            f"appendix-{name}", Text(f"приложение\u00a0{name}", f"appendix\u00a0{name}"), provenance, doubt
        )

    def part(self, key: str, place: Text, provenance: Provenance, doubt: Text | None = None) -> Source:
        cite = neutral("{norm}, {place}", norm=self.designation, place=place)
        return Source(f"{self.key}.{key}", cite, provenance, doubt, self)

    def convention(self, key: str, rule: Text) -> Source:
        """Our own choice where the norm is silent; it is never cited as the norm's."""
        return Source(f"{self.key}.convention-{key}", OUR_CONVENTION, CONVENTION, rule)

    def addition(self, key: str, provenance: Provenance, basis: Text) -> Source:
        """A formula of ours that the norm does not print."""
        return Source(f"{self.key}.addition-{key}", OUR_ADDITION, provenance, basis)


OUR_CONVENTION = Text("принято в программе", "convention of calcnote")
OUR_ADDITION = Text("дополнение программы", "addition of calcnote")

ELEMENTARY = Source(
    "elementary",
    Text("геометрия и статика", "geometry and statics"),
    DERIVED,
    Text(
        "Формулы, приведённые без ссылки на норму, — общеизвестные соотношения геометрии и статики.",
        "Formulas given without a citation are elementary geometry and statics.",
    ),
)
GIVEN = Source("input", Text("по исходным данным", "from the input"), READ)
