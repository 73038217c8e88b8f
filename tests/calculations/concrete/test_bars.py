import pytest

from support.refusals import assert_refused
from support.running import example, results_of

CRACKS = "frp.cracks"


def step(changes, name, kind=CRACKS):
    return next(float(own["result"]) for own in results_of(kind, example(kind, changes))["steps"] if own["id"] == name)


@pytest.mark.parametrize(
    "text",
    [
        "3Ø20",
        "3d20",
        "3 D 20",
        "3ø20",
        "3⌀20",
        "3∅20",
        "3ф20",
        "3%%c20",
        "3×Ø20 мм",
        "3 шт. Ø20",
        "3Ø20 А400",
        "3Ø20 А-III",
    ],
)
def test_bars_are_read_as_engineers_write_them(text):
    assert step({"tension_bars.bars": text}, "A_s") == 942.5


def test_groups_add_up_and_bars_may_stand_in_place_of_the_area():
    assert step({"tension_bars": {"area": "2Ø20 + 1d16", "offset": "50 mm"}}, "A_s") == 829.4
    assert step({"missing_steel_area": "1Ø22"}, "A_s,add", "frp.column-strips") == 380.1


def test_mixed_bars_give_a_mean_diameter_for_cracks_and_the_greatest_for_anchorage():
    mixed = {"tension_bars.bars": "2Ø20 + 2Ø10"}
    assert step(mixed, "d_s") == 16.67
    assert step(mixed, "d_s", "frp.inclined-moment") == 20


@pytest.mark.parametrize(
    ("changes", "code", "path", "words"),
    [
        ({"tension_bars.bars": "3x20"}, "bad-value", "tension_bars.bars", "cannot be read"),
        ({"tension_bars.bars": "Ø12 шаг 200"}, "bad-value", "tension_bars.bars", "cannot be read"),
        ({"tension_bars.bars": "3Ø20 A600"}, "bad-value", "tension_bars.bars", "cannot be read"),
        ({"tension_bars.bars": "0Ø20"}, "bad-value", "tension_bars.bars", "1 to 500 bars"),
        ({"tension_bars.bars": "3Ø200"}, "bad-value", "tension_bars.bars", "3 to 80 mm"),
        ({"tension_bars.bars": "+".join(["1Ø20"] * 7)}, "bad-value", "tension_bars.bars", "up to 6 terms"),
        ({"tension_bars.bars": "3Ø20 A500"}, "bad-value", "tension_bars", "another class"),
        ({"tension_bars.area": "900 mm^2"}, "bad-value", "tension_bars.area", "twice"),
        ({"tension_bars.bars": None}, "missing", "tension_bars.area", "area of the tension bars"),
        ({"compression_bars.bars": None}, "missing", "compression_bars.area", "area of the compression bars"),
    ],
)
def test_refusal(changes, code, path, words):
    assert_refused(CRACKS, changes, code, path, words)
