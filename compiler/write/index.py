"""`index.html`: every document in one table that sorts and filters, under a chart of the utilisations."""

from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from ..compose.listing import VERDICTS, Listed, input_headings, other_inputs, totals, verdict_text
from ..read.schema import Settings
from ..resources import say
from ..typeset.inline import plain
from ..typeset.style import Style
from .environment import BUILT_IN, render

INDEX = "index.html"


def write_index(rows: Sequence[Listed], settings: Settings, style: Style, with_register: bool = True) -> str:
    verdicts = [row.verdict for row in rows]
    return render(
        "index.html.jinja",
        BUILT_IN,
        escape,
        language=style.language,
        title=plain(settings.title, style),
        designation=plain(settings.designation, style),
        rows=rows,
        with_register=with_register,
        headings=input_headings(rows),
        other_inputs=other_inputs if any(map(other_inputs, rows)) else None,
        totals=plain(totals(verdicts), style),
        verdicts={verdict: plain(verdict_text(verdict), style) for verdict in VERDICTS if verdict in verdicts},
        say=lambda key: plain(say(key), style),
        address=quote,
    )
