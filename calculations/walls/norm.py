"""The document that the family cites, and how it is cited."""

from calcnote.calculations.core import Calculation, Norm, Source, Text
from calcnote.calculations.core.record import Remark
from calcnote.calculations.core.sources import Provenance

PACKAGE = __name__.rpartition(".")[0]

SNIP = Norm(
    PACKAGE,
    "snip-walls",
    Text("СНиП\u00a0II-И.10-65", "SNiP\u00a0II-И.10-65"),
    Text(
        "СНиП\u00a0II-И.10-65 «Подпорные стены гидротехнических сооружений. Нормы проектирования»",
        "SNiP\u00a0II-И.10-65 “Retaining walls of hydraulic structures. Design norms”",
    ),
    Text(
        "Эта редакция отменена: её сменили СНиП\u00a0II-55-79, СНиП\u00a02.06.07-87, а затем "
        "СП\u00a0101.13330.2012, действующую редакцию которого следует уточнить. В ней применяются общие "
        "коэффициенты запаса при нагрузках без коэффициентов надёжности; сочетать их с частными коэффициентами "
        "позднейших норм нельзя.",
        "This edition is withdrawn: it gave way to SNiP\u00a0II-55-79, SNiP\u00a02.06.07-87 and then "
        "SP\u00a0101.13330.2012, whose current edition should be looked up. It applies overall safety factors to "
        "unfactored loads; they must not be mixed with the partial factors of later norms.",
    ),
)


def item(number: str, provenance: Provenance) -> Source:
    """An item of an appendix: "1А.6" is item 6 of part А of Appendix 1."""
    part, _, within = number.partition(".")
    place = Text(f"приложение\u00a0{part}, п.\u00a0{within}", f"appendix\u00a0{part}, item\u00a0{within}")
    return SNIP.part(f"item-{number}", place, provenance)


def say_once(calc: Calculation, text: Text, source: Source | None = None) -> None:
    """An explanation that later load combinations need not repeat."""
    said = ((entry.text.ru, entry.source) for entry in calc.record.entries if isinstance(entry, Remark))
    if (text.ru, source) not in said:
        calc.say(text, source)
