"""The cross-section of a beam, which most drawings start from."""

from calcnote.calculations.concrete.bars import read_bars
from calcnote.calculations.core import Amount, Calculation, Symbol, Text, neutral
from calcnote.calculations.core.drawing import Drawing, Point, bare, scale, spread
from calcnote.calculations.core.units import System, mm

from ..inputs import Bars, Beam, ReinforcedBeam
from ..symbols import A_f, A_s, A_sc, a, a_c, b, b_f, h, h_0, h_f, n, t_f, w_f

TOP = 14.0
FRP_THICKNESS = 1.1  # on paper; to scale it would be thinner than a line
LEAST_DIAGRAM = 40.0
SIZES = Text("Размеры в {unit}", "Sizes in {unit}")(unit=mm)
SCHEMATIC_FRP = Text("толщина ФАС показана условно", "the thickness of the FRP is schematic")
SCHEMATIC_BARS = Text("стержни размещены условно", "the layout of the bars is schematic")
SHADED_ZONE = Text("сжатая зона затенена", "the compression zone is shaded")
_ENLARGED = Text("эпюры увеличены по высоте", "the diagrams are enlarged in height")
_MOST_BARS_DRAWN = 30


def named(calc: Calculation, size: Symbol) -> Amount:
    """`x = 216`, for a dimension line."""
    return Amount(calc[size], size.unit, size, bare=True)


def bar_diameters(bars: str | None) -> list[float]:
    """Of each bar in a row, the thickest outermost; none if they are not written or too many to draw."""
    sizes = sorted(group.diameter for group in (read_bars(bars) if bars else ()) for _ in range(group.number))
    return [*sizes[::-2], *sizes[-2::-2][::-1]] if len(sizes) <= _MOST_BARS_DRAWN else []


