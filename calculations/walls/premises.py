"""What the notes of several kinds say beside their schemes."""

from calcnote.calculations.core import READ, Calculation, Text

from .design_back import State
from .norm import SNIP

WALL_PREMISES = Text(
    "Расчёт ведётся на 1 м длины жёсткой стены. Ось $x$ направлена от лицевого ребра в сторону засыпки, ось $y$ — "
    "вверх; уровни воды отсчитываются от подошвы. Эксцентриситет положителен в сторону лицевого ребра, сжатие "
    "положительно. Нагрузки приняты без коэффициентов надёжности.",
    "The wall is rigid and is calculated per metre. $x$ runs from the toe towards the backfill and $y$ upwards; water "
    "levels are heights above the base. Eccentricity is positive towards the toe, and compression is positive. Loads "
    "are unfactored.",
)


def state_premise(calc: Calculation, state: State, by_default: bool = False) -> None:
    words = Text(
        "Принято {state}{why}. Давление покоя действует на практически неподвижную стену, перемещения которой не "
        "превышают 1/5000 высоты, активное — на стену, которая смещается больше",
        "The {state} is taken{why}. The pressure at rest acts on a practically immovable wall, which moves no more "
        "than 1/5000 of its height; the active pressure acts on one that moves more",
    )
    usual = {
        State.active: Text(" (нескальное основание)", ", as the wall stands on soil"),
        State.at_rest: Text(" (скальное основание)", ", as the wall stands on rock"),
    }
    calc.assume(words(state=state, why=usual[state] if by_default else ""), SNIP.clauses("1.4, 2.3", READ))
