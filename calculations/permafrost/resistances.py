"""Design resistances of a frozen layer at a temperature: tested, or from the tables of appendix В."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from calcnote.calculations.core import (
    READ,
    RECALLED,
    Bands,
    Calculation,
    Choice,
    Formula,
    Linear,
    Named,
    NoValue,
    Refusal,
    Symbol,
    Table,
    Text,
    aside,
    compare,
    least,
    out_of_range,
)
from calcnote.calculations.core.units import ONE, degC, kPa, m, percent
from calcnote.calculations.soils import Soil

from .inputs import Responsibility, Responsible
from .layers import Group, SalinityType, State, Stratum, Tested
from .norm import GOST_25100, PACKAGE, SP25
from .symbols import D_sal, I_om, I_p, R_af_test, R_c, R_sh_test, R_test, T_bf_i, c_eq, d, gamma_af, gamma_g, gamma_I

R_tab = Symbol("R_tab", kPa, "табличное давление на мёрзлый грунт", "tabulated pressure on the frozen soil")
R_af_tab = Symbol(
    "R_af,tab", kPa, "табличное сопротивление сдвигу по поверхности смерзания", "tabulated adfreeze resistance"
)
R_sh_tab = Symbol("R_sh,tab", kPa, "табличное сопротивление сдвигу по грунту", "tabulated shear resistance")
R_special = Symbol(
    "R_1", kPa, "значение для засолённого или заторфованного грунта", "value for the saline or peaty soil"
)
R_plain = Symbol(
    "R_2", kPa, "значение для такого же грунта без солей и органики", "value for the same soil without salts or peat"
)
R_af = Symbol("R_af", kPa, "сопротивление грунта сдвигу по поверхности смерзания", "adfreeze resistance of the soil")
R_sh = Symbol("R_sh", kPa, "сопротивление сдвигу по грунту", "shear resistance of the soil")
gamma_sh = Symbol(
    "gamma_sh", ONE, "коэффициент условий работы при сдвиге по грунту", "working-condition factor in shear"
)
gamma_eq = Symbol("gamma_eq", ONE, "коэффициент условий работы при землетрясении", "seismic working-condition factor")
d_row = Symbol("d_tab", m, "глубина, по которой выбирается строка таблицы", "depth that picks the row of the table")
T_hard = Symbol(
    "T_h", degC, "температура, ниже которой грунт твёрдомёрзлый", "temperature below which the soil is hard-frozen"
)


class ShearCase(Choice):
    none = "обычные условия", "ordinary conditions"
    antifreeze = "бетон с противоморозными добавками", "concrete with antifreeze"
    icy = "льдистый грунт", "icy soil"
    both = "льдистый грунт и противоморозные добавки", "icy soil and antifreeze"


NO_VALUE = SP25.convention("no-value")
_CAP = SP25.convention("cap")
_COARSE = SP25.convention("coarse-as-clayey")
_GRAVELLY = SP25.convention("gravelly-as-coarse")
_LOAM = GOST_25100.part("loam", Text("разновидности суглинков", "kinds of loam"), RECALLED)
_HARD = GOST_25100.part("hard-frozen", Text("состояние мёрзлых грунтов", "state of frozen soil"), RECALLED)
_TABLES = SP25.clause("В.2", READ)

_WARMER = Linear(degC, below="hold", above="no-value")
_DEPTH = Linear(m, "hold", "hold")
_SALINITY = Linear(percent, below="hold")


def _table(name: str, number: str, *axes: Named | Bands | Linear) -> Table:
    return Table(PACKAGE, name, SP25.table(number, READ), kPa, *axes, _WARMER)


TIP = _table("tip", "В.1", Named(), _DEPTH)
ADFREEZE = _table("adfreeze", "В.3", Named())
SHEAR = _table("shear", "В.4", Named())
SALINE_TIP = {
    SalinityType.continental: _table("tip-continental", "В.5", Named(), _SALINITY, _DEPTH),
    SalinityType.marine: _table("tip-marine", "В.7", Named(), _SALINITY, _DEPTH),
}
SALINE_ADFREEZE = {
    SalinityType.continental: _table("adfreeze-continental", "В.6", Named(), _SALINITY),
    SalinityType.marine: _table("adfreeze-marine", "В.9", Named(), _SALINITY),
}
PEATY_TIP = _table("tip-peaty", "В.11", Named(), Bands(ONE), _DEPTH)
PEATY_SIDE = {
    plain: _table(f"side-peaty/{part}", "В.12", Named(), Bands(ONE))
    for plain, part in ((ADFREEZE, "raf"), (SHEAR, "rsh"))
}
PEAT_SIDE = {plain: _table(f"side-peaty/{part}_peat", "В.12") for plain, part in ((ADFREEZE, "raf"), (SHEAR, "rsh"))}
FOOTING = _table("footing", "В.2", Named())
SALINE_FOOTING = {
    SalinityType.continental: SALINE_TIP[SalinityType.continental],
    SalinityType.marine: _table("footing-marine", "В.8", Named(), _SALINITY),
}
PEATY_FOOTING = _table("footing-peaty/peaty", "В.12", Named(), Bands(ONE))
PEAT_FOOTING = _table("footing-peaty/peat", "В.12")
ICE_PRESSURE, ICE_SHEAR = _table("ice/r", "В.10"), _table("ice/rsh", "В.10")
SURFACE_FACTOR = Table(PACKAGE, "factors/surface", SP25.clause("В.3", READ), ONE, Named())
SHEAR_FACTOR = Table(PACKAGE, "factors/shear", SP25.clause("В.4", READ), ONE, Named())
HARD_BELOW = Table(PACKAGE, "factors/hard_frozen_below", _HARD, degC, Named())
SEISMIC_FACTOR = Table(PACKAGE, "seismic-factor", SP25.table("11.1", READ), ONE, Named(), Linear(ONE))

CAPPED = {result: Formula(result, least(R_special, R_plain), _CAP) for result in (R_tab, R_af_tab, R_sh_tab)}
ON_SURFACE = Formula(R_af, gamma_af * R_af_tab, SURFACE_FACTOR.source)
IN_SHEAR = {source: Formula(R_sh, gamma_sh * source, SHEAR_FACTOR.source) for source in (R_sh_tab, R_af_tab, R_af_test)}
_FROM_TEST = SP25.formula("7.3", READ)
BY_COHESION = Formula(R_test, 5.7 * c_eq / gamma_g + gamma_I * d, _FROM_TEST)
BY_STRENGTH = Formula(R_test, 5.7 * 0.5 * R_c / gamma_g + gamma_I * d, _FROM_TEST)

_SHALLOWEST_TIP = 3.0
_PLAIN_TIP_ROWS = {
    Soil.coarse: Group.coarse,
    Soil.sandy_loam: Group.sandy_loam,
    Soil.loam: Group.loam_clay,
    Soil.clay: Group.loam_clay,
}
_FOOTING_ROWS = dict.fromkeys((Group.coarse, Group.sand_coarse_medium), Group.coarse_sand_coarse_medium)
_CONTINENTAL_ROWS = {
    Soil.sand_fine: Group.sand_fine_medium,
    Soil.sand_medium: Group.sand_fine_medium,
    Soil.sandy_loam: Group.sandy_loam,
    Soil.loam: Group.loam,
}
_GIVE_TESTED = Text(
    "слой {layer}: {why}; задайте сопротивление по испытаниям", "layer {layer}: {why}; give a tested resistance"
)


class Resistances:
    """Works in `calc` for one layer. Each method returns the symbol that holds its answer, or raises NoValue."""

    def __init__(self, calc: Calculation, stratum: Stratum, temperature: Symbol) -> None:
        self.calc, self.stratum, self.layer, self.temperature = calc, stratum, stratum.layer, temperature
        self.tables: dict[str, None] = {}  # the numbers of those that were used
        self._curves: set[Symbol] = set()  # those that were read

    def require_frozen(self) -> None:
        if compare(self.calc[self.temperature], ">=", self.calc[T_bf_i]):
            thawed = Text(
                "грунт не мёрзлый: {temperature}, {freezing}", "the soil is not frozen: {temperature}, {freezing}"
            )
            raise NoValue(
                "out-of-range",
                thawed(temperature=self.calc.show(self.temperature), freezing=self.calc.show(T_bf_i)),
                source=NO_VALUE,
            )

    def nothing_on_side(self, result: Symbol, nothing: NoValue, warn: bool = True) -> None:
        self.calc.adopt(result, 0, NO_VALUE, aside(nothing.message))
        lost = Text(
            "В слое {layer} есть участки без сопротивления: грунт там слишком тёплый.",
            "Layer {layer} has slices with no resistance: the soil there is too warm.",
        )
        if warn:
            self.calc.warn(lost(layer=self.stratum.index + 1), NO_VALUE)

    def under_footing(self) -> Symbol:
        layer = self.layer
        if tested := self._tested_pressure():
            return tested
        plain = FOOTING, _FOOTING_ROWS.get(row := self._plain_tip_row(), row)
        if layer.plain:
            return self.look_up(R_tab, *plain)
        if layer.salinity_type is SalinityType.continental and layer.saline:
            self.calc.adopt(d_row, 5, _TABLES, Text("для столбчатого фундамента", "for a footing"))
            return self._capped(
                R_tab, (SALINE_FOOTING[layer.salinity_type], self._saline_row(tip=True), D_sal, d_row), plain
            )
        if layer.saline:
            return self._capped(R_tab, (SALINE_FOOTING[SalinityType.marine], self._saline_row(tip=True), D_sal), plain)
        if layer.soil is Soil.peat:
            return self.look_up(R_tab, PEAT_FOOTING)
        return self._capped(R_tab, (PEATY_FOOTING, self._side_row(), I_om), plain)

    def under_pile(self) -> Symbol:
        layer = self.layer
        if tested := self._tested_pressure():
            return tested
        if layer.plain:
            return self.plain_tip(self._plain_tip_row())
        require_deep_enough(self.calc)
        if layer.salinity_type and layer.saline:
            special = (SALINE_TIP[layer.salinity_type], self._saline_row(tip=True), D_sal, d)
        else:
            special = (PEATY_TIP, self._side_row(), I_om, d)
        return self._capped(R_tab, special, (TIP, self._plain_tip_row(), d))

    def plain_tip(self, row: Group) -> Symbol:
        require_deep_enough(self.calc)
        return self.look_up(R_tab, TIP, row, d)

    def adfreeze(self) -> Symbol:
        if self.layer.adfreeze_resistance is not None:
            return self.tested(R_af_test, self.layer.adfreeze_resistance)
        if R_af not in self.calc:
            self._side_table(R_af_tab, ADFREEZE)
            self.calc.compute(ON_SURFACE)
        return R_af

    def shear(self, antifreeze: bool) -> Symbol:
        layer = self.layer
        if layer.shear_resistance is not None:
            return self.tested(R_sh_test, layer.shear_resistance)
        if not layer.saline:
            source = self._side_table(R_sh_tab, SHEAR)
        elif layer.adfreeze_resistance is None:
            source = self._side_table(R_af_tab, ADFREEZE)
        else:
            source = self.tested(R_af_test, layer.adfreeze_resistance)
        icy = ShearCase.both if antifreeze else ShearCase.icy
        self.calc.look_up(
            gamma_sh, SHEAR_FACTOR, icy if layer.icy else ShearCase.antifreeze if antifreeze else ShearCase.none
        )
        self.calc.compute(IN_SHEAR[source])
        return R_sh

    def tested(self, symbol: Symbol, given: Tested) -> Symbol:
        if isinstance(given, list) and symbol not in self._curves:
            curve = Table.of_points([(point.temperature, point.value) for point in given], kPa, _WARMER)
            self.calc.look_up(symbol, curve, self.temperature)
            self._curves.add(symbol)
        return symbol

    def look_up(self, symbol: Symbol, table: Table, *keys: Choice | Symbol, calc: Calculation | None = None) -> Symbol:
        self.tables[table.source.id.rpartition("-")[2]] = None
        try:
            (calc or self.calc).look_up(symbol, table, *keys, self.temperature)
        except NoValue:
            raise
        except Refusal as refusal:
            message = _GIVE_TESTED(layer=self.stratum.label, why=refusal.message)
            raise out_of_range(message, table.source, *self.stratum.path) from None
        return symbol

    @cached_property
    def state(self) -> State:
        if self.layer.state:
            return self.layer.state
        if not self.layer.plain:
            return State.plastic
        self.calc.look_up(T_hard, HARD_BELOW, self.layer.soil)
        hard, plastic = (Text("это {state}", "this is {state}")(state=state) for state in (State.hard, State.plastic))
        return State.hard if self.calc.holds(self.temperature < T_hard, _HARD, "hard", hard, plastic) else State.plastic

    def _tested_pressure(self) -> Symbol | None:
        layer = self.layer
        if layer.tip_resistance is not None:
            return self.tested(R_test, layer.tip_resistance)
        if not layer.strength_test:
            return None
        self.calc.compute(BY_STRENGTH if layer.strength_test.equivalent_cohesion is None else BY_COHESION)
        return R_test

    def _side_table(self, result: Symbol, plain: Table) -> Symbol:
        layer = self.layer
        if result in self.calc:
            return result
        if layer.plain:
            return self.look_up(result, plain, self._side_row())
        if layer.salinity_type and layer.saline:
            special = (SALINE_ADFREEZE[layer.salinity_type], self._saline_row(tip=False), D_sal)
        elif layer.soil is Soil.peat:
            return self.look_up(result, PEAT_SIDE[plain])
        else:
            special = (PEATY_SIDE[plain], self._side_row(), I_om)
        return self._capped(result, special, (plain, self._side_row()))

    def _capped(self, result: Symbol, special: "_Lookup", plain: "_Lookup") -> Symbol:
        cap = self.calc.part(result.name)
        self.look_up(R_special, *special, calc=cap)
        self.look_up(R_plain, *plain, calc=cap)
        cap.compute(CAPPED[result])
        cap.export(result)
        return result

    def _side_row(self) -> Group:
        return side_row(self.calc, self.layer.soil, self.stratum.index)

    def _plain_tip_row(self) -> Group:
        return Group.icy if self.layer.icy else tip_row(self.calc, self.layer.soil)

    def _saline_row(self, tip: bool) -> Choice:
        """A soil that no row holds is returned as it is, and the table refuses it."""
        layer, soil = self.layer, self.layer.soil
        if layer.organic:
            both = Text(
                "грунт одновременно засолён и заторфован, таблиц для него нет",
                "no table covers a soil that is both saline and peaty",
            )
            raise out_of_range(_GIVE_TESTED(layer=self.stratum.label, why=both), _TABLES, *self.stratum.path)
        if layer.salinity_type is SalinityType.continental:
            return _CONTINENTAL_ROWS.get(soil, soil)
        if soil is Soil.loam and compare(self.calc[I_p], "<=", 0.12):
            self.calc.say(
                Text("Суглинок лёгкий: {index}", "The loam is light: {index}")(index=self.calc.show(I_p)), _LOAM
            )
            return Group.light_loam
        if soil is Soil.loam:
            self.calc.say(
                Text("Суглинок тяжёлый: {index}", "The loam is heavy: {index}")(index=self.calc.show(I_p)), _LOAM
            )
        if soil.clayey:
            return Group.sandy_loam if soil is Soil.sandy_loam else Group.heavy_loam_clay
        if tip:
            return Group.sand_fine_silty if soil.fine_sand else soil
        return Group.sand if soil.sandy else soil


def require_deep_enough(calc: Calculation) -> None:
    if compare(calc[d], "<", _SHALLOWEST_TIP):
        shallow = Text("таблицы составлены для глубины погружения от 3 м", "the tables start at a depth of 3 m")
        raise NoValue("out-of-range", shallow, source=TIP.source)


@contextmanager
def at_key(*path: str | int) -> Iterator[None]:
    """Lays a table's refusal at the input that led to it."""
    try:
        yield
    except Refusal as refusal:
        refusal.path = refusal.path or path
        raise


