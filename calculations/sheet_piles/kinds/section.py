"""The section of a tubular sheet-pile wall after corrosion, and its strength under given forces."""

from functools import partial

from calcnote.calculations.core import ANY, READ, Calculation, Input, Kind, Text, entry, out_of_range, quantity

from .. import properties, reinforced, section_figure, strength
from .. import symbols as s
from ..norm import ODM
from ..pipe import Pipe

_TENSION = Text(
    "растяжение не рассматривается; сжимающую силу задают положительной",
    "tension is not covered; give a compressive force as positive",
)
_NOT_GIVEN = Text("(значение не задано)", "(not given)")


class Section(Input):
    pipe: Pipe = entry("труба", "pipe")
    moment: float | None = quantity(s.M, None, ANY, usual=(-20_000, 20_000))
    axial_force: float | None = quantity(s.N, None, ANY, usual=(1, 20_000))
    shear: float | None = quantity(s.Q, None, ANY, usual=(-10_000, 10_000))

    def verify(self) -> None:
        if (self.axial_force or 0) < 0:
            raise out_of_range(_TENSION, ODM.clause("В5.2", READ), "axial_force")


def calculate(calc: Calculation, section: Section) -> None:
    pipe, loaded = section.pipe, any(force in calc for force in (s.M, s.N, s.Q))
    calc.scheme(Text("Сечение стенки", "Section of the wall"), partial(section_figure.pipe_plan, pipe))
    properties.section_properties(calc, pipe, complete=True)
    calc.section(Text("Собственный вес", "Self-weight"))
    properties.pile_weight(calc, pipe)
    if not loaded and s.R_y not in calc:
        return
    calc.section(Text("Прочность сечения", "Strength") if loaded else Text("Несущая способность", "Capacity"))
    for force in (s.M, s.N, s.Q) if loaded else (s.N,) if pipe.reinforced else ():
        if force not in calc:
            calc.adopt(force, 0, ODM.convention("absent-force"), _NOT_GIVEN)
    strength.shear_capacity(calc)
    if loaded:
        calc.check(strength.SHEAR)
    if pipe.reinforced:
        _reinforced(calc, loaded)
        return
    calc.compute(strength.MOMENT_CAPACITY)
    if loaded:
        strength.normal_stress(calc)
        calc.check(strength.NORMAL)
        strength.equivalent_stress(calc)
        calc.check(strength.EQUIVALENT)


def _reinforced(calc: Calculation, loaded: bool) -> None:
    reinforced.ultimate_forces(calc)
    stands = reinforced.moment_capacity(calc)
    if loaded:
        calc.check(reinforced.MOMENT if stands else reinforced.CRUSHING)
        title = Text("Несущая способность при сжатии с изгибом", "Capacity under compression with bending")
        calc.figure(title, partial(section_figure.interaction, calc))


KIND = Kind(
    title=Text("Сечение стенки из трубчатого сварного шпунта", "Section of a tubular sheet-pile wall"),
    task=Text(
        "Определяются геометрические характеристики, вес и несущая способность сечения стенки из трубчатого сварного "
        "шпунта (ШТС) с учётом коррозии; при заданных усилиях проверяется его прочность.",
        "The properties, weight and capacity of a wall of welded tubular sheet piles are found after corrosion; "
        "where forces are given, its strength is checked.",
    ),
    premises=Text(
        "Полость трубы заполнена, поэтому коррозия учитывается только с наружной стороны. Замки в работе сечения не "
        "участвуют. Усилия расчётные и отнесены к 1 м длины стенки; сжимающая сила положительна.",
        "The pipe is filled, so it corrodes only on the outside. The locks add nothing to the section. Forces are "
        "design values per metre of wall; compression is positive.",
    ),
    norm=ODM,
    input=Section,
    procedure=calculate,
    results={
        "pipe_area": s.A_D,
        "pipe_inertia": s.I_D,
        "pipe_modulus": s.W_D,
        "reduced_area": s.A_red,
        "reduced_inertia": s.I_red,
        "area": s.A,
        "inertia": s.I,
        "modulus": s.W,
        "bending_stiffness": s.EI,
        "moment_capacity": s.M_lim,
        "shear_capacity": s.Q_lim,
        "pile_weight": s.w,
        "normal_stress": s.sigma,
        "equivalent_stress": s.sigma_eq,
    },
    checks=(strength.NORMAL, strength.EQUIVALENT, reinforced.MOMENT, reinforced.CRUSHING, strength.SHEAR),
    headline=(s.EI, s.M_lim, s.w),
)
