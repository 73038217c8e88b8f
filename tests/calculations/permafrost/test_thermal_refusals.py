"""What the kinds of thaw, creep, ventilation, pipelines and slopes refuse, and what they warn of."""

import pytest

from support.refusals import assert_refused, warnings_of

RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
TALIK = {"site.permafrost_top": "5 m"}
ROUND = {"structure.width": None, "structure.length": None}
ON_GROUND = {"pipe.laying": "surface", "pipe.depth": None}
READINGS = {"readings": {"alpha_p": 0.9, "beta_p": 0.8}}
COLD = {"pipe.temperature": "-3 degC"}
SLICE = {"weight": "100 kN/m", "angle": "-5 deg", "length": "3 m", "strength": {"liquidity_index": 0.5}}
SEARCH = {
    "find_prethaw_depth": True,
    "layers.0.thaw_coefficient": 0.01,
    "layers.0.thaw_compressibility": "0.04 1/MPa",
    "layers.1.deformation_modulus": "10 MPa",
    "layers.2.deformation_modulus": "35 MPa",
}

REFUSALS = {
    "thaw-depth": [
        ({"structure.indoor_temperature": "0 degC"}, RANGE, "structure.indoor_temperature", "heated"),
        ({**TALIK, "structure.basement_depth": "2 m"}, RANGE, "site.permafrost_top", "7.3.3"),
        ({"structure.floor_resistance": "6.1 m^2*K/W"}, RANGE, "structure.floor_resistance", "numerical model"),
        ({"site.ground_temperature": "-0.1 degC"}, RANGE, "site.ground_temperature", "not frozen"),
        ({"structure.indoor_temperature": "1 degC"}, RANGE, "site.ground_temperature", "numerical model"),
        ({"structure.service_life": "110 year"}, RANGE, "structure.service_life", "numerical model"),
        ({"structure.basement_depth": "15.1 m"}, RANGE, "structure.basement_depth", "numerical model"),
        ({**TALIK, "structure.service_life": "300 year"}, RANGE, "structure.service_life", "numerical model"),
        (
            {**TALIK, **ROUND, "structure.diameter": "0.9 m", "structure.floor_resistance": "0 m^2*K/W"},
            RANGE,
            "structure",
            "numerical model",
        ),
        ({"structure.diameter": "12 m"}, BAD, "structure.diameter", "either"),
        (ROUND, MISSING, "structure.width", "width"),
        ({"site.thaw_depth": None}, MISSING, "site.thaw_depth", "seasonal"),
        ({"readings.xi_e": 0.6}, MISSING, "readings.k_e", "correction"),
    ],
    "thaw-settlement": [
        ({"tilt.edges.0.perennial_thaw_depth": "13.1 m"}, RANGE, "layers", "must reach"),
        ({"footing.width": "0.3 m"}, RANGE, "perennial_thaw_depth", "20 widths"),
        ({"site.permafrost_top": "9.1 m"}, RANGE, "site.permafrost_top", "cannot lie below"),
        ({"layers.1.soil": "peat"}, RANGE, "layers[1].soil", "peat"),
        ({"layers.0.deformation_modulus": None}, MISSING, "layers[0].deformation_modulus", "modulus"),
        ({"layers.1.thaw_compressibility": None}, MISSING, "layers[1].thaw_compressibility", "compressibility"),
        ({"find_prethaw_depth": True}, MISSING, "layers[0].thaw_coefficient", "thaw coefficient"),
        ({"design_resistance": "300 kPa"}, BAD, "strength", "either"),
        ({"tilt.edges": [{"perennial_thaw_depth": "9 m"}]}, BAD, "tilt.edges", "two edges"),
        ({"members": [{"force": "9 kN", "resistance": "20 kN*m"}]}, BAD, "members[0].resistance", "both be forces"),
        ({"members": [{"force": "9 kN"}]}, MISSING, "members[0].resistance", "limiting force"),
        (
            {**SEARCH, "layers.2": {"soil": "rock"}, "perennial_thaw_depth": "150 m"},
            RANGE,
            "find_prethaw_depth",
            "too many",
        ),
    ],
    "crawl-space": [
        ({"site.ground_temperature": "-0.6 degC"}, RANGE, "structure.top_temperature", "as a number"),
        ({"foundation.frozen_length": "4.9 m"}, RANGE, "structure.top_temperature", "Д.2"),
        ({"structure.top_temperature": "0 degC"}, RANGE, "structure.top_temperature", "below zero"),
        ({"structure.top_temperature": "-11 degC"}, RANGE, "structure.top_temperature", "outdoor air cannot"),
        ({"site.conductivity_frozen": "2.1 W/(m*K)"}, RANGE, "site.conductivity_frozen", "factors.k0"),
        ({"climate.winter_duration": "199 day"}, RANGE, "climate.winter_duration", "factors.k0"),
        ({"foundation.type": None}, MISSING, "foundation.type", "foundation"),
        ({"crawl_space.vent_area": None}, MISSING, "crawl_space.vent_area", "openings"),
        ({"crawl_space": {"height": "1.5 m", "losses": []}}, MISSING, "crawl_space.opening_height", "clear height"),
    ],
    "thaw-pile": [
        ({"rock.weathered": True}, RANGE, "rock.weathered", "static test"),
        ({"layers.2.thickness": "1 m"}, RANGE, "layers", "must reach"),
        ({"layers.0.soil": "coarse"}, RANGE, "layers[0].side_friction", "from tests"),
        ({"layers.0.soil": "peat"}, RANGE, "layers[0].side_friction", "from tests"),
        (
            {"layers.1.thickness": "30 m", "perennial_thaw_depth": "33 m"},
            RANGE,
            "layers[1].side_friction",
            "down to 30",
        ),
        ({"layers.1.liquidity_index": None}, MISSING, "layers[1].liquidity_index", "liquidity"),
        ({"pile.hole_diameter": None}, MISSING, "pile.hole_diameter", "socket"),
        ({"rock": None}, MISSING, "rock.uniaxial_strength", "uniaxial"),
        ({"pile.diameter": "0.4 m"}, BAD, "pile.diameter", "either"),
    ],
    "pipeline-thaw": [
        ({"site.ground_temperature": "-0.1 degC"}, RANGE, "site.ground_temperature", "not frozen"),
        ({"pipe.depth": "0.61 m"}, RANGE, "pipe.depth", "axis"),
        (COLD, RANGE, "pipe.temperature", "13.7"),
        ({**COLD, **ON_GROUND, **TALIK}, RANGE, "pipe.temperature", "13.7"),
        (ON_GROUND, MISSING, "readings.alpha_p", "Н.4"),
        ({"pipe.insulation_conductivity": None}, MISSING, "pipe.insulation_conductivity", "insulation"),
        ({"site.unfrozen_moisture": 0.3}, BAD, "site.unfrozen_moisture", "total moisture"),
        (
            {
                "pipe.temperature": "0.1 degC",
                "site.unfrozen_moisture": 0.28,
                "site.ground_temperature": "-0.2 degC",
                "site.heat_capacity_frozen": "0.5 MJ/(m^3*K)",
            },
            RANGE,
            "site.moisture",
            "not positive",
        ),
    ],
    "ice-rich-settlement": [
        ({"layers.2.bottom": None}, RANGE, "layers[2]", "thickness"),
        ({"footing.depth": "1.5 m"}, RANGE, "footing.depth", "in the permafrost"),
        ({"layers.1.ice_content": 0.4, "layers.2.soil": "loam"}, RANGE, "layers", "no ice"),
        ({"site.permafrost_top": "2.6 m"}, RANGE, "layers[1]", "И.4"),
        (
            {"structure.top_temperature": "-0.3 degC", "site.ground_temperature": "-1 degC"},
            RANGE,
            "layers[1].rheology",
            "warmer",
        ),
        ({"structure.top_temperature": "-2.6 degC"}, RANGE, "structure.top_temperature", "И.5"),
        ({"site.ground_temperature": "-2.6 degC"}, RANGE, "site.ground_temperature", "И.5"),
        ({"layers.2.bottom": "200 m"}, RANGE, "layers", "slices"),
        ({"layers.1.relative_compression": None}, MISSING, "layers[1].relative_compression", "compression"),
        ({"layers.1.rheology": None}, MISSING, "layers[1].rheology", "rheology"),
        ({"layers.1.rheology.0.temperature": "-3 degC"}, BAD, "layers[1].rheology", "different temperatures"),
        ({"layers.2.porosity": None}, MISSING, "layers[2].porosity", "porosity"),
        ({"structure.position": None}, MISSING, "structure.position", "position"),
    ],
    "protective-fill": [
        ({"limits.thaw_depth": "1.3 m"}, RANGE, "limits.thaw_depth", "must not sink"),
        ({"limits.thaw_depth": "-0.1 m"}, BAD, "limits.thaw_depth", "at least"),
        ({"fill.soil": None}, MISSING, "fill.soil", "soil"),
        ({"fill.berm_width": None}, MISSING, "fill.berm_width", "crest"),
    ],
    "slope": [
        ({"responsibility": "II"}, RANGE, "slide.strength", "14.8"),
        ({"slide.strength.liquidity_index": 1.01}, RANGE, "slide.strength.liquidity_index", "В.14"),
        ({"slide.strength": {"soil": "loam", "temperature": "-0.4 degC"}}, RANGE, "slide.strength.temperature", "В.13"),
        ({"slide.strength": {"soil": "coarse", "temperature": "-2 degC"}}, RANGE, "slide.strength.soil", "no row"),
        ({"slide.strength.soil": "sand_fine"}, RANGE, "slide.strength.soil", "no row"),
        ({"slide.angle": "0 deg"}, RANGE, "slide.angle", "not positive"),
        ({"slide": None, "slices": [SLICE]}, RANGE, "slices", "not positive"),
        (
            {"slide.strength": {"cohesion": "0 kPa", "friction_angle": "0 deg"}},
            RANGE,
            "slide.strength",
            "no shear strength",
        ),
        ({"slices": [SLICE]}, BAD, "slices", "either"),
        ({"slide.strength.cohesion": "5 kPa"}, BAD, "slide.strength", "one of"),
        ({"factors": {}}, MISSING, "factors.gamma_c", "working-condition"),
    ],
    "table-stabilisation": [
        ({"crawl_space.temperature": "-4.5 degC"}, RANGE, "crawl_space.temperature", "outdoor air cannot"),
        (
            {"crawl_space.temperature": "4 degC", "structure.width": "4 m"},
            RANGE,
            "crawl_space.temperature",
            "numerical model",
        ),
        ({"crawl_space.temperature": None}, MISSING, "crawl_space.temperature", "temperature"),
    ],
    "monitoring": [
        ({"thermal_boreholes": None}, MISSING, "thermal_boreholes", "thermal boreholes"),
        ({"scheme": "thaw_in_service"}, MISSING, "compressible_depth", "compressible"),
        ({"foundation.count": None}, MISSING, "foundation.count", "number of foundations"),
    ],
}
WARNINGS = {
    "thaw-depth": [
        ({}, "without it H_c = 10.96"),
        ({"readings.xi_c": 0.9}, "with the model factor, H_c = 12.67"),
        ({"factors.model_factor": 1}, "with the model factor, H_c = 12.67"),
        ({"structure.basement_depth": "3 m"}, "24"),
        (TALIK, "too shallow"),
        ({"site.freezing_point": "-1 degC"}, "by the factor 0.941"),
        ({"structure.indoor_temperature": "3 degC", "structure.floor_resistance": "5 m^2*K/W"}, "no perennial thaw"),
        ({"readings.xi_d": 0.9}, "is not used"),
    ],
    "thaw-settlement": [
        ({"tilt.edges.0.perennial_thaw_depth": "11 m"}, "is over the limit"),
        ({"strength": None}, "not checked against the design resistance"),
        (SEARCH, "Pre-thawing deepens it"),
        ({**SEARCH, "limits.settlement": "10 mm"}, "does not bring the settlement"),
        ({"tilt": None}, "is not used"),
    ],
    "crawl-space": [
        ({"climate.mean_air_temperature": "-2.8 degC"}, "below that of the outdoor air"),
        ({"structure.width": "80 m", "structure.length": "90 m"}, "forced ventilation"),
    ],
    "thaw-pile": [({}, "static test"), ({}, "σ = 11.22"), ({}, "medium-dense")],
    "pipeline-thaw": [
        ({}, "numerical model"),
        ({}, "method gives 8.163"),
        ({"site.ground_temperature": "-2 degC"}, "can exceed that of a hotter pipe"),
        ({**ON_GROUND, **READINGS}, "The formula is restored"),
        (READINGS, "is not used"),
        ({"readings.xi": 3}, "above where it starts"),
        ({"readings.xi": 5, "site.permafrost_top": "20 m"}, "above where it starts"),
        ({**COLD, "pipe.insulation_thickness": "0 m", "site.permafrost_top": "3 m"}, "method gives 3 m"),
    ],
    "ice-rich-settlement": [
        ({}, "divide it by 3"),
        ({}, "frost heave"),
        ({"layers.0.relative_compression": None}, "incompressible"),
        ({"layers.1.freezing_point": "-1.5 degC"}, "does not use"),
    ],
    "slope": [({}, "Only the given slip surface"), ({"factors.gamma_c": 1}, "no margin")],
    "table-stabilisation": [({}, "deep freezing")],
}


def flat(by_kind):
    return [(f"permafrost.{kind}", *row) for kind, rows in by_kind.items() for row in rows]


@pytest.mark.parametrize(("kind", "changes", "code", "path", "words"), flat(REFUSALS))
def test_refusal(kind, changes, code, path, words):
    assert_refused(kind, changes, code, path, words)


@pytest.mark.parametrize(("kind", "changes", "words"), flat(WARNINGS))
def test_warning(kind, changes, words):
    assert words in warnings_of(kind, changes).replace("\u00a0", " ")