class SectionView:
    """Draws a section about the vertical `axis` of the paper, no larger than `room`."""

    def __init__(self, calc: Calculation, member: Beam, axis: float, room: tuple[float, float] = (56, 66)) -> None:
        self.calc, self.member, self.axis = calc, member, axis
        self.flange = (calc[b_f], calc[h_f]) if member.section.flanged else (calc[b], 0.0)
        self.widest = max(self.flange[0], calc.get(w_f))
        self.size = min(room[0] / self.widest, room[1] / calc[h])
        self.across, self.down = scale((0, 1), (axis, axis + self.size)), scale((0, 1), (TOP, TOP + self.size))
        self.soffit = self.down(calc[h])
        self.outer_bar = max(0.36 * calc[b], calc[b] / 2 - calc[a])  # from the axis
        self.bottom = max(self.soffit, TOP + LEAST_DIAGRAM)  # of the diagrams beside it
        self.depth = scale((0, calc[h]), (TOP, self.bottom))

    def drawing(self, zone: float = 0, margin: float = 8) -> Drawing:
        """A new drawing with the section, its bars, any FRP on its soffit, and their sizes."""
        calc = self.calc
        drawing = Drawing(height=max(self.soffit + (19 if self.member.section.flanged else 12), self.bottom + margin))
        self.draw(drawing, zone)
        drawing.key += [SIZES, *[SHADED_ZONE] * bool(zone), *[_ENLARGED] * (bool(zone) and self.bottom > self.soffit)]
        if w_f in calc:
            left, right = self.across(-calc[w_f] / 2), self.across(calc[w_f] / 2)
            drawing.box((left, self.soffit), (right, self.soffit + FRP_THICKNESS), "none", "black")
            self._width(drawing, w_f, self.soffit + 9, self.soffit + 2)
            drawing.key.append(SCHEMATIC_FRP)
        if not bar_diameters(self.member.tension_bars.bars):
            drawing.key.append(SCHEMATIC_BARS)
        self.dimension(drawing)
        drawing.key += [neutral("{area}", area=calc.show(area)) for area in (A_s, A_sc, A_f) if area in calc]
        return drawing

    def outline(self, depth: float) -> list[Point]:
        web, flange, thickness = self.calc[b] / 2, self.flange[0] / 2, min(self.flange[1], depth)
        half = [(flange, 0), (flange, thickness), *([(web, thickness), (web, depth)] if depth > thickness else [])]
        return [(self.across(u), self.down(v)) for u, v in half + [(-u, v) for u, v in reversed(half)]]

    def draw(self, drawing: Drawing, zone: float = 0) -> None:
        calc, member = self.calc, self.member
        if zone:
            drawing.polygon(*self.outline(zone), stroke="thin", fill="tint")
        drawing.polygon(*self.outline(calc[h]))
        self._bars(drawing, member.tension_bars, calc[h_0], 1.1)
        if isinstance(member, ReinforcedBeam) and member.compression_bars:
            self._bars(drawing, member.compression_bars, calc[a_c], 0.8)

    def dimension(self, drawing: Drawing) -> None:
        calc, (flange, thickness) = self.calc, self.flange
        left, right = self.across(-self.widest / 2), self.across(self.widest / 2)
        drawing.dimension_x(self.across(-flange / 2), self.across(flange / 2), TOP - 7, bare(flange, mm), TOP)
        if thickness:
            self._width(drawing, b, self.soffit + (16 if w_f in calc else 9), self.soffit + 2)
            self._depth(drawing, thickness, right + 7, right)
        for depth, away in ((h, 13), (h_0, 6)):
            self._depth(drawing, calc[depth], left - away, self.across(-calc[b] / 2))

    def _depth(self, drawing: Drawing, depth: float, x: float, reach: float) -> None:
        """A value that does not fit between the ticks stands below them."""
        fits = self.down(depth) - TOP > 8
        drawing.dimension_y(TOP, self.down(depth), x, bare(depth, mm) if fits else "", reach)
        if not fits:
            below = self.down(depth) if x > self.axis else self.soffit
            drawing.label((x - 1.4, below + 1.8), bare(depth, mm), "end", upright=True)

    def _width(self, drawing: Drawing, size: Symbol, y: float, reach: float) -> None:
        left, right = self.across(-self.calc[size] / 2), self.across(self.calc[size] / 2)
        fits = right - left > 15
        drawing.dimension_x(left, right, y, named(self.calc, size) if fits else "", reach)
        if not fits:
            under_web = size is w_f and self.flange[1]  # the web's own extension lines pass here
            clear = max(right, self.across(self.calc[b] / 2)) if under_web else right
            drawing.label((clear + 3, y + 1), named(self.calc, size))

    def _bars(self, drawing: Drawing, bars: Bars, depth: float, radius: float) -> None:
        half = self.across(self.calc[b] / 2) - self.axis
        radii = [max(0.4, self.size * diameter / 2) for diameter in bar_diameters(bars.bars)]
        radii = radii or [min(radius, (self.soffit - TOP) / 16)] * max(2, min(6, round(half / 4)))
        reach = self.size * self.outer_bar
        for index, own in enumerate(radii):
            place = reach * (2 * index / (len(radii) - 1) - 1) if len(radii) > 1 else 0
            drawing.circle((self.axis + place, self.down(depth)), own)


def section_scheme(calc: Calculation, member: ReinforcedBeam, _: System) -> Drawing:
    view = SectionView(calc, member, 72, (76, 56))
    drawing = view.drawing(margin=-LEAST_DIAGRAM)
    notes: list[tuple[float, object]] = [(view.down(calc[h_0]), member.tension_bars.bars or A_s)]
    if member.compression_bars:
        notes.append((view.down(calc[a_c]), member.compression_bars.bars or A_sc))
    if w_f in calc:
        plies = Text("ФАС: {plies}, {thickness}", "FRP: {plies}, {thickness}")
        notes.append((view.soffit + FRP_THICKNESS / 2, plies(plies=calc.show(n), thickness=named(calc, t_f))))
    shelf = view.across(view.widest / 2) + 15
    for (y, content), label_y in zip(notes, spread([y for y, _ in notes]), strict=True):
        edge = calc[w_f] / 2 if y > view.soffit else view.outer_bar
        drawing.callout((view.across(edge), y), (shelf, label_y), content)
    return drawing
