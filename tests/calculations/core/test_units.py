import pytest

from calcnote.calculations.core.units import BASES, cm, kg, kN, m, running_m


@pytest.mark.parametrize(
    ("unit", "labels"),
    [
        (kN * m / running_m, ["kN·m/m", "N·mm/mm", "N·m/m"]),
        (cm**4 / running_m, ["m⁴/m", "mm⁴/mm", "m⁴/m"]),
        (kg / m, ["t/m", "t/mm", "kg/m"]),
    ],
)
def test_a_coherent_unit_still_reads_as_what_it_measures(unit, labels):
    like = [basis.unit_like(unit) for basis in BASES["si"]]
    assert [own.label("en") for own in like] == labels
    assert [own.factor for own in like] == pytest.approx([b.unit_of(unit.dimension).factor for b in BASES["si"]])
