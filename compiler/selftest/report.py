"""The software verification report, as a note and as JSON."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from calcnote import __version__
from calcnote.calculations.core import Norm, aside, joined
from calcnote.calculations.registry import load_kind

from ..batch.keys import program_key
from ..compose.cover import cover_of
from ..compose.nodes import Alignment, Note, Paragraph, Section
from ..compose.page import Page
from ..read.schema import Settings
from ..resources import say
from ..results import Json, json_number
from ..typeset.inline import NBSP, Inlines, Strong, capitalised, plain
from ..typeset.numbers import MOST_SIGNIFICANT, SIGNIFICANT, exact_digits, rounded
from ..typeset.style import Style
from .cases import Compared, Erratum, Tried
from .wording import phrase

_MOST_MISMATCHES = 100


def compose_report(tried: Sequence[Tried], style: Style, partial: bool) -> Note:
    page = Page(style, [])
    printed, computed = ([case for case in tried if bool(case.example) is wanted] for wanted in (True, False))
    page.section(1, phrase("purpose"))
    page.paragraph(phrase("intro", version=__version__, kinds=len({case.kind for case in tried})))
    for key in ("partial",) * partial + ("two_sorts", "criterion", "limits"):
        page.paragraph(phrase(key))
    page.section(1, phrase("printed"))
    page.paragraph(phrase("printed_intro"))
    if without := [norm.designation for norm, cases in _by_norm(tried) if norm and not any(c.example for c in cases)]:
        page.paragraph(phrase("no_printed", norms=joined("; ", *without)))
    for norm, cases in _by_norm(printed):
        page.section(2, _name(norm))
        for case in cases:
            _example(page, case)
    page.section(1, phrase("computed"))
    page.paragraph(phrase("computed_intro"))
    for norm, cases in _by_norm(computed):
        _computed(page, norm, cases, {case.kind for case in printed})
    page.section(1, say("section_conclusion"))
    _conclusion(page, tried)
    page.blocks.append(Section("norms", 1, "", page.plain(say("section_norms"))))
    for norm in (norm for norm, _ in _by_norm(tried) if norm):
        page.paragraph(joined(". ", norm.title, norm.status) if norm.status else norm.title)
    page.blocks.append(Paragraph(page.inlines(phrase("program", version=__version__)), "lead"))
    page.blocks.append(Paragraph([program_key()], "code"))
    settings = Settings.model_validate({"title": page.plain(phrase("object", version=__version__))})
    cover = cover_of(page, settings, phrase("title"), "", None, [], phrase("kind"))
    return Note(style.language, cover, page.plain(say("contents")), page.blocks)


def report_json(tried: Sequence[Tried], style: Style) -> Json:
    cases = [
        {
            "name": case.name,
            "kind": case.kind,
            "printed_as": case.example and plain(case.example, style),
            "verdict": "pass" if case.agrees else "fail",
            "values": [_value_json(value) for value in case.values],
            "errata": [{"key": erratum.key, "text": plain(erratum.words, style)} for erratum in case.errata],
            "faults": [plain(fault, style) for fault in case.faults],
        }
        for case in tried
    ]
    verdict = "pass" if all(case.agrees for case in tried) else "fail"
    program = {"program": f"calcnote {__version__}", "program_hash": program_key()}
    return {"format": 1, **program, "verdict": verdict, "cases": cases}


def totals(tried: Sequence[Tried]) -> object:
    printed = [case for case in tried if case.example]
    values = [value for case in printed for value in case.values if value.printed is not None]
    counts = {
        "examples": len(printed),
        "values": len(values),
        "misprints": sum(value.printed != value.expected for value in values),
        "cases": len(tried) - len(printed),
        "others": sum(len(case.values) for case in tried) - len(values),
    }
    return phrase("totals", **{key: str(count) for key, count in counts.items()})


def verdict_of(found: Sequence[object]) -> object:
    """`found` are the mismatches."""
    return phrase("failed", count=str(len(found))) if found else phrase("passed")


def mismatches(tried: Sequence[Tried], style: Style) -> list[object]:
    found: list[object] = []
    for case in tried:
        faults: list[object] = list(case.faults)
        for value in (value for value in case.values if not value.agrees):
            ours, expected = (rounded(number, 6).text(style.language) for number in (value.ours, value.expected))
            faults.append(phrase("value", name=_meaning(value, style), ours=ours, expected=expected))
        found += [phrase("mismatch", case=case.name, fault=fault) for fault in faults]
    return found


def _by_norm(tried: Iterable[Tried]) -> list[tuple[Norm | None, list[Tried]]]:
    groups: dict[Norm | None, list[Tried]] = {}
    for case in sorted(tried, key=lambda case: (load_kind(case.kind).norm is None, case.kind)):
        groups.setdefault(load_kind(case.kind).norm, []).append(case)
    return list(groups.items())


def _name(norm: Norm | None) -> object:
    return norm.designation if norm else phrase("own_methods")


def _example(page: Page, case: Tried) -> None:
    title = joined(" ", load_kind(case.kind).title, aside(case.example))
    corrected = {value.key: value for value in case.values if value.printed not in (None, value.expected)}
    remarks: dict[str, int] = {}  # the same words about two values are one remark
    numbers = {}
    for erratum in case.errata:
        words = page.plain(_remark(page, erratum, corrected.get(erratum.key or "")))
        numbers[erratum.key] = remarks.setdefault(words, len(remarks) + 1)
    rows = [_example_row(page, value, numbers.get(value.key)) for value in case.values if value.printed is not None]
    # The per cent sign may take a line of its own, which leaves the width to the names.
    numeric = [page.plain(phrase(key)).replace(NBSP, " ") for key in ("in_norm", "ours", "deviation", "tolerance")]
    head = [page.cell(cell) for cell in (say("name"), say("symbol_short"), *numeric, say("check_verdict"))]
    if rows:
        page.table(say("list_in_table", name=title), title, head, _alignments(head), rows)
    else:
        page.paragraph(phrase("verdict_only", name=title))
    for words, number in remarks.items():
        page.blocks.append(Paragraph(page.inlines(joined(" ", phrase("remark", number=number), words))))
    page.blocks += [Paragraph([Strong(page.plain(page.sentence(fault)), alarming=True)]) for fault in case.faults]


def _remark(page: Page, erratum: Erratum, corrected: Compared | None) -> object:
    if corrected is None:
        return erratum.words
    value = f"{_typed(page, corrected.expected)}{NBSP}{corrected.unit.label(page.style.language)}".strip()
    deviation = _per_cent(page, corrected.deviation(corrected.expected)) or "—"
    return joined(" ", erratum.words, phrase("corrected", value=value, deviation=deviation))


def _example_row(page: Page, value: Compared, remark: int | None) -> list[Inlines]:
    assert value.printed is not None
    misprinted = value.printed != value.expected
    verdict: object = phrase("erratum" if misprinted else "agrees")
    verdict = verdict if value.agrees else Strong(page.plain(phrase("differs")), alarming=True)
    allowed = max(value.relative, value.absolute / abs(value.expected)) if value.expected else None
    cells = (
        value.symbol,
        _typed(page, value.printed),
        rounded(value.ours).text(page.style.language),
        _per_cent(page, value.deviation(value.printed), signed=True),
        None if misprinted or allowed is None else rounded(100 * allowed, 2).text(page.style.language),
        joined(", ", verdict, phrase("see_remark", number=remark)) if remark else verdict,
    )
    return [capitalised(page.cell(_meaning(value, page.style))), *map(page.cell, cells)]


def _computed(page: Page, norm: Norm | None, cases: list[Tried], with_examples: set[str]) -> None:
    rows = []
    for kind, own in ((kind, list(group)) for kind, group in groupby(cases, lambda case: case.kind)):
        values = [value for case in own for value in case.values]
        # Beside zero only the absolute tolerance means anything.
        measured = [value for value in values if value.relative * abs(value.expected) > value.absolute]
        worst = max((abs(value.deviation(value.expected) or 0) for value in measured), default=None)
        agreed = all(case.agrees for case in own)
        cells = (
            load_kind(kind).title,
            say("yes" if kind in with_examples else "no"),
            str(len(own)),
            str(len(values)),
            _per_cent(page, worst),
            phrase("agrees") if agreed else Strong(page.plain(phrase("differs")), alarming=True),
        )
        rows.append([page.cell(cell) for cell in cells])
    keys = ("kind_name", "has_example", "case_count", "value_count", "worst")
    head = [page.cell(cell) for cell in (*map(phrase, keys), say("check_verdict"))]
    title = phrase("computed_table", norm=_name(norm))
    page.table(say("list_in_table", name=_name(norm)), title, head, _alignments(head), rows)


def _conclusion(page: Page, tried: Sequence[Tried]) -> None:
    page.paragraph(totals(tried))
    found = mismatches(tried, page.style)
    page.blocks.append(Paragraph([Strong(page.plain(verdict_of(found)), alarming=bool(found))]))
    page.blocks += [Paragraph(page.sentence(line), "item") for line in found[:_MOST_MISMATCHES]]


def _alignments(head: list[Inlines]) -> list[Alignment]:
    return ["center" if index else "left" for index in range(len(head))]


def _meaning(value: Compared, style: Style) -> object:
    """With the unit that the norm prints, whatever the report's system."""
    name = value.symbol.meaning if value.case is None else joined(" ", value.symbol.meaning, aside(value.case))
    return joined(",\u00a0", name, value.unit.label(style.language)) if value.unit.powers else name


def _typed(page: Page, number: float) -> str:
    digits = exact_digits(number)
    return rounded(number, SIGNIFICANT if digits == MOST_SIGNIFICANT else digits).text(page.style.language)


def _per_cent(page: Page, fraction: float | None, signed: bool = False) -> str | None:
    if fraction is None:
        return None
    size = f"{100 * abs(fraction):.2f}"
    sign = ("+" if fraction > 0 else "−") if signed and float(size) else ""
    return sign + (size.replace(".", ",") if page.style.language == "ru" else size)


def _value_json(value: Compared) -> Json:
    numbers = {"printed": value.printed, "expected": value.expected, "value": value.ours}
    return {
        "key": value.key,
        **{name: None if number is None else json_number(number) for name, number in numbers.items()},
        "unit": value.unit.ascii,
        "rel": value.relative,
        "abs": value.absolute,
        "verdict": "pass" if value.agrees else "fail",
    }
