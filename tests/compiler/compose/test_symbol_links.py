"""A symbol leads to where the note gives the value that was used."""

import re
from html import escape, unescape

import pytest

from calcnote.calculations.core import record as r
from calcnote.calculations.registry import kind_names
from calcnote.compiler.calculate import calculate
from calcnote.compiler.compose.note import compose
from calcnote.compiler.read.project import read_project
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.html import write_html
from support.running import ROOT, example, outcome_of

LINK = re.compile(r'<a class="symbol" href="#([^"]*)"[^>]*>(.*?)</a>')


def linked(outcome):
    return write_html(compose(outcome, Style("en"), linked=True))


def text(html):
    return unescape(re.sub("<[^>]*>", "", html.replace("<sub>", "_").replace("</td>", "|")))


def links_in(html, anchor):
    line = re.search(f'id="{re.escape(anchor)}".*', html)[0]
    return {text(name): unescape(target) for target, name in LINK.findall(line)}


def row_at(html, anchor):
    """The cells of the row, with `→` in the one that is led to."""
    line = re.search(f'.*<a id="{re.escape(anchor)}"></a>.*', html)[0]
    return text(line.replace(f'<a id="{anchor}">', "→"))


def test_rows_and_parts_have_their_own_values():
    html = linked(outcome_of("permafrost.pile", example("permafrost.pile")))
    assert links_in(html, "c1-slices.1.k_z") == {"n_L": "c1-n_L", "q": "c1-slices.1.q"}
    assert links_in(html, "c1-k_z")["q"] == "c1-q"
    assert links_in(html, "c1-frozen.1.cold.W_w,15")["k_w"] == "c1-frozen.1.cold.k_w"
    assert links_in(html, "c1-frozen.1.W_w")["k_w"] == "c1-frozen.1.k_w"
    # A value that one scope took from another under its own name, and a sum over the rows of a table.
    assert links_in(html, "c1-surface.T_s")["T_bf,1"] == "c1-frozen.1.T_bf,i"
    assert row_at(html, links_in(html, "c1-shaft_force")["F_i"]).endswith("→F_i, kN")
    assert "F_u" not in links_in(html, "c1-capacity")


def test_an_input_is_its_cell_even_where_layers_have_equal_values():
    html = linked(outcome_of("permafrost.pile", example("permafrost.pile", {"layers.1.moisture": 0.28})))
    assert row_at(html, links_in(html, "c1-A")["b"]).endswith("|b|→0.3|")
    assert row_at(html, links_in(html, "c1-frozen.1.C_f,i")["W_tot"]).endswith("|→0.28|0.28|")
    assert row_at(html, links_in(html, "c1-frozen.2.C_f,i")["W_tot"]).endswith("|0.28|→0.28|")


def test_each_case_has_its_own_values_in_the_conclusion_too():
    html = linked(outcome_of("walls.retaining-wall", example("walls.retaining-wall")))
    for case in ("c1-c1.", "c1-c2."):
        expected = {"M": f"{case}M", "N": f"{case}axial_force", "B": "c1-B"}
        assert links_in(html, f"{case}check.contact") == expected
        row = re.search(f'<tr><td class="left"><a href="#{case}check.contact">.*', html)[0]
        assert {text(name): target for target, name in LINK.findall(row)} == expected


def test_each_calculation_has_its_own_values():
    project = read_project(ROOT / "inputs" / "forge-shop.yaml")
    html = linked(calculate(max(project.documents, key=lambda own: len(own.tasks)), project.settings))
    pairs = {
        (anchor[:3], target[:3])
        for anchor in re.findall('class="step" id="([^"]*)"', html)
        for target in links_in(html, anchor).values()
    }
    assert len(pairs) > 2
    assert all(own == target for own, target in pairs)


@pytest.mark.parametrize("kind", kind_names()[::4])
def test_links_lead_to_the_values_that_were_used_and_change_nothing_else(kind):
    outcome = outcome_of(kind, example(kind))
    html = linked(outcome)
    bare = re.sub('<a id="[^"]*"></a>', "", LINK.sub(r"\2", html))
    assert bare == write_html(compose(outcome, Style("en")))
    anchors = [unescape(anchor) for anchor in re.findall(' id="([^"]*)"', html)]
    assert len(anchors) == len(set(anchors))
    assert {unescape(target) for target, _ in LINK.findall(html)} <= set(anchors)
    steps = {
        f"c1-{own.id}": own
        for own in r.flattened(outcome.calculated[0].record.entries, True)
        if isinstance(own, r.FormulaStep)
    }
    for anchor, step in steps.items():
        sources = [steps[target] for target in links_in(html, escape(anchor)).values() if target in steps]
        taken = [own.worked.value for own in sources if own.formula.symbol in step.worked.plan.symbols]
        assert set(taken) <= set(step.worked.operands)
