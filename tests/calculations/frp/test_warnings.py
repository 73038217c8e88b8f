"""A warning comes with its cause, and not with the kind's example as it is."""

import pytest

from support.refusals import warnings_of

UNCRACKED = {"moment": "40 kN*m", "moment_long": "30 kN*m", "initial_moment": "10 kN*m"}
CAUSED = {
    "flexure-ndm": [
        ({"tension_bars.bars": "9Ø36"}, "have not yielded"),
        ({"moment": "780 kN*m"}, "2.1 % above the capacity limited by debonding"),
        ({"initial_moment": None}, "fully unloaded"),
    ],
    "flexure-sizing": [({"moment": "120 kN*m"}, "already carries"), ({"moment": "300 kN*m"}, "No trial passes")],
    "shear": [
        ({"wraps.spacing": "250 mm"}, "up to 32 % of their force"),
        ({"projection": "296 mm"}, "up to 20 % of their force"),
        ({"projection": "400 mm", "shear": "180 kN"}, "does not suffice: Q = 139.5 kN; Q_ult = 130.8 kN"),
        ({"stirrups.bars": "1Ø6"}, "too light"),
        ({"stirrups.spacing": "200 mm"}, "too far apart"),
        ({"frp.width": "30 mm"}, "rational range"),
        ({"concrete": {"class": "B25", "rb": "12 MPa"}}, "weaker than class B25"),
    ],
    "inclined-moment": [({"shear": "41 kN"}, "up to 25 % of their force")],
    "column-wrap": [
        ({"effective_length": "4.4 m"}, "here λ = 11"),
        ({"effective_length": None, "buckling_factor": 0.9}, "effective length is not given"),
        ({"frp.plies": 1}, "below the bare one"),
        ({"force_without_frp": None}, "was not checked"),
        ({"load_duration": "short"}, "run of their own"),
    ],
    "tension": [({"bond_length": "100 mm"}, "l_b = 100 mm is below the development length l_df = 123 mm")],
    "cracks": [({"initial_moment": None}, "fully unloaded"), (UNCRACKED, "earlier loads")],
    "deflection": [(UNCRACKED, "earlier loads")],
    "detailing": [({"concrete": "B25"}, "150 to 200 mm"), ({"anchor_wrap_spacing": "2.2 m"}, "2 to 2.5 m")],
}


def said(kind, changes):
    return warnings_of(f"frp.{kind}", changes).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("kind", "changes", "words"), [(kind, *own) for kind, cases in CAUSED.items() for own in cases]
)
def test_warning_comes_only_with_its_cause(kind, changes, words):
    assert words in said(kind, changes)
    assert words not in said(kind, {})


@pytest.mark.parametrize(
    ("kind", "words", "cure"),
    [
        ("tension", "up to 1.51 times", {"k_1_rule": "formula"}),
        ("tension", "up to 1.51 times", {"concrete": "B50"}),
        ("detailing", "ignores the stiffness", {"application": "contact"}),
        ("flexure-ndm", "l_df = 220.4 mm", {"frp.thickness": "0.2 mm"}),
        ("column-strips", "3.6 times", {"frp.thickness": "2.8 mm"}),
    ],
)
def test_a_warning_of_the_example_goes_with_its_cause(kind, words, cure):
    assert words in said(kind, {})
    assert words not in said(kind, cure)


@pytest.mark.parametrize("survey", [{"rb": "12 MPa", "rbt": "0.9 MPa"}, {"rb": "14.5 MPa"}])
def test_a_survey_that_is_complete_or_confirms_the_class_needs_no_warning(survey):
    assert "weaker than class" not in said("shear", {"concrete": {"class": "B25", **survey}})