def side_row(calc: Calculation, soil: Soil, index: int) -> Group:
    if soil is Soil.coarse:
        coarse = Text(
            "Для крупнообломочного грунта слоя {layer} сопротивления приняты как для глинистого.",
            "The resistances of the coarse soil of layer {layer} are taken as for clayey soil.",
        )
        calc.warn(coarse(layer=index + 1), _COARSE)
    return Group.sandy if soil.sandy else Group.clayey


def tip_row(calc: Calculation, soil: Soil) -> Group:
    if soil is Soil.sand_gravelly:
        calc.say(Text("Гравелистый песок приравнивается к крупному", "Gravelly sand counts as coarse sand"), _GRAVELLY)
    return _PLAIN_TIP_ROWS.get(soil, Group.sand_fine_silty if soil.fine_sand else Group.sand_coarse_medium)


_Lookup = tuple[Table, Choice, *tuple[Symbol, ...]]
_SPECIAL_TABLES = {
    table.source.id
    for table in (
        *SALINE_TIP.values(),
        *SALINE_FOOTING.values(),
        *SALINE_ADFREEZE.values(),
        PEATY_TIP,
        PEAT_SIDE[SHEAR],
    )
}
_APPROXIMATE = ("sp25.table-Б", "sp25.formula-Б", "sp25.formulas-Б", "sp25.table-В", "sp25.table-7.8")


def require_tables_allowed(calc: Calculation, ground: Responsible) -> None:
    """Refuses a finished calculation that took from the norm's tables what its responsibility level must test."""
    if ground.preliminary or ground.responsibility is Responsibility.III:
        return
    for source in calc.record.sources():
        special = source.id in _SPECIAL_TABLES
        if special or (ground.responsibility is Responsibility.I and source.id.startswith(_APPROXIMATE)):
            message = Text(
                "при уровне ответственности {level} это значение определяют испытаниями, а не по нормам ({source}); "
                "задайте данные испытаний или, для предварительного расчёта, preliminary: true",
                "at responsibility level {level} this value must be tested, not taken from the norm ({source}); "
                "give tested values or, for a first estimate, preliminary: true",
            )
            clauses = SP25.clauses("9.4, 10.3", READ)
            raise out_of_range(
                message(level=ground.responsibility, source=source.cite),
                clauses if special else SP25.clause("5.9", READ),
                "responsibility",
            )
