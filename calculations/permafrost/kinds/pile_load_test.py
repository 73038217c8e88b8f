"""The capacity of a pile from a static load test (7.2.10)."""

from collections.abc import Iterator
from functools import partial

from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    Calculation,
    Formula,
    Input,
    Kind,
    Range,
    Sum,
    Symbol,
    Text,
    bad_value,
    compare,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.drawing import Drawing, Stroke
from calcnote.calculations.core.refusal import KeyPath
from calcnote.calculations.core.units import ONE, System, kN, m

from .. import bearing
from .. import symbols as s
from ..borehole_log import IN_METRES, draw_curves
from ..inputs import ProfilePoint, Site, verify_profile
from ..layers import Borehole, Layer
from ..norm import SP25
from ..pile import figure
from ..pile.capacity import factor_of_installation
from ..pile.inputs import Grout, Pile, PileInGround, Search
from ..pile.shaft import CAPACITY, F_af, F_th, Shaft
from ..pile.tip import F_R, Tip
from ..seasonal import seasonal_depths
from ..temperature_factor import temperature_factor
from ..temperatures import Temperatures

F_un = Symbol(
    "F_u,n",
    kN,
    "нормативное предельно длительное сопротивление опытной сваи",
    "normative long-term resistance of the test pile",
)
d_test = Symbol("d_th,t", m, "глубина оттаивания при испытании", "thaw depth during the test")
F_up = Symbol(
    "F_u,p", kN, "несущая способность проектируемой сваи по таблицам", "tabulated capacity of the design pile"
)
F_ut = Symbol("F_u,t", kN, "несущая способность опытной сваи по таблицам", "tabulated capacity of the test pile")
k = Symbol("k", ONE, "коэффициент перехода от опытной сваи к проектируемой", "factor of transfer from the test pile")
F_plain = Symbol(
    "F_u,1", kN, "несущая способность без повышения коэффициентом перехода", "capacity at a transfer factor of 1"
)

_BY_TEST = SP25.formula("7.10", READ)
_ONCE = SP25.convention("table-capacity")

# The sum has one row: the pile whose forces are meant.
TABLE_CAPACITY = Formula(F_up, Sum(s.gamma_c * (F_R + F_af + F_th)), CAPACITY.using(_ONCE))
TEST_TOP = Formula(s.d_0, d_test, ELEMENTARY)
TRANSFER = Formula(k, F_up / F_ut, SP25.formula("7.11", READ))
TESTED_CAPACITY = Formula(s.F_u, s.gamma_t * k * F_un / s.gamma_g, _BY_TEST)
PLAIN_CAPACITY = Formula(F_plain, s.gamma_t * F_un / s.gamma_g, _BY_TEST)

_RESISTANCES = ("tip_resistance", "adfreeze_resistance", "shear_resistance")


class StaticTest(Input):
    resistance: float = quantity(F_un, usual=(20, 50000))
    thaw_depth: float = quantity(d_test, range=Range(at_least=0, at_most=200), usual=(0.05, 10))
    temperature_profile: list[ProfilePoint] = entry(
        "температура грунта при испытании", "ground temperature during the test"
    )
    pile: Pile | None = entry(
        "опытная свая: ключи, которыми она отличается", "the test pile: the keys that differ", None
    )
    layers: list[Layer] | None = entry("слои грунта у опытной сваи", "soil layers at the test pile", None)

    def verify(self) -> None:
        verify_profile(self.temperature_profile)

    def quantities(self, path: KeyPath = ()) -> Iterator[tuple[type[Input], KeyPath, Symbol, float | None]]:
        """The test pile has the symbols of the design pile, so its values are taken in a scope of its own."""
        return (found for found in super().quantities(path) if "pile" not in found[1][len(path) :])


