"""Each refusal of the kinds other than `frp.flexure`: a change to the kind's example, and what it must say."""

import pytest

from support.refusals import assert_refused

RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
WEAK = ({"concrete": "B10"}, RANGE, "concrete", "at least 15 MPa")
TOO_WIDE = ({"frp.width": "310 mm"}, BAD, "frp.width", "wider")

WRAPS = [
    WEAK,
    ({"wraps.angle": "100 deg"}, BAD, "wraps.angle", "at most 90"),
    ({"wraps.angle": "0 deg"}, BAD, "wraps.angle", "greater than 0"),
    ({"wraps.depth": "390 mm"}, BAD, "wraps.depth", "cannot exceed"),
    ({"wraps.spacing": "99 mm"}, BAD, "wraps.spacing", "overlap"),
    ({"wraps.angle": "30 deg"}, BAD, "wraps.spacing", "at least 200 mm"),
    ({"wraps.spacing": "400 mm"}, RANGE, "wraps.spacing", "between the strips"),
    (
        {"wraps": {"scheme": "sides", "spacing": "60 mm", "depth": "90 mm"}, "frp.width": "50 mm"},
        RANGE,
        "wraps.depth",
        "too shallow",
    ),
    ({"stirrups.bars": None}, MISSING, "stirrups.area", "legs"),
    ({"shear": "-1 kN"}, BAD, "shear", "at least 0"),
]
SERVICE = [
    WEAK,
    TOO_WIDE,
    ({"moment_long": "600 kN*m"}, BAD, "moment_long", "cannot exceed"),
    ({"initial_moment": "450 kN*m"}, BAD, "initial_moment", "cannot exceed"),
    ({"moment_long": "0 kN*m"}, BAD, "moment_long", "greater than 0"),
]
REFUSALS = {
    "flexure-ndm": [
        WEAK,
        TOO_WIDE,
        ({"initial_moment": "638 kN*m"}, RANGE, "initial_moment", "does not carry"),
        ({"concrete_limit_strain": 0.0019}, BAD, "concrete_limit_strain", "at least 0.002"),
        ({"concrete": {"class": "B30", "eb": "5000 MPa"}}, RANGE, "concrete", "no concrete diagram"),
    ],
    "flexure-sizing": [
        WEAK,
        ({"widths": ["100 mm", "260 mm"]}, BAD, "widths[1]", "wider"),
        ({"widths": []}, BAD, "widths", "1 to 40"),
        ({"max_plies": 1000}, BAD, "max_plies", "at most 20"),
        ({"frp.thickness": "12 mm", "widths": ["10 mm"], "initial_moment": None}, RANGE, "frp", "debonds"),
    ],
    "shear": WRAPS,
    "inclined-moment": [
        *WRAPS,
        ({"welded_bars.diameter": "9 mm"}, RANGE, "welded_bars.diameter", "welded_bars.factor"),
        ({"welded_bars": "2Ø8 + 2Ø6"}, BAD, "welded_bars", "one diameter"),
        ({"support_length": "10 mm"}, RANGE, "support_length", "embedment"),
        ({"tension_bars": {"area": "982 mm^2", "offset": "40 mm"}}, MISSING, "tension_bars.diameter", "diameter"),
        (
            {"anchored": True, "tension_bars.bars": "4Ø28", "compression_bars": None},
            RANGE,
            "tension_bars",
            "over-reinforced",
        ),
    ],
    "column-wrap": [
        ({"concrete": {"class": "B10", "rb": "5 MPa"}}, RANGE, "concrete", "at least 10 MPa"),
        ({"section.height": "610 mm"}, RANGE, "section", "exceeds 1.5"),
        ({"section": {"width": "950 mm", "height": "900 mm"}}, RANGE, "section", "exceeds 900 mm"),
        ({"section.corner_radius": "201 mm"}, BAD, "section.corner_radius", "half the shorter side"),
        ({"section.diameter": "400 mm"}, BAD, "section.corner_radius", "either the diameter"),
        ({"section.height": None}, MISSING, "section.height", "height"),
        ({"bars": None, "steel_area": "90000 mm^2"}, RANGE, "steel_area", "no confined core"),
        ({"bars": None, "steel_area": "0.2 m^2"}, BAD, "steel_area", "do not fit"),
        ({"frp.plies": 30}, RANGE, "frp.plies", "fewer plies"),
        ({"effective_length": "5.7 m", "buckling_factor": 0.8}, RANGE, "effective_length", "slenderness of 14"),
        ({"effective_length": None}, MISSING, "effective_length", "buckling_factor"),
        ({"eccentricity": "14 mm"}, RANGE, "eccentricity", "accidental"),
    ],
    "column-strips": [
        WEAK,
        ({"bar_stress": "compression"}, RANGE, "bar_stress", "only tension"),
        ({"missing_steel_area": None}, MISSING, "missing_steel_area", "missing area"),
    ],
    "tension": [WEAK, ({"initial_force": "450 kN"}, RANGE, "initial_force", "unload")],
    "cracks": [
        *SERVICE,
        ({"section.soffit_width": "500 mm"}, RANGE, "section.soffit_width", "tension flange"),
        ({"tension_bars": {"area": "3000 mm^2", "offset": "50 mm"}}, MISSING, "tension_bars.diameter", "diameter"),
        ({"frp.thickness": "1400 mm", "initial_moment": None, "precracked": True}, RANGE, "frp", "compression zone"),
    ],
    "deflection": [
        *SERVICE,
        ({"span": "6.9 m"}, RANGE, "span", "shear deformation"),
        ({"span": "3.4 m", "scheme": "cantilever_point"}, RANGE, "span", "shear deformation"),
        ({"moment": "800 kN*m"}, RANGE, "moment", "bars yield"),
        ({"concrete": "B15"}, RANGE, "moment", "linear part"),
    ],
    "detailing": [
        ({"glass_temperature": None}, MISSING, "glass_temperature", "glass transition"),
        ({"fibre_content": 62}, BAD, "fibre_content", "at most 1"),
    ],
    "site-control": [
        ({"bonded_area": None}, MISSING, "bonded_area", "bonded area"),
        ({"dew_point": None}, MISSING, "dew_point", "dew point"),
    ],
}


@pytest.mark.parametrize(
    ("kind", "changes", "code", "path", "words"), [(kind, *case) for kind, cases in REFUSALS.items() for case in cases]
)
def test_refusal(kind, changes, code, path, words):
    assert_refused(f"frp.{kind}", changes, code, path, words)
