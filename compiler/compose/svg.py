"""A drawing as one SVG with real text, which every format takes as it is."""

from html import escape

from calcnote.calculations.core.drawing import LABEL_SIZE, Circle, Drawing, Fill, Label, Path, Stroke

from ..typeset.inline import Math, flat, inlines
from ..typeset.math import Name
from ..typeset.style import Style

_ACCENT = "#1f4e8c"
_STROKES: dict[Stroke, str] = {
    "heavy": 'stroke="#000" stroke-width=".6"',
    "main": 'stroke="#000" stroke-width=".35"',
    "thin": 'stroke="#000" stroke-width=".18"',
    "dashed": 'stroke="#000" stroke-width=".25" stroke-dasharray="2 1"',
    "axis": 'stroke="#000" stroke-width=".15" stroke-dasharray="5 1 .6 1"',
    "grid": 'stroke="#bbb" stroke-width=".12"',
    "accent": f'stroke="{_ACCENT}" stroke-width=".55"',
    "accent-dashed": f'stroke="{_ACCENT}" stroke-width=".4" stroke-dasharray="3 1.2"',
    "none": "",
}
_COLOURS: dict[Fill, str] = {
    "none": "none",
    "white": "#fff",
    "black": "#000",
    "tint": "#dbe6f4",
    "shade": "#c9c9c9",
    "water": "#e3f0fa",
    "steel": "#7d858f",
    "composite": "#33383f",
    "warm": "#fbe3d0",
}
_DIAGONAL = "M0 {0}L{0} 0M-1 1L1 -1M{1} {2}L{2} {1}"
# The side of the tile, its colour, and its strokes; a stroke of no length is a dot.
_HATCHES: dict[Fill, tuple[float, str, str]] = {
    "concrete": (4, "#f4f4f4", "M.5 3.5L3 1"),
    "timber": (1.6, "#f3e7d3", "M0 .8H1.6"),
    "ground": (3, "#fff", _DIAGONAL.format(3, 2, 4) + "M0 0L3 3"),
    "sand": (2.4, "#fbf6e3", "M.5 .6h.15M1.7 1.8h.15"),
    "gravel": (4, "#f3f1ea", "M.5 1a.7 .5 0 1 0 1.4 0a.7 .5 0 1 0 -1.4 0M2.4 3a.5 .4 0 1 0 1 0a.5 .4 0 1 0 -1 0"),
    "sandy-loam": (3, "#f7f1e3", "M.4 2.6L2.1 .9"),
    "loam": (3, "#f1eadf", _DIAGONAL.format(3, 2, 4)),
    "clay": (1.8, "#ebe5de", "M0 .9H1.8"),
    "peat": (3, "#e2ddd0", "M.4 1H2M1.2 1V2.2"),
    "rock": (5, "#e9e9e9", "M.5 2L1.4 .7L2.3 2M3 4.4L3.9 3.1L4.8 4.4"),
    "ice": (3.5, "#eef7fc", "M1 1.7H2.4M1.7 1V2.4"),
    "masonry": (4, "#f3ece6", "M0 1H4M0 3H4M1 1V3M3 3V4M3 0V1"),
    "insulation": (2, "#fff9d9", "M0 0L2 2M0 2L2 0"),
}
_SUBSCRIPT_DROP = 0.8


def svg_of(drawing: Drawing, style: Style, name: str) -> str:
    """`name` keeps the ids of several drawings apart on one page."""
    fills = dict.fromkeys(shape.fill for shape in drawing.shapes if not isinstance(shape, Label))
    patterns = [_pattern(fill, name) for fill in fills if fill in _HATCHES]
    width, height = _number(drawing.width), _number(drawing.height)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" '
            f"font-family=\"'Liberation Serif', 'Times New Roman', serif\" font-size=\"{LABEL_SIZE}\" "
            'stroke-linecap="round" stroke-linejoin="round">',
            *([f"<defs>{''.join(patterns)}</defs>"] if patterns else []),
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
            *(_shape(shape, name) for shape in drawing.shapes if not isinstance(shape, Label)),
            *(_label(shape, style) for shape in drawing.shapes if isinstance(shape, Label) and shape.content != ""),
            "</svg>",
        ]
    )


def _pattern(fill: Fill, name: str) -> str:
    side, colour, strokes = _HATCHES[fill]
    return (
        f'<pattern id="{name}-{fill}" width="{side}" height="{side}" patternUnits="userSpaceOnUse">'
        f'<rect width="{side}" height="{side}" fill="{colour}"/>'
        f'<path d="{strokes}" fill="none" stroke="#444" stroke-width="{0.3 if fill == "sand" else 0.14}"/></pattern>'
    )


def _shape(shape: Path | Circle, name: str) -> str:
    paint = f'fill="{_COLOURS.get(shape.fill) or f"url(#{name}-{shape.fill})"}" {_STROKES[shape.stroke]}'.rstrip()
    if isinstance(shape, Circle):
        x, y = map(_number, shape.centre)
        return f'<circle cx="{x}" cy="{y}" r="{_number(shape.radius)}" {paint}/>'
    points = " ".join(f"{_number(x)},{_number(y)}" for x, y in shape.points)
    return f'<{"polygon" if shape.closed else "polyline"} points="{points}" {paint}/>'


def _label(label: Label, style: Style) -> str:
    spans, lowered = [], False
    for part in inlines(label.content, style, running=False):
        back = f' dy="-{_SUBSCRIPT_DROP}"' if lowered else ""
        name = part.row[0] if isinstance(part, Math) and len(part.row) == 1 else None
        if not isinstance(name, Name):
            spans.append(f"<tspan{back}>{escape(flat([part]))}</tspan>")
            lowered = False
            continue
        slant = ' font-style="italic"' if name.italic else ""
        spans.append(f"<tspan{back}{slant}>{escape(name.base)}</tspan>")
        if lowered := bool(name.subscript):
            spans.append(f'<tspan dy="{_SUBSCRIPT_DROP}" font-size="2.6">{escape(name.subscript)}</tspan>')
    x, y = map(_number, label.at)
    turn = f' transform="rotate(-90 {x} {y})"' if label.upright else ""
    return f'<text x="{x}" y="{y}" text-anchor="{label.anchor}"{turn}>{"".join(spans)}</text>'


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"