class TestedPile(PileInGround):
    test: StaticTest = entry("испытание", "test")

    @classmethod
    def accept(cls, raw: object) -> object:
        if not isinstance(raw, dict) or not isinstance(raw.get("test"), dict):
            return super().accept(raw)
        test = dict(raw["test"])
        if isinstance(changes := test.get("pile"), dict) and isinstance(pile := raw.get("pile"), dict):
            section = ("side", "diameter") if {"side", "diameter"} & set(changes) else ()
            test["pile"] = {key: value for key, value in pile.items() if key not in section} | changes
        if isinstance(column := Borehole.accept({"soils": raw.get("soils"), "layers": test.get("layers")}), dict):
            test["layers"] = column["layers"]
        return super().accept({**raw, "test": test})

    def verify(self) -> None:
        super().verify()
        if self.seismic:
            message = Text(
                "сейсмическое воздействие рассчитывается в permafrost.pile",
                "an earthquake is a case for permafrost.pile",
            )
            raise bad_value(message, "seismic")
        for pile, path in ((self.pile, ("pile",)), (self.test.pile, ("test", "pile"))):
            if pile and pile.depth is Search.auto:
                raise bad_value(
                    Text(
                        "здесь глубина не подбирается; задайте её числом",
                        "the depth is not searched for here; give a number",
                    ),
                    *path,
                    "depth",
                )
            if pile and pile.grouted and pile.grout is Grout.cement_sand and not isinstance(pile.grout_adfreeze, list):
                message = Text(
                    "для цементно-песчаного раствора нужна зависимость сопротивления от температуры: список точек "
                    "temperature и value",
                    "cement-sand grout needs its resistance by temperature: a list of points with temperature and "
                    "value",
                )
                raise out_of_range(message, TRANSFER.source, *path, "grout_adfreeze")


class _AtTest(PileInGround):
    """The ground at a test pile that has layers of its own."""

    @property
    def path(self) -> KeyPath:
        return ("test",)


def calculate(calc: Calculation, task: TestedPile) -> None:
    if not task.pile.weight:
        calc.omit(s.G)
    design = _by_temperature(calc, task)
    seasonal_depths(calc, design)
    field = Temperatures(calc, design)
    field.equivalent()
    field.at(calc, s.T_z, "z", s.z_d, s.d)
    temperature_factor(calc, field)
    name = Text("проектируемая свая", "design pile")
    along = _table_capacity(
        calc, calc.case("design", name, Text("Проектируемая свая", "The design pile")), design, field, F_up
    )
    test_field, test_shaft = _test_pile(calc, task)
    calc.section(Text("Несущая способность по результатам испытания", "Capacity from the test"))
    nothing = Text("по таблицам опытная свая ничего не несёт", "by the tables the test pile carries nothing")
    if not calc[F_ut]:
        raise out_of_range(nothing, TRANSFER.source, "test", "temperature_profile")
    calc.compute(TRANSFER)
    calc.adopt(s.gamma_g, 1.1, _BY_TEST)
    calc.compute(TESTED_CAPACITY)
    bearing.check_bearing(calc, task)
    _warn(calc, task, along, test_shaft)
    title = Text("Проектируемая свая и температуры грунта", "The design pile and the ground temperatures")
    calc.scheme(title, partial(_draw, calc, design, field, test_field))


def _test_pile(calc: Calculation, task: TestedPile) -> tuple[Temperatures, Shaft]:
    test = task.test
    changes = {
        "site": Site.model_construct(temperature_profile=test.temperature_profile),
        "pile": test.pile or task.pile,
        "layers": task.layers if test.layers is None else test.layers,
    }
    ground = (PileInGround if test.layers is None else _AtTest).model_construct(**{**dict(task), **changes})
    Borehole.verify(ground)
    ground = _by_temperature(calc, ground)
    case = calc.case("test", Text("опытная свая", "test pile"), Text("Опытная свая", "The test pile"))
    if test.pile:
        case.given(test.pile, "test", "pile")
        sized = Text("Размеры опытной сваи: {size}; {depth}.", "The test pile has {size} and {depth}.")
        case.say(sized(size=case.show(test.pile.size), depth=case.show(s.d)))
    case.compute(
        TEST_TOP, lead=Text("Кровля мёрзлого грунта при испытании", "The top of the frozen ground during the test")
    )
    case.put({s.d_th: case[s.d_0]})
    field = Temperatures(case, ground)
    if len(field.freezing_points) == 1:
        field.equivalent()
    field.at(case, s.T_z, "z", s.z_d, s.d)
    return field, _table_capacity(calc, case, ground, field, F_ut)


def _table_capacity(
    calc: Calculation, case: Calculation, ground: PileInGround, field: Temperatures, result: Symbol
) -> Shaft:
    along = Shaft(case, ground, field)
    Tip(case, ground, field)
    case.section(Text("Несущая способность по таблицам", "Tabulated capacity"))
    factor_of_installation(case, ground, along.strata, s.gamma_c)
    calc.compute(TABLE_CAPACITY.of({F_up: result}), [case])
    return along


