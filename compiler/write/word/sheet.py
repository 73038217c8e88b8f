"""The frame and the title blocks, as shapes that a header anchors to the sheet."""

from ...compose.sheet import Box, Cell, Stamp
from ...typeset.widths import MM_PER_POINT
from .body import Body
from .text import field, font_size, paragraph, run

_COUNTERS = {"sheet": "PAGE", "sheets": "NUMPAGES"}
_ON_THE_SHEET = "z-index:-1;mso-position-horizontal-relative:page;mso-position-vertical-relative:page"


def header_of(stamps: list[Stamp], body: Body) -> str:
    shapes = [_rule(box, weight) for stamp in stamps for box, weight in stamp.rules]
    shapes += [_cell(cell) for stamp in stamps for cell in stamp.cells if cell.lines or cell.counter]
    runs = [f"\n<w:r><w:pict>{shape}</w:pict></w:r>" for shape in shapes]
    runs += [body.drawing("logo", logo, at=(x, y)) for stamp in stamps for x, y, logo in stamp.logos]
    return paragraph("Header", "".join(runs))


def _rule(box: Box, weight: float) -> str:
    x, y, width, height = box
    stroke = f'strokecolor="black" strokeweight="{_points(weight)}"'
    if height:
        return f'<v:rect style="{_place(box)}" filled="f" {stroke}/>'
    ends = f'from="{_points(x)},{_points(y)}" to="{_points(x + width)},{_points(y)}"'
    return f'<v:line style="position:absolute;{_ON_THE_SHEET}" {ends} {stroke}/>'


def _cell(cell: Cell) -> str:
    look = font_size(cell.size)
    lines = "<w:r><w:br/></w:r>".join(run(line, look) for line in cell.lines)
    content = field(_COUNTERS[cell.counter], "2", look) if cell.counter else lines
    # LibreOffice does not centre the text of such a box, so its margin does.
    leading = 1.12 * cell.size
    across = cell.box[2] if cell.upright else cell.box[3]
    gap = max(0.0, across - max(1, len(cell.lines)) * leading * MM_PER_POINT) / 2
    inset = (gap, 0, 0, 0) if cell.upright else (0.7 * cell.flush_left, gap, 0, 0)
    flow = ' style="layout-flow:vertical;mso-layout-flow-alt:bottom-to-top"' * cell.upright
    side = "left" if cell.flush_left else "center"
    shape = f'<w:spacing w:line="{round(20 * leading)}" w:lineRule="exact"/><w:jc w:val="{side}"/>'
    return (
        f'<v:rect style="{_place(cell.box)}" filled="f" stroked="f">'
        f'<v:textbox{flow} inset="{",".join(map(_points, inset))}">'
        f"<w:txbxContent>{paragraph('Stamp', content, shape)}</w:txbxContent></v:textbox></v:rect>"
    )


def _place(box: Box) -> str:
    x, y, width, height = map(_points, box)
    return f"position:absolute;margin-left:{x};margin-top:{y};width:{width};height:{height};{_ON_THE_SHEET}"


def _points(mm: float) -> str:
    return f"{round(mm / MM_PER_POINT, 2):g}pt"
