from calcnote.calculations.core import ANY, Input, Symbol, entry, quantity
from calcnote.calculations.core.plausibility import unusual_values
from calcnote.calculations.core.units import mm
from calcnote.compiler.typeset.inline import plain
from calcnote.compiler.typeset.style import Style


class Bar(Input):
    size: float = quantity(Symbol("d", mm, "диаметр", "diameter"), "1 m", ANY, usual=(3, 80))


class Cage(Input):
    bars: list[Bar] = entry("стержни", "bars")


def test_only_given_values_outside_the_usual_range_are_warned_about():
    cage = Cage.model_validate({"bars": [{"size": "8 cm"}, {"size": "20 m"}, {"size": "0 m"}, {}, {"size": "1 mm"}]})
    first, second = unusual_values(cage)
    assert (first.path, second.path) == (("bars", 1, "size"), ("bars", 4, "size"))
    assert "(diameter) is outside the usual range of 3 mm to 80 mm" in plain(first.text, Style("en")).replace(
        "\xa0", " "
    )