def _by_temperature(calc: Calculation, ground: PileInGround) -> PileInGround:
    """Without the tested resistances that do not follow the temperature, which (7.11) cannot use."""

    def single(model: Input, *keys: str) -> dict[str, None]:
        values = {key: getattr(model, key) for key in keys}
        return {key: None for key, value in values.items() if value is not None and not isinstance(value, list)}

    dropped = [single(layer, *_RESISTANCES, "strength_test") for layer in ground.layers]
    grout = single(ground.pile, "grout_adfreeze")
    if grout or any(dropped):
        ignored = Text(
            "Сопротивления по испытаниям, заданные одним значением, не использованы: коэффициенту перехода нужна их "
            "зависимость от температуры",
            "Tested resistances given as a single value are not used: the transfer factor needs them by temperature",
        )
        calc.warn(ignored, TRANSFER.source)
    layers = [layer.model_copy(update=keys) for layer, keys in zip(ground.layers, dropped, strict=True)]
    return ground.model_copy(update={"layers": layers, "pile": ground.pile.model_copy(update=grout)})


def _warn(calc: Calculation, task: TestedPile, design: Shaft, test: Shaft) -> None:
    if any(stratum.layer.saline for stratum in design.strata + test.strata):
        saline = Text(
            "В засолённых грунтах норма требует дополнительного снижения несущей способности по местному опыту; оно "
            "не учтено",
            "In saline soil the norm asks for a further reduction by local experience; it is not made",
        )
        calc.warn(saline, SP25.clause("9.5", READ))
    if task.factors.gamma_c is not None or task.factors.raise_gamma_c:
        unused = Text(
            "Заданный или повышенный коэффициент $gamma_c$ не применён: обе сваи рассчитаны с табличным.",
            "The given or raised factor $gamma_c$ is not used: both piles take the tabulated one.",
        )
        calc.warn(unused)
    if compare(calc[k], ">", 1) or test.has_warm_slices:
        calc.section(Text("Справочно: без коэффициента перехода", "For information: without the transfer factor"))
        calc.compute(PLAIN_CAPACITY)
        above = Text("больше единицы и не подтверждён испытанием", "is above 1, which the test does not prove")
        raised = Text(
            "завышен участками опытной сваи без сопротивления",
            "is raised by slices of the test pile with no resistance",
        )
        message = Text(
            "Коэффициент перехода {factor} {why}; при коэффициенте, равном единице, {capacity}.",
            "The transfer factor {factor} {why}; at a factor of 1, {capacity}.",
        )
        calc.warn(
            message(factor=calc.show(k), why=raised if test.has_warm_slices else above, capacity=calc.show(F_plain))
        )


def _draw(calc: Calculation, design: PileInGround, field: Temperatures, test: Temperatures, system: System) -> Drawing:
    drawing, down = figure.pile_in_ground(calc, design, test.calc[s.d])
    curves: dict[Stroke, list[tuple[float, float]]] = {"accent": field.sampled("z"), "dashed": test.sampled("z")}
    draw_curves(drawing, s.T_z, curves, (figure.FIRST[0], figure.SECOND[1]), down, system)
    key = Text(
        "сплошная кривая — расчётная температура, штриховая — измеренная при испытании",
        "the solid curve is the design temperature, the dashed one that measured in the test",
    )
    drawing.key += [key, IN_METRES]
    return drawing


KIND = Kind(
    title=Text("Несущая способность сваи по статическому испытанию", "Capacity of a pile from a static load test"),
    task=Text(
        "Несущая способность основания одиночной сваи определяется по результатам испытания статической вдавливающей "
        "нагрузкой, с пересчётом от условий испытания к расчётным, и сравнивается с нагрузкой.",
        "The bearing capacity of a single pile is found from a static compression test, transferred from the "
        "conditions of the test to the design ones, and compared with the load.",
    ),
    premises=Text(
        "Грунты используются по принципу I. Обе сваи рассчитываются по одним и тем же таблицам: проектируемая — при "
        "расчётных температурах, опытная — при измеренных; в результат входит только отношение этих значений. Морозное "
        "пучение и конструктивные требования здесь не проверяются.",
        "The ground is used by principle I. Both piles are calculated from the same tables, the design pile at the "
        "design temperatures and the test pile at the measured ones; only the ratio enters the result. Frost heave and "
        "detailing are not checked here.",
    ),
    norm=SP25,
    input=TestedPile,
    procedure=calculate,
    results={
        "top_temperature": s.T_top,
        "design_table_capacity": F_up,
        "test_table_capacity": F_ut,
        "transfer_factor": k,
        "gamma_t": s.gamma_t,
        "capacity": s.F_u,
        "allowable_load": bearing.F_adm,
        "design_load": s.F,
        "utilisation": bearing.k_u,
    },
    checks=(bearing.BEARING,),
    headline=(k, s.F_u),
)
