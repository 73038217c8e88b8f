"""Central vertical vibration of a low cap on identical piles."""

from functools import partial

from calcnote.calculations.core import (
    FRACTION,
    GIVEN,
    LOST,
    NOT_NEGATIVE,
    RECALLED,
    Calculation,
    Formula,
    Input,
    Kind,
    Range,
    Refusal,
    Symbol,
    Text,
    bad_value,
    entry,
    quantity,
    sqrt,
)
from calcnote.calculations.core.units import ONE, kN, m

from .. import blow, group, response
from ..figures import charts
from ..figures.pile import pile_in_layers
from ..inputs import require_count
from ..mass import adopt_gravity
from ..norm import GUIDE
from ..piles import C_t, F_p, L, Layer, Piles, boundaries, find_stiffness, gamma_p, k_p, n_p
from ..speed import settle_speed
from ..symbols import A, A_adm, A_t, A_z, K_z, P_z, Q, g, lambda_z, n, omega, xi_z

_MOST_LAYERS = 40

Q_c = Symbol("Q", kN, "вес ростверка с машиной и засыпкой", "weight of the cap with the machine and backfill")
Q_red = Symbol(
    "Q_red", kN, "приведённый вес установки с учётом свай", "reduced weight of the installation with its piles"
)
k_g = Symbol("k_g", ONE, "коэффициент взаимовлияния свай", "factor for the interaction of the piles")
beta_p = Symbol(
    "beta_p", ONE, "доля массы свай, участвующая в колебаниях", "share of the mass of the piles that vibrates"
)
K_g = Symbol(
    "K_z",
    kN / m,
    "приведённый коэффициент вертикальной жёсткости свайного фундамента",
    "reduced vertical stiffness of the pile foundation",
)


class Impact(Input):
    falling_weight: float = quantity(blow.Q_0, usual=(0.4, 1200))
    velocity: float = quantity(blow.V, usual=(0.02, 25))
    restitution: float = quantity(blow.epsilon, range=FRACTION)


class HarmonicForce(Input):
    force: float = quantity(P_z, usual=(0.05, 5000))
    angular_frequency: float | None = quantity(omega, None, usual=(2, 700))
    speed_rpm: float | None = quantity(n, None, usual=(20, 6600))


class PileFoundation(Input):
    weight: float = quantity(Q_c, usual=(20, 300_000))
    tip_stiffness: float = quantity(C_t, usual=(20_000, 1e7))
    group_factor: float = quantity(k_g, range=Range(above=0, at_most=1))
    pile_mass_share: float = quantity(beta_p, range=NOT_NEGATIVE, usual=(0.1, 3))
    damping_ratio: float = quantity(xi_z, usual=(0.05, 1))
    allowable_amplitude: float = quantity(A_adm, usual=(0.002, 1.5))
    piles: Piles = entry("сваи", "piles")
    layers: list[Layer] = entry(
        "слои грунта в пределах длины сваи, сверху вниз", "layers along the pile, from the top down"
    )
    impact: Impact | None = entry("ударная нагрузка", "blow", None)
    harmonic: HarmonicForce | None = entry("гармоническая нагрузка", "harmonic load", None)

    def verify(self) -> None:
        require_count(self.layers, _MOST_LAYERS, "layers")
        boundaries(self.layers)
        one_load = Text("задайте одну нагрузку: impact или harmonic", "give one load: impact or harmonic")
        if self.impact is None and self.harmonic is None:
            raise Refusal("missing", one_load, ("impact",))
        if self.impact is not None and self.harmonic is not None:
            raise bad_value(one_load, "harmonic")


_CLAUSE = GUIDE.clause("1.52", RECALLED)
_FORM = _CLAUSE.using(_CLAUSE.but("factors", LOST))

OF_GROUP = (
    Formula(K_g, k_g * n_p * k_p, _FORM),
    Formula(Q_red, Q_c + beta_p * n_p * F_p * L * gamma_p, _FORM),
    Formula(lambda_z, sqrt(K_g * g / Q_red), _CLAUSE),
)
UNDER_BLOW = blow.TRANSLATION.of({A_z: A, Q: Q_red})
UNDER_FORCE = response.TRANSLATION.of({A_t: A, K_z: K_g})

AMPLITUDE_CHECK = group.amplitude_check(GIVEN)


def calculate(calc: Calculation, foundation: PileFoundation) -> None:
    draw = partial(pile_in_layers, calc, foundation.layers, blow.Q_0 if foundation.impact else P_z)
    calc.scheme(Text("Свая в слоях грунта и её расчётная модель", "A pile in its layers, and its model"), draw)
    find_stiffness(calc, foundation.layers)
    calc.section(
        Text("Жёсткость, вес и частота колебаний фундамента", "Stiffness, weight and frequency of the foundation")
    )
    adopt_gravity(calc)
    calc.compute_all(*OF_GROUP)
    calc.section(Text("Амплитуда колебаний", "Vibration amplitude"))
    if foundation.impact:
        calc.compute(UNDER_BLOW)
        calc.check(AMPLITUDE_CHECK)
        charts.add_decay(calc, A, lambda_z)
    else:
        settle_speed(calc, "harmonic")
        _respond(calc)
        calc.check(AMPLITUDE_CHECK)
        charts.add_resonance(calc, (A,), _respond, (lambda_z,))
    calc.warn(
        Text(
            "Горизонтальные и вращательные колебания ростверка и несущая способность свай этим расчётом не "
            "проверяются.",
            "Horizontal vibration, rocking and the bearing capacity of the piles are not covered by this calculation.",
        )
    )


def _respond(calc: Calculation) -> tuple[float]:
    calc.compute(response.VERTICAL_FACTOR)
    return (calc.compute(UNDER_FORCE),)


KIND = Kind(
    title=Text(
        "Вертикальные колебания свайного фундамента машины", "Vertical vibration of a machine foundation on piles"
    ),
    task=Text(
        "Проверяется амплитуда вертикальных колебаний низкого ростверка на одинаковых сваях при центральном ударе "
        "или центральной гармонической силе. Упругие характеристики грунтов, коэффициенты для свайного поля и "
        "допускаемая амплитуда приняты по исходным данным.",
        "The amplitude of vertical vibration of a low cap on identical piles is checked under a central blow or a "
        "central harmonic force. The elastic properties of the soils, the factors of the pile group and the "
        "allowable amplitude are inputs.",
    ),
    premises=Text(
        "Ростверк жёсткий и перемещается только вертикально. Каждая свая рассматривается как упругий стержень на "
        "пружинах, заменяющих грунт по боковой поверхности и под остриём. Глубины отсчитываются от низа ростверка. "
        "Нагрузки приняты без коэффициентов перегрузки.",
        "The cap is rigid and moves only vertically. Each pile is an elastic bar on springs that stand for the soil "
        "at its side and under its tip. Depths are measured from the underside of the cap. Loads are unfactored.",
    ),
    norm=GUIDE,
    input=PileFoundation,
    procedure=calculate,
    results={
        "pile_stiffness": k_p,
        "stiffness_vertical": K_g,
        "reduced_weight": Q_red,
        "frequency_vertical": lambda_z,
        "amplitude": A,
    },
    checks=(AMPLITUDE_CHECK,),
    headline=(K_g, lambda_z),
)
