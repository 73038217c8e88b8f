"""A laterally loaded pile and its symbols."""

from calcnote.calculations.core import (
    ANY,
    NOT_NEGATIVE,
    READ,
    Choice,
    Input,
    Range,
    Symbol,
    Text,
    entry,
    out_of_range,
    quantity,
)
from calcnote.calculations.core.units import ONE, kN, m, mm

from .. import symbols as s
from ..inputs import Responsibility, Responsible
from ..layers import SubgradeSoil
from ..norm import SP25
from ..pile.inputs import PileSection
from ..strata import Column, Extent

EI = Symbol("EI", kN * m**2, "изгибная жёсткость сваи", "bending stiffness of the pile")
l_0 = Symbol("l_0", m, "длина сваи над поверхностью грунта", "length of the pile above the ground")
H = Symbol("H", kN, "горизонтальная сила в голове сваи", "horizontal force at the head")
M_0 = Symbol("M_0", kN * m, "момент в голове сваи", "moment at the head")
N = Symbol("N", kN, "продольная сжимающая сила", "axial compression")
gamma_cz = Symbol("gamma_cz", ONE, "делитель коэффициента пропорциональности", "divisor of the subgrade factor")
F_hu = Symbol("F_h,u", kN, "предельная горизонтальная нагрузка при испытании", "ultimate horizontal load of the test")
u_test = Symbol(
    "u_t",
    mm,
    "перемещение опытной сваи при 0,7 предельной нагрузки",
    "displacement of the test pile at 0.7 of that load",
)
u_u = Symbol("u_u", mm, "предельное перемещение головы сваи", "limit of the head displacement")
M_u = Symbol("M_u", kN * m, "предельный момент сечения сваи", "moment capacity of the section")


class GroundState(Choice):
    hard = "твёрдомёрзлый грунт", "hard-frozen soil"
    plastic = "пластичномёрзлый грунт", "plastic-frozen soil"
    thawed = "оттаивающий грунт (принцип II)", "thawing soil (principle II)", "талый"


class Head(Choice):
    free = "свободная", "free"
    fixed = "закреплена от поворота", "fixed against rotation"


class SubgradeLayer(SubgradeSoil, Extent):
    pass


class BentPile(PileSection):
    depth: float = quantity(s.d, range=Range(at_least=0.1, at_most=200), usual=(2, 50))
    stiffness: float = quantity(EI, usual=(100, 2e8))
    free_length: float = quantity(l_0, "0 m", Range(at_least=0, at_most=200), decisive=True, usual=(0.05, 15))
    head: Head = entry("голова сваи", "head of the pile", "free")


class HeadLoad(Input):
    shear: float = quantity(H, range=ANY, usual=(-3000, 3000))
    moment: float = quantity(M_0, "0 kN*m", ANY, usual=(-10000, 10000))
    axial_force: float = quantity(N, "0 kN", ANY, decisive=True, usual=(-10000, 30000))


class LateralTest(Input):
    ultimate_load: float = quantity(F_hu, usual=(2, 5000))
    displacement: float = quantity(u_test, usual=(0.5, 100))


class Limits(Input):
    displacement: float | None = quantity(u_u, None, usual=(2, 200))
    moment: float | None = quantity(M_u, None, usual=(2, 50000))


class LateralPile(Responsible, Column[SubgradeSoil, SubgradeLayer]):
    layers: list[SubgradeLayer] = entry("слои грунта сверху вниз", "soil layers, top down", [])
    ground: GroundState = entry("грунт основания", "ground")
    bridge: bool = entry("опора моста", "a bridge support", False, applies=lambda _: False)
    thaw_depth: float | None = quantity(s.d_th, None, NOT_NEGATIVE, usual=(0.2, 7))
    firm_active_layer: bool = entry(
        "сезонный слой из маловлажных крупнообломочных грунтов или песков не ниже средней плотности либо глинистых "
        "грунтов с $I_L$ не более 0,75",
        "the seasonal layer is dry medium-dense or dense sand or gravel, or clayey soil with $I_L$ of at most 0.75",
        False,
        applies=lambda task: task.ground is GroundState.hard,
    )
    gamma_cz: float = quantity(gamma_cz, 3, usual=(1, 3))
    pile: BentPile = entry("свая", "pile")
    load: HeadLoad = entry("нагрузки", "loads")
    test: LateralTest | None = entry("испытание горизонтальной нагрузкой", "lateral load test", None)
    limits: Limits = entry("предельные значения", "limits", {})

    def verify(self) -> None:
        if self.layers:
            super().verify()
        if self.bridge:
            message = Text(
                "приложение Ж не распространяется на опоры мостов; их рассчитывают по нормам для мостов",
                "appendix Ж does not cover bridges; they follow the bridge code",
            )
            raise out_of_range(message, SP25.clause("Ж.1", READ), "bridge")
        if self.responsibility is Responsibility.I and not self.preliminary:
            message = Text(
                "при уровне ответственности I нужна нелинейная модель грунта; для предварительного расчёта задайте "
                "preliminary: true",
                "level I needs a non-linear model of the soil; for a first estimate give preliminary: true",
            )
            raise out_of_range(message, SP25.clause("7.2.13", READ), "responsibility")
