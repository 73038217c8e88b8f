"""The design scheme of a laterally loaded pile, and the stiffness of the soil around it (appendix Ж)."""

from calcnote.calculations.core import (
    DERIVED,
    LOST,
    READ,
    RECALLED,
    Calculation,
    Formula,
    Number,
    Symbol,
    Text,
    aside,
    compare,
    out_of_range,
    ratio,
)
from calcnote.calculations.core.inputs import missing
from calcnote.calculations.core.units import ONE, kN, m
from calcnote.calculations.piles import SP24

from ..layers import ThawedSoil
from ..norm import SP25
from ..pile.inputs import b
from ..symbols import K_s, d, d_th, lower, upper
from .inputs import EI, F_hu, GroundState, LateralPile, gamma_cz, u_test
from .model import Bed

n_s = Symbol("n_s", ONE, "номер расчётной схемы", "number of the design scheme")
d_fix = Symbol("d_fix", m, "глубина жёсткой заделки сваи", "depth at which the pile is clamped")
b_p = Symbol("b_p", m, "условная ширина сваи", "effective width of the pile")
m_K = Symbol("m_K", ONE, "коэффициент снижения жёсткости при оттаивании", "factor of softening by thaw")
k = Symbol("k", kN / m**3, "прирост жёсткости грунта на единицу глубины", "growth of the soil's spring with depth")
alpha_e = Symbol(
    "alpha_e", m**-1, "коэффициент деформации системы «свая — грунт»", "deformation factor of pile and soil"
)

_SCHEMES = SP25.clause("Ж.2", READ)
_SOFTENING = SP25.clause("Ж.3", READ)
_SPRINGS = SP24.part("subgrade", Text("расчёт свай на горизонтальную нагрузку", "piles under lateral load"), RECALLED)
_TO_CLAMP = SP25.convention("springs-to-clamp")
_PLASTIC = SP25.formula("Ж.1", LOST)
_TESTED = SP25.formula("11.2", DERIVED)

FIXITY = Formula(d_fix, d_th + 1.5 * b, _SCHEMES)
NARROW_WIDTH = Formula(b_p, 1.5 * b + Number(0.5, m), _SPRINGS)
WIDE_WIDTH = Formula(b_p, b + Number(1, m), _SPRINGS)
RATE = Formula(k, K_s * b_p / gamma_cz, _SPRINGS)
THAWED_RATE = Formula(k, m_K * K_s * b_p / gamma_cz, _SPRINGS)
DEFORMATION_FACTOR = Formula(alpha_e, 1.34 * (0.7 * F_hu / (u_test * EI)) ** ratio(1, 3), _TESTED)
TESTED_RATE = Formula(k, alpha_e**5 * EI, _SPRINGS)

_THAWED_FACTORS = {ThawedSoil.clayey: 0.7, ThawedSoil.saturated_sand: 0.85}
_MEANINGS = {
    1: Text(
        "свая заделана в мерзлоте, отпор грунта выше заделки не учитывается",
        "clamped in the permafrost, with no soil above the clamp",
    ),
    2: Text(
        "свая заделана в мерзлоте, грунт выше заделки линейно деформируемый",
        "clamped in the permafrost, with elastic soil above the clamp",
    ),
    3: Text(
        "грунт линейно деформируемый по всей длине, нижний конец свободен",
        "elastic soil over the whole length, and a free tip",
    ),
}


def choose_scheme(calc: Calculation, task: LateralPile) -> int:
    calc.section(Text("Выбор расчётной схемы", "Choice of the design scheme"))
    size, scheme = task.pile.size, 3
    if task.ground is GroundState.hard:
        thin = Text("сезонный слой тонкий", "the seasonal layer is thin")
        thick = Text("отпор сезонного слоя учитывается", "the seasonal layer supports the pile")
        scheme = 1 if calc.holds(d_th <= 5 * size, _SCHEMES, "thin", thin, thick) and not task.firm_active_layer else 2
    calc.adopt(n_s, scheme, _SCHEMES, aside(_MEANINGS[scheme]))
    if scheme < 3:
        calc.compute(FIXITY.of({b: size}))
        reaches = Text("свая достигает заделки", "the pile reaches the clamp")
        short = Text("свая не достигает глубины заделки; удлините её", "the pile does not reach the clamp; lengthen it")
        calc.require(d >= d_fix, _SCHEMES, "reaches", reaches, short, "pile", "depth")
        if task.test:
            unused = Text(
                "Результаты испытания не использованы: они относятся только к схеме 3.",
                "The test is not used: it applies to scheme 3 only.",
            )
            calc.warn(unused)
    return scheme


def soil_beds(calc: Calculation, task: LateralPile, end: Symbol) -> list[Bed]:
    calc.section(Text("Жёсткость грунта", "Stiffness of the soil"))
    linear = Text(
        "Отпор грунта на единицу длины сваи пропорционален перемещению $w$ и глубине $y$: он равен $k$·$y$·$w$",
        "The reaction of the soil on a unit length is proportional to the displacement $w$ and the depth $y$: it is "
        "$k$·$y$·$w$",
    )
    calc.say(linear, _SCHEMES.using(_TO_CLAMP) if end is d_fix else _SCHEMES)
    if task.test and end is d:
        calc.compute(DEFORMATION_FACTOR)
        return [Bed(0, calc[d], calc.compute(TESTED_RATE))]
    if not task.layers:
        raise missing(LateralPile, ("layers",))
    if compare(task.strata()[-1].bottom, "<", calc[end]):
        message = Text("слои должны быть описаны до глубины {depth}", "the layers must reach down to {depth}")
        raise out_of_range(message(depth=calc.show(end)), None, "layers")
    if task.ground is GroundState.plastic:
        given = Text(
            "Коэффициент $K$ пластичномёрзлых грунтов принят по исходным данным",
            "The factor $K$ of plastic-frozen soil is taken from the input",
        )
        calc.say(given, _PLASTIC)
    size = task.pile.size
    narrow = Text("условная ширина определяется как для свай малого сечения", "the rule for narrow piles applies")
    wide = Text("условная ширина определяется как для свай большого сечения", "the rule for wide piles applies")
    is_narrow = calc.holds(size < Number(0.8, m), _SPRINGS, "narrow", narrow, wide)
    calc.compute((NARROW_WIDTH if is_narrow else WIDE_WIDTH).of({b: size}))
    title = Text("Жёсткость грунта по слоям", "Stiffness of the soil by layers")
    rows = calc.repeat("beds", title, Text("Слой", "Layer"), upper, lower, K_s, m_K, k)
    beds = []
    for stratum in task.strata(0, calc[end]):
        row, thawed = stratum.row_in(rows), stratum.layer.thawed_soil
        row.put({upper: stratum.top, lower: stratum.bottom})
        if thawed:
            row.adopt(m_K, _THAWED_FACTORS[thawed], _SOFTENING, aside(thawed))
        beds.append(Bed(stratum.top, stratum.bottom, row.compute(THAWED_RATE if thawed else RATE)))
    if end is d and not any(bed.rate for bed in beds):
        message = Text(
            "сваю ничто не удерживает: у всех слоёв $K$ равен нулю", "nothing holds the pile: every $K$ is zero"
        )
        raise out_of_range(message, None, "layers")
    return beds
