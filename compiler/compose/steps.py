"""The calculation itself: each entry of a record as blocks."""

from collections.abc import Iterable, Iterator

from calcnote.calculations.core import Amount, Symbol, Text, joined
from calcnote.calculations.core import record as r
from calcnote.calculations.core.units import ONE

from ..resources import say
from ..typeset import math
from ..typeset.conditions import chain, comparison, digits_apart, sides, utilisation_text, written
from ..typeset.inline import NBSP, Inlines, Math, Strong, capitalised, flat, quantity_text
from ..typeset.numbers import SIGNIFICANT
from ..typeset.substitution import Substitution, substitute
from ..typeset.widths import row_width
from .lookups import compose_lookup
from .nodes import Alignment, Paragraph
from .page import Page

_INLINE_CONDITION = 17.0  # ems; a longer one is displayed


def compose_entries(page: Page, entries: Iterable[r.Entry], level: int) -> None:
    for entry in entries:
        match entry:
            case r.FormulaStep():
                _formula(page, entry)
            case r.LookupStep():
                compose_lookup(page, entry)
            case r.RuleStep():
                _rule(page, entry)
            case r.LimitStep():
                _limit(page, entry)
            case r.ConditionStep():
                _condition(page, entry)
            case r.CheckStep():
                _check(page, entry)
            case r.SolveStep():
                _solve(page, entry)
            case r.Repeat():
                _repeat(page, entry, level)
            case r.Heading():
                page.section(level + entry.depth, entry.title)
            case r.Remark():
                page.paragraph(entry.text, entry.source)
            case r.Figure():
                page.figure(entry.mention or say("result_in_figure"), entry)
            case _:
                raise TypeError(f"cannot compose {entry!r}")


def used_phrase(page: Page, step: r.CheckStep) -> object:
    ratio = utilisation_text(step, page.style)
    return "" if ratio is None else say("used", ratio=ratio)


def _formula(page: Page, step: r.FormulaStep) -> None:
    formula, symbol = step.formula, step.formula.symbol
    page.introduce(symbol)
    if not isinstance(step.worked.plan.written, Symbol) and (earlier := page.worked_earlier(step)):
        amount = Amount(step.worked.value, symbol.unit, symbol)
        words = page.sentence(say("worked_earlier", meaning=step.lead or symbol.meaning, at=earlier, value=amount))
        page.run_in(step.id, words)
        return
    printed = substitute(step.worked, symbol.unit, page.style.system, formula.holds_in)
    row = (math.name_of(symbol.name), math.EQUALS, *chain(printed, symbol.unit, page.style))
    lead = page.sentence(step.lead or symbol.meaning, step.source, end=":")
    plan = step.worked.plan
    if isinstance(plan.written, Symbol):
        page.run_in(step.id, [*lead, " ", Math(row), "."], plan.symbols)
    else:
        page.equation(step.id, lead, row, plan.symbols, _units_remark(page, printed, formula.holds_in is not None))


def _units_remark(page: Page, printed: Substitution, empirical: bool) -> Text | None:
    remarks = list(dict(_operand_units(page, printed, empirical)).values())
    return say("empirical" if empirical else "converted", units=joined("; ", *remarks)) if remarks else None


def _operand_units(page: Page, printed: Substitution, empirical: bool) -> Iterator[tuple[Symbol, Text]]:
    """The operands that are substituted in other units than the note gives them in; all, if empirical."""
    style, worked = page.style, printed.worked
    for index, (leaf, row) in enumerate(worked.plan.operands):
        unit, value = printed.units[index], worked.operands[index]
        if not isinstance(leaf, Symbol):
            continue
        converted = unit != leaf.unit.printed_in(style.system)
        if converted and row is None:
            if empirical or (leaf, value, unit) not in page.converted:
                page.converted.add((leaf, value, unit))
                number = quantity_text(printed.operands[index].text(style.language), unit, style)
                yield leaf, joined(f"{NBSP}={NBSP}", Amount(value, leaf.unit, leaf), number)
        elif converted or (empirical and unit != ONE):
            yield leaf, joined(f",{NBSP}", leaf, unit.label(style.language))


def _rule(page: Page, step: r.RuleStep) -> None:
    symbol = step.symbol
    page.introduce(symbol)
    lead = page.sentence(
        joined(" ", symbol.meaning, step.reason) if step.reason else symbol.meaning, step.source, end=": "
    )
    value = page.inlines(Amount(step.value, symbol.unit, symbol))
    page.run_in(step.id, [*lead, *value, "."])


def _limit(page: Page, step: r.LimitStep) -> None:
    symbol, style = step.symbol, page.style
    digits = digits_apart(step.unlimited, step.limit.value, symbol.unit, style)
    limit = chain(substitute(step.limit, symbol.unit, style.system, None, digits), symbol.unit, style, digits)
    unlimited = Amount(step.unlimited, symbol.unit, symbol, digits=digits)
    condition = joined(" ", unlimited, math.RELATIONS[step.relation].text, Math(limit))
    words = say("limited", condition=condition, value=Amount(step.limit.value, symbol.unit, symbol))
    page.run_in(step.id, page.inlines(words), step.limit.plan.symbols)


