"""Forces that uneven thaw settlement causes in the structure, against the resistance of its members (7.18)."""

from collections.abc import Sequence

from calcnote.calculations.core import (
    NOT_NEGATIVE,
    READ,
    Calculation,
    Check,
    Input,
    Refusal,
    Symbol,
    Text,
    bad_value,
    entry,
    quantity,
)
from calcnote.calculations.core.quantities import read_quantity
from calcnote.calculations.core.units import kN, m

from ..inputs import Responsibility
from ..norm import SP25
from ..symbols import gamma_c, gamma_n
from .steps import importance_factor
from .thawed_resistance import CLAUSE

F_f = Symbol("F_f", kN, "расчётное усилие в элементе", "design force in the member")
F_fd = Symbol("F_fd", kN, "предельное усилие", "limiting force")
M_f = Symbol("M_f", kN * m, "расчётный момент в элементе", "design moment in the member")
M_fd = Symbol("M_fd", kN * m, "предельный момент", "limiting moment")
gamma_s = Symbol(
    "gamma_c",
    gamma_c.unit,
    "коэффициент условий работы системы «основание — сооружение»",
    "working-condition factor of the base with the structure",
)

_AS_MOMENT = {"force": "moment", "resistance": "moment_resistance"}
_CONDITION = SP25.formula("7.18", READ)
FORCE = Check("member", Text("Усилие в элементе", "Force in a member"), F_f <= F_fd / (gamma_s * gamma_n), _CONDITION)
MOMENT = Check("member", Text("Момент в элементе", "Moment in a member"), M_f <= M_fd / (gamma_s * gamma_n), _CONDITION)


class Member(Input):
    """`force` and `resistance` may be moments; their unit tells."""

    name: str | None = entry("элемент", "member", None)
    force: float | None = quantity(F_f, None, NOT_NEGATIVE, usual=(0.5, 100_000))
    resistance: float | None = quantity(F_fd, None, usual=(0.5, 100_000))
    moment: float | None = quantity(M_f, None, NOT_NEGATIVE, usual=(0.5, 500_000))
    moment_resistance: float | None = quantity(M_fd, None, usual=(0.5, 500_000))

    @classmethod
    def accept(cls, raw: object) -> object:
        if not isinstance(raw, dict):
            return raw
        moved = {key: other for key, other in _AS_MOMENT.items() if other not in raw and _is_moment(raw.get(key))}
        return {moved.get(key, key): value for key, value in raw.items()}

    def verify(self) -> None:
        bent = self.moment is not None or self.moment_resistance is not None
        if bent and (self.force is not None or self.resistance is not None):
            mixed = Text(
                "усилие и сопротивление должны быть оба силами или оба моментами",
                "the force and the resistance must both be forces, or both moments",
            )
            raise bad_value(mixed, "resistance")
        for key in _AS_MOMENT.values() if bent else _AS_MOMENT:
            self.need(key)


def _is_moment(raw: object) -> bool:
    try:
        return read_quantity(raw, M_f.unit) >= 0
    except Refusal:
        return False


def check_members(calc: Calculation, members: Sequence[Member], level: Responsibility) -> None:
    calc.section(
        Text("Усилия в конструкциях от неравномерной осадки", "Forces in the structure from uneven settlement")
    )
    calc.adopt(gamma_s, 1.25, CLAUSE)
    importance_factor(calc, level, CLAUSE)
    for index, member in enumerate(members):
        part = calc.part(f"member-{index + 1}")
        part.given(member, "members", index)
        part.check(FORCE if member.moment is None else MOMENT, f"member_{index + 1}", member.name or index + 1)
