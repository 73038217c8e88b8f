import pytest

from calcnote.calculations.core import Linear, NoValue, Refusal, Table
from calcnote.calculations.core.units import ONE, kPa
from calcnote.calculations.permafrost.layers import Group, SalinityType
from calcnote.calculations.permafrost.resistances import SALINE_TIP, TIP
from calcnote.calculations.permafrost.soil_properties import UNFROZEN
from support.declarations import declared

MARINE = SALINE_TIP[SalinityType.marine]


def test_two_axes_interpolate_linearly():
    # 5 m: 1800; 10 m: 2050.
    assert TIP.read([Group.sand_fine_silty, 7, -2.25]).value == pytest.approx(1900 * kPa.factor)


def test_a_key_on_a_node_needs_no_interpolation():
    assert TIP.read([Group.sandy_loam, 10, -(0.1 + 0.2)]).interpolation is None


def test_a_held_edge_is_reported():
    reading = TIP.read([Group.coarse, 10, -14])
    assert (reading.value, reading.held) == (7300 * kPa.factor, {2: -10})


def test_a_band_takes_its_upper_bound():
    assert [UNFROZEN.read([index, -1]).value for index in (0.07, 0.071)] == [0.4, 0.58]
    assert [UNFROZEN.read([index, -1]).bands[0] for index in (0, 0.07, 0.3)] == [
        (None, 0.02),
        (0.02, 0.07),
        (0.17, None),
    ]


def test_a_dash_gives_no_value_only_if_it_has_weight():
    assert MARINE.read([Group.sand_fine_silty, 0.002, 5, -2]).value == 260 * kPa.factor
    with pytest.raises(NoValue):
        MARINE.read([Group.sand_fine_silty, 0.002, 5, -1.9])


@pytest.mark.parametrize("keys", [[Group.sand_fine_silty, 0.006, 5, -4], [Group.light_loam, 0.002, 5, -4]])
def test_outside_the_table_is_a_refusal_that_no_method_takes_for_zero(keys):
    with pytest.raises(Refusal) as refused:
        MARINE.read(keys)
    assert not isinstance(refused.value, NoValue)


def test_a_doubtful_cell_is_named_only_when_it_is_used():
    assert [doubt.id for doubt in MARINE.read([Group.sand_fine_silty, 0.001, 12, -5]).doubts] == [
        "sp25.table-В.7.sand-15m"
    ]
    assert MARINE.read([Group.sand_fine_silty, 0.001, 10, -5]).doubts == ()


def test_a_given_curve_may_come_in_any_order():
    assert Table.of_points([(3, 30), (1, 10), (2, 0)], ONE, Linear(ONE)).read([1.5]).value == 5


@pytest.mark.parametrize(
    "table", [item for item in declared("") if isinstance(item, Table)], ids=lambda table: table.name
)
def test_the_data_have_one_level_for_each_axis(table):
    def depths(node):
        return {1 + depth for inner in node.values() for depth in depths(inner)} if isinstance(node, dict) else {0}

    assert depths(table.values) == {len(table.axes)}
    assert all(len(at) <= len(table.axes) for at, _ in table.doubts)