def _condition(page: Page, step: r.ConditionStep) -> None:
    symbols = step.left.plan.symbols + step.right.plan.symbols
    hence = say("hence", outcome=step.outcome)
    if step.relation == "=":
        # With one more digit, a side that happens to be exact prints like the other.
        left, right = sides(step.left, step.right, page.style, SIGNIFICANT + 1)
        page.equation(
            step.id, page.sentence(step.lead or say("put_back"), end=":"), right, symbols, hence, False, beside=left
        )
        return
    row = comparison(step.left, step.relation, step.right, page.style)
    if row_width(row) <= _INLINE_CONDITION and not math.is_tall(row):
        page.run_in(
            step.id, page.sentence(say("since", condition=Math(row), outcome=step.outcome), step.source), symbols
        )
    else:
        page.equation(step.id, page.sentence(say("condition"), step.source, end=":"), row, symbols, hence, False)


def _check(page: Page, step: r.CheckStep) -> None:
    if step.words:
        _detailing(page, step, say("in_words", found=step.words[0], required=step.words[1]), ())
        return
    row = comparison(step.left, step.relation, step.right, page.style)
    symbols = step.left.plan.symbols + step.right.plan.symbols
    if step.check.detailing and row_width(row) <= _INLINE_CONDITION and not math.is_tall(row):
        _detailing(page, step, Math(row), symbols)
        return
    lead = page.sentence(say("check_lead", title=step.title), step.source, end=":")
    verdict = Strong(page.plain(say("satisfied" if step.passed else "violated")), alarming=not step.passed)
    page.equation(step.id, lead, row, symbols, joined("", verdict, used_phrase(page, step), "."))


def _detailing(page: Page, step: r.CheckStep, finding: object, symbols: tuple[Symbol, ...]) -> None:
    """One sentence, whose title may already be the meaning of its symbol."""
    title = page.plain(step.check.title).casefold()
    page.introduce(*(symbol for symbol in symbols if title.startswith(page.plain(symbol.meaning).casefold())))
    verdict = Strong(page.plain(say("satisfied" if step.passed else "violated")).lower(), alarming=not step.passed)
    words = joined("", page.sentence(step.title, step.source, end=": "), finding, f"{NBSP}— ", verdict, ".")
    page.run_in(step.id, page.inlines(words), symbols)


def _solve(page: Page, step: r.SolveStep) -> None:
    amounts = [Amount(value, symbol.unit, symbol) for symbol, value in step.found.items()]
    answer = joined(" ", step.method, say("found", values=joined("; ", *amounts)))
    if len(step.found) == 1:  # the statement names it
        page.introduce(*step.found)
    if step.equation is None:
        words = page.inlines(joined(" ", page.sentence(step.statement, step.source), answer))
        page.run_in(step.id, words, step.found)
        return
    left, right = step.equation
    row = (*written(left, page.style), math.EQUALS, *written(right, page.style))
    page.equation(
        step.id, page.sentence(step.statement, step.source, end=":"), row, left.symbols + right.symbols, answer
    )


def _repeat(page: Page, repeat: r.Repeat, level: int) -> None:
    shown = repeat.shown_rows()
    for row in shown:
        name = page.plain(row.label)
        heading = f"{page.plain(repeat.item)}{'' if name[:1].isdigit() else ':'} {name}"
        page.blocks.append(Paragraph([Strong(heading)], "lead"))
        compose_entries(page, row.entries, level)
    if len(repeat.rows) == len(shown) == 1 and not repeat.worded:
        return
    columns = [
        c
        for c in repeat.columns
        if any(row.values.get(c) is not None if isinstance(c, Symbol) else row.notes.get(c) for row in repeat.rows)
    ]
    numbered = all(isinstance(row.label, int) for row in repeat.rows)
    alignments: list[Alignment] = ["center" if numbered else "left"]
    alignments += ["right" if isinstance(c, Symbol) else "center" for c in columns]
    head = [page.cell(repeat.item), *(_heading(page, c, repeat.worded) for c in columns)]
    worked_aside = any(row.entries for row in repeat.rows if not any(row is other for other in shown))
    mention = say("other_rows_in_table" if worked_aside else "rows_in_table" if shown else "values_in_table")
    mention = say("rows_as_before") if worked_aside and not shown else mention
    note = page.meanings(c for c in columns if isinstance(c, Symbol) and not repeat.worded)
    table = page.table(mention, repeat.title, head, alignments, list(_rows(page, repeat, columns)), note or None)
    page.shown.repeats.append((repeat, columns, table))


def _heading(page: Page, column: Symbol | Text, worded: bool) -> Inlines:
    if isinstance(column, Text):
        return page.cell(column)
    return capitalised(page.cell(joined(" ", column.meaning, page.heading(column)))) if worded else page.heading(column)


def _rows(page: Page, repeat: r.Repeat, columns: list[Symbol | Text]) -> Iterator[list[Inlines]]:
    cells = [_column(page, repeat, key) for key in columns]
    for index, row in enumerate(repeat.rows):
        if row.group is not None and (not index or row.group != repeat.rows[index - 1].group):
            yield [[Strong(page.plain(capitalised(page.cell(row.group))))]]
        label = page.cell(row.label)
        yield [capitalised(label) if repeat.worded else label, *(column[index] for column in cells)]
    if repeat.totals:
        sums: list[Inlines] = [
            [Strong(flat(own[-1]))] if key in repeat.totals else [] for key, own in zip(columns, cells, strict=True)
        ]
        yield [[Strong(page.plain(say("total")))], *sums]


def _column(page: Page, repeat: r.Repeat, key: Symbol | Text) -> list[Inlines]:
    """With its total last, in the same decimals."""
    if isinstance(key, Text):
        return [page.cell(row.notes.get(key)) for row in repeat.rows]
    return page.numbers(key, [*(row.values.get(key) for row in repeat.rows), repeat.totals.get(key)])
