"""What the kinds of capacity, temperature and heave refuse, beyond what `test_pile.py` holds for them all."""

import pytest

from support.refusals import assert_refused

RANGE, BAD, MISSING = "out-of-range", "bad-value", "missing"
CURVE = [{"temperature": "-1 degC", "value": "50 kPa"}]
MARINE = {"layers.1.salinity_percent": 0.2, "layers.1.salinity_type": "marine", "layers.1.salinity_grade": "weak"}
BRIDGE = {"structure": {"type": "bridge", "support": "abutment"}}
WARM_PROFILE = [{"depth": "2 m", "temperature": "-0.25 degC"}]
NO_STRENGTH = {
    f"layers.{index}.{key}": [{"temperature": "-0.1 degC", "value": "0 kPa"}]
    for index in (0, 1)
    for key in ("tip_resistance", "shear_resistance")
}

REFUSALS = {
    "footing": [
        (BRIDGE, RANGE, "structure.type", "12.7"),
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
        ({**MARINE, "layers.1.plasticity_index": 0.15}, RANGE, "responsibility", "9.4, 10.3"),
        ({"site.temperature_profile": WARM_PROFILE, "factors.gamma_t": 1}, RANGE, "layers[1]", "no design pressure"),
        ({"footing.depth": "1.5 m"}, RANGE, "", "does not reach"),
        ({"structure.top_temperature": "table", "footing.depth": "2 m"}, RANGE, "structure.top_temperature", "Д.2"),
        ({"footing.column_side": "1.5 m"}, BAD, "footing.column_side", "wider"),
        ({"load.compression": "0 kN"}, BAD, "load.compression", "above zero"),
        ({"footing.cohesion": None}, MISSING, "footing.cohesion", "cohesion"),
    ],
    "ground-temperature": [
        (BRIDGE, MISSING, "site.temperature_profile", "clause 7.2.7"),
        ({"layers": None}, MISSING, "layers", "layers"),
        ({"layers": None, "site.thaw_depth": None, "climate.summer_duration": "150 day"}, MISSING, "layers", "layers"),
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
    ],
    "seasonal-depth": [
        ({"ground_temperature": "0 degC"}, RANGE, "ground_temperature", "above the freezing point"),
        ({"climate.summer_duration": "19 day"}, RANGE, "climate.summer_duration", "too short"),
        ({"climate.winter_temperature": "-0.1 degC"}, RANGE, "climate.winter_temperature", "warmer"),
        (
            {"observed_freeze": {"depth": "2 m", "temperature": "-0.1 degC", "duration": "200 day"}},
            RANGE,
            "observed_freeze.temperature",
            "warmer",
        ),
        ({"climate.snow_depth": None}, MISSING, "climate.snow_depth", "snow"),
        ({"climate.summer_temperature": None}, MISSING, "climate.summer_temperature", "warm season"),
        ({"drained": True, "layer.unfrozen_moisture": 0.26}, BAD, "layer.unfrozen_moisture", "drained"),
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
    ],
    "soil-properties": [
        ({"layer.soil": "coarse"}, RANGE, "layer", "tested conductivity"),
        ({"layer.organic_content": 0.2}, MISSING, "layer.unfrozen_moisture", "(Б.5)"),
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
    ],
    "frost-heave": [
        ({"responsibility": "I"}, RANGE, "responsibility", "Table 7.8"),
        ({"layers.1.bottom": "3 m"}, RANGE, "layers", "must reach"),
        ({"layers.1.adfreeze_resistance": None}, MISSING, "layers[1].adfreeze_resistance", "adfreeze"),
        ({"layers.1.adfreeze_resistance": CURVE}, BAD, "layers[1].adfreeze_resistance", "one design value"),
        ({"principle": "II"}, MISSING, "layers[1].side_friction", "friction"),
        ({"foundation.depth": "1 m"}, MISSING, "normal_pressure", "pressure"),
    ],
    "pile-lateral": [
        ({"responsibility": "I"}, RANGE, "responsibility", "non-linear"),
        ({"bridge": True}, RANGE, "bridge", "Ж.1"),
        ({"load.axial_force": "3900 kN"}, RANGE, "load.axial_force", "buckles"),
        ({"pile.depth": "2.5 m"}, RANGE, "pile.depth", "does not reach the clamp"),
        ({"layers.1.bottom": "2.5 m"}, RANGE, "layers", "must reach"),
        ({"pile.stiffness": "0.00001 kN*m^2"}, RANGE, "pile.stiffness", "too flexible"),
        ({"ground": "thawed", "layers": [{"subgrade_factor": "0 kN/m^4"}]}, RANGE, "layers", "nothing holds"),
        ({"layers": None}, MISSING, "layers", "layers"),
        ({"layers.1.subgrade_factor": None}, MISSING, "layers[1].subgrade_factor", "subgrade"),
        ({"thaw_depth": None}, MISSING, "thaw_depth", "thaw"),
    ],
    "pile-load-test": [
        ({"pile.depth": "auto"}, BAD, "pile.depth", "give a number"),
        ({"test.pile": {"depth": "auto"}}, BAD, "test.pile.depth", "give a number"),
        ({"seismic": {"intensity": 8}}, BAD, "seismic", "earthquake"),
        ({"pile.grout": "cement_sand", "pile.grout_adfreeze": "200 kPa"}, RANGE, "pile.grout_adfreeze", "(7.11)"),
        ({"test.temperature_profile": []}, BAD, "test.temperature_profile", "different depths"),
        ({"test.layers": [{"soil": "loam", "bottom": "8 m"}]}, RANGE, "test.layers", "must reach below"),
        ({"test.layers": [{"soil": "loam"}, {"soil": "clay"}]}, MISSING, "test.layers[0].bottom", "bottom"),
        (NO_STRENGTH, RANGE, "test.temperature_profile", "carries nothing"),
    ],
    "pile-sounding": [
        ({"saline": True}, RANGE, "saline", "saline"),
        ({"peaty": True}, RANGE, "peaty", "peaty"),
        ({"key_site": None}, RANGE, "responsibility", "Л.3"),
        ({"pile.depth": "10.5 m"}, RANGE, "pile.depth", "5 to 10 m"),
        ({"pile.hole_diameter": "0.2 m", "pile.hole_depth": "7 m"}, RANGE, "pile.hole_depth", "four sizes"),
        ({"pile.hole_diameter": "0.35 m", "pile.hole_depth": "3 m"}, RANGE, "pile.hole_diameter", "larger"),
        ({"pile.hole_diameter": "0.2 m"}, MISSING, "pile.hole_depth", "hole"),
        ({"points.1.cone_resistance": "4 MPa"}, RANGE, "points[1].cone_resistance", "Table Л.2"),
        ({"points.1.layers.0.sleeve_resistance": "210 kPa"}, RANGE, "points[1].layers[0].sleeve_resistance", "Л.3"),
        ({"points.1.layers.0.thickness": "9 m"}, BAD, "points[1].layers", "longer"),
        ({"points.1.layers": []}, BAD, "points[1].layers", "at least one"),
        ({"points": []}, BAD, "points", "at least one"),
    ],
    "frozen-settlement": [
        ({"layers.1.ice_content": 0.41}, RANGE, "layers[1].ice_content", "7.2.17"),
        ({"footing.length": "12 m", "footing.width": "11 m"}, RANGE, "footing.width", "10 m"),
        ({"footing.depth": "5 m"}, RANGE, "footing.depth", "under 5 m"),
        ({"layers.1.bottom": "6 m"}, RANGE, "layers", "compressible depth"),
        ({"footing.width": "0.01 m", "pressure": "9 MPa"}, RANGE, "pressure", "50 widths"),
        ({"layers.1.deformation_modulus": "20 MPa"}, BAD, "layers[1].compressibility", "either"),
        ({"layers.0.deformation_modulus": None}, MISSING, "layers[0].deformation_modulus", "modulus"),
        ({"layers.0.unit_weight": None}, MISSING, "layers[0].unit_weight", "unit weight"),
    ],
    "detailing": [
        ({"rules.0.rule": "crawl_hight"}, BAD, "rules[0].rule", "crawl_height"),
        ({"rules.0.value": 1.5}, BAD, "rules[0].value", "no unit"),
        ({"rules.0.value": "-1 m"}, BAD, "rules[0].value", "negative"),
        ({"rules.3.value": 6}, BAD, "rules[3].value", "at most 1"),
        ({"rules.0.reference": "1 m"}, BAD, "rules[0].reference", "fixed limit"),
        ({"rules.4.reference": None}, MISSING, "rules[4].reference", "width of the building"),
        ({"rules": []}, BAD, "rules", "at least one"),
    ],
    "temperature-factor": [
        ({"structure.top_temperature": "-0.2 degC"}, RANGE, "structure.top_temperature", "principle I"),
        ({"structure.service_life": "1 year"}, RANGE, "structure.service_life", "2 years"),
        ({"climate.station": "Москва"}, RANGE, "climate.station", "Table П.2"),
        ({"equivalent_temperature": "-0.25 degC"}, RANGE, "", "too close to thawing"),
        ({"equivalent_temperature": "-0.5 degC"}, RANGE, "", "varies too much"),
        ({"equivalent_temperature": "-0.75 degC"}, RANGE, "", "(П.1)"),
        (BRIDGE, RANGE, "structure.type", "12.13"),
        ({"structure.top_temperature": "table"}, BAD, "structure.top_temperature", "as a number"),
        ({"foundation.type": "footing"}, MISSING, "foundation.soil", "soil"),
    ],
    "ice-rich-pile": [
        ({"responsibility": "I"}, RANGE, "responsibility", "clause 5.9"),
        ({"layers.1.soil": "ice"}, RANGE, "layers[1]", "ground ice"),
        ({"layers.2.ice_content": 0.91}, RANGE, "layers[2]", "ground ice"),
        ({"layers.1.soil": "peat"}, RANGE, "layers[1]", "peat"),
        ({"layers.1.salinity_percent": 0.3}, RANGE, "layers[1]", "saline"),
        ({"pile.hole_diameter": "0.42 m"}, RANGE, "pile.hole_diameter", "wider than the pile"),
        ({"pile.depth": "2 m"}, RANGE, "pile.depth", "does not reach"),
        ({"pile.depth": "2.9 m"}, RANGE, "pile.depth", "depth of 3 m"),
        ({"layers.2.bottom": "9.4 m"}, RANGE, "layers", "below the cushion"),
        ({"site.temperature_profile.1.temperature": "-1 degC"}, RANGE, "site.temperature_profile", "Table В.10"),
    ],
}


@pytest.mark.parametrize(
    ("kind", "refusal"),
    [
        pytest.param(kind, refusal, id=f"{kind}-{number}")
        for kind, refusals in REFUSALS.items()
        for number, refusal in enumerate(refusals)
    ],
)
def test_refusal(kind, refusal):
    assert_refused(f"permafrost.{kind}", *refusal)
