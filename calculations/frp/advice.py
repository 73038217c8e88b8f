"""What several kinds check or warn about alike."""

from calcnote.calculations.concrete import B, Duration
from calcnote.calculations.core import (
    ELEMENTARY,
    READ,
    RECALLED,
    Calculation,
    Check,
    Formula,
    Source,
    Symbol,
    Text,
    compare,
    in_percent,
    sqrt,
)
from calcnote.calculations.core.units import MPa, mm

from .norm import ACI, GUIDE
from .symbols import K, M_g, M_ult, M_ult0, N_g, N_ult0, eps_bi, gain

f_c = Symbol("f_c", MPa, "цилиндрическая прочность бетона", "cylinder strength of the concrete")
l_df = Symbol("l_df", mm, "длина, необходимая для передачи усилия с ФАС на бетон", "development length of the FRP")

LOSS_OF_FRP = GUIDE.clause("3.8", READ)
_DEVELOPMENT = ACI.part("development-length", Text("длина передачи усилия", "development length"), RECALLED)

GAIN = Formula(gain, M_ult / M_ult0 - 1, ELEMENTARY)
CYLINDER_STRENGTH = Formula(f_c, 0.8 * B, GUIDE.addition("cylinder", RECALLED))
DEVELOPMENT_LENGTH = Formula(l_df, sqrt(K / sqrt(f_c)), _DEVELOPMENT, holds_in="si")

_IF_LOST = Text("Прочность при повреждении усиления", "Strength if the FRP is lost")
MOMENT_WITHOUT_FRP = Check("without_frp", _IF_LOST, M_g <= M_ult0, LOSS_OF_FRP)
FORCE_WITHOUT_FRP = Check("without_frp", _IF_LOST, N_g <= N_ult0, LOSS_OF_FRP)


def show_gain(calc: Calculation, strengthened: Symbol, bare: Symbol) -> None:
    calc.compute(GAIN.of({M_ult: strengthened, M_ult0: bare}))
    if compare(calc[gain], "<", 0.1) or compare(calc[gain], ">", 0.6):
        irrational = Text(
            "Прирост несущей способности, {gain}, лежит вне рационального диапазона от 10 до 60 %.",
            "The gain in capacity, {gain}, is outside the rational range of 10 to 60 %.",
        )
        calc.warn(irrational(gain=in_percent(calc[gain])), GUIDE.clause("1.3", READ))


def check_without_frp(calc: Calculation, check: Check, demand: float | None) -> None:
    if demand is not None:
        calc.check(check)
        return
    unchecked = Text(
        "Не проверено, воспринимает ли элемент постоянную и ограниченную временную нагрузку при повреждении усиления",
        "Whether the member carries its permanent and limited live load if the FRP is lost was not checked",
    )
    calc.warn(unchecked, LOSS_OF_FRP)


def take_as_unloaded(calc: Calculation, source: Source) -> None:
    calc.adopt(eps_bi, 0, source, Text("у полностью разгруженного элемента", "of a fully unloaded member"))
    calc.warn(
        Text(
            "Элемент принят полностью разгруженным при наклейке. Если это не так, предельный момент завышен (до 12 "
            "%); задайте момент при наклейке.",
            "The member is taken as fully unloaded at bonding. If it is not, the ultimate moment is overstated by up "
            "to 12 %; give the moment at bonding.",
        )
    )


def remind_of_duration(calc: Calculation, duration: Duration) -> None:
    if duration is Duration.short:
        calc.warn(
            Text(
                "Расчёт выполнен на непродолжительное действие нагрузки. Постоянные и длительные нагрузки требуют "
                "отдельного расчёта, в котором сопротивления бетона на 10 % ниже.",
                "The load is taken as short-term. Permanent and long-term loads need a run of their own, with "
                "concrete strengths 10 % lower.",
            )
        )


def remind_of_shear(calc: Calculation) -> None:
    shear = Text(
        "Этот расчёт не охватывает наклонные сечения: их прочность должна быть подтверждена отдельным расчётом",
        "This calculation does not cover the inclined sections, which must be checked separately",
    )
    calc.warn(shear, GUIDE.clause("4.1.23", READ))
