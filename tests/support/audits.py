"""What must hold of every note. Each audit yields the faults that it finds."""

import re
from itertools import combinations
from xml.etree import ElementTree

from calcnote.compiler.compose.nodes import Equation, Figure, Paragraph, Section, Table
from calcnote.compiler.typeset.breaking import LINE_WIDTH
from calcnote.compiler.typeset.inline import Link, Math, flat
from calcnote.compiler.typeset.linear import as_text
from calcnote.compiler.typeset.widths import row_width, text_width

from .arithmetic import agrees, evaluate, evaluate_printed, printed_substitutions

_LATIN_IN_RUSSIAN = {"calcnote", "SHA", "ACI", "II", "III", "IV"}


def inline_runs(block):
    match block:
        case Paragraph():
            return [block.content] if block.role != "code" else []
        case Equation():
            return [block.lead, *block.legend, block.after]
        case Table():
            return [block.title, *block.head, *(cell for row in block.rows for cell in row), block.note]
        case Figure():
            return [block.title, block.key]
    return [[block.title]]


def json_arithmetic(results):
    ids = [step["id"] for step in results["steps"]]
    if len(set(ids)) < len(ids):
        yield "step ids repeat"
    yield from (f"{key} is shown by no step" for key, value in results["values"].items() if value["step"] not in ids)
    for step in results["steps"]:
        if step["type"] != "given" and not (step["cite"] and step["provenance"]):
            yield f"{step['id']} has no citation"
        if step["type"] == "formula" and not agrees(evaluate(step["substitution"]), step["result"]):
            yield f"{step['id']}: {step['substitution']} is not {step['result']}"


def printed_arithmetic(markdown):
    """Stricter than the JSON's promise: a result with its zeros dropped gets no more slack."""
    for numbers, result in printed_substitutions(markdown):
        replayed, printed = evaluate_printed(numbers), evaluate_printed(result)
        if abs(replayed - printed) > 0.002 * abs(printed) + 1e-12:
            yield f"{numbers} is {replayed}, printed {result}"


def wording(note, users_words=()):
    for block in note.blocks:
        formula = as_text(block.row) if isinstance(block, Equation) else ""
        for run in inline_runs(block):
            prose = "".join("∘" if isinstance(part, Math) else flat([part]) for part in run)
            for words in sorted(users_words, key=len, reverse=True):
                prose = re.sub(re.escape(words).replace("\\ ", r"\s"), "∘", prose, flags=re.I) if words[1:] else prose
            if re.search(r"[_{}$]|\bNone\b|\bnan\b|\binf\b|  |\.\.", prose):
                yield f"a raw key or markup: {prose}"
            if re.search(r"\de[-+]?\d|[−-]0(?![,.\d])|[−-]0[,.]0+\b", flat(run) + formula):
                yield f"a raw number: {flat(run)} {formula}"
            if note.language == "ru" and set(re.findall("[A-Za-z]{2,}", prose)) - _LATIN_IN_RUSSIAN:
                yield f"English in a Russian note: {prose}"
            if note.language == "en" and re.search("[а-яё]{3,}", prose) and not block_names_station(block, prose):
                yield f"Russian in an English note: {prose}"
        if note.language == "ru" and re.search(r"\d\.\d", formula):
            yield f"a decimal point: {formula}"


def block_names_station(block, prose):
    return isinstance(block, Table) or "standard deviation" in prose.lower()


def references(note):
    anchors = [block.anchor for block in note.blocks if block.anchor]
    if len(set(anchors)) < len(anchors):
        yield "anchors repeat"
    links = {
        part.anchor for block in note.blocks for run in inline_runs(block) for part in run if isinstance(part, Link)
    }
    yield from (f"{link} leads nowhere" for link in links - set(anchors))
    yield from (
        f"{b.anchor} is not cited" for b in note.blocks if isinstance(b, Table | Figure) and b.anchor not in links
    )


def line_widths(note):
    for block in note.blocks:
        if isinstance(block, Equation):
            yield from (f"too wide: {as_text(line)}" for line in block.lines if row_width(line) > LINE_WIDTH)


def explained_symbols(note):
    """Every symbol of a formula was given a value by an earlier step, or is explained by its own step's end."""
    known, calculating = {"π"}, False
    for block in note.blocks:
        calculating |= isinstance(block, Section) and block.number == "4"
        runs = inline_runs(block)
        for run in runs if calculating else ():
            for part, following in zip(run, [*run[1:], ""], strict=False):
                if (
                    isinstance(part, Math)
                    and isinstance(following, str)
                    and re.match(r"\s[—=]| определ| follows", following)
                ):
                    known.add(as_text(part.row))
                if isinstance(part, Math) and " = " in as_text(part.row):
                    known.add(as_text(part.row[:1]))
        if isinstance(block, Equation):
            known.add(as_text(block.row[:1]))
            yield from (f"{name} is not explained in {block.anchor}" for name in _names(block.row) - known)


def _names(row):
    names = set()
    for node in row:
        if hasattr(node, "subscript"):
            names.add(as_text((node,)))
        for inner in ("above", "below", "base", "exponent", "body"):
            if isinstance(getattr(node, inner, None), tuple):
                names |= _names(getattr(node, inner))
    return names


def labels(note):
    """No label of a figure leaves the drawing or covers another."""
    for figure in note.figures:
        root = ElementTree.fromstring(figure.svg)
        width, height = map(float, root.get("viewBox").split()[2:])
        boxes = [_label_box(text) for text in root.iter("{http://www.w3.org/2000/svg}text")]
        for name, left, top, right, bottom in boxes:
            if left < 0 or top < 0 or right > width or bottom > height:
                yield f"{figure.anchor}: {name} leaves the drawing"
        for first, second in combinations(boxes, 2):
            if first[1] < second[3] and second[1] < first[3] and first[2] < second[4] and second[2] < first[4]:
                yield f"{figure.anchor}: {first[0]} covers {second[0]}"


def _label_box(text):
    length = sum(text_width(span.text) * float(span.get("font-size", 3.5)) for span in text)
    x, y, name = float(text.get("x")), float(text.get("y")), "".join(text.itertext())
    before = {"start": 0, "middle": length / 2, "end": length}[text.get("text-anchor")]
    if text.get("transform"):
        return name, x - 2.6, y + before - length, x + 0.6, y + before
    return name, x - before, y - 2.6, x - before + length, y + 0.6


def note_faults(note, markdown, users_words=()):
    yield from wording(note, users_words)
    for audit in (references, line_widths, explained_symbols, labels):
        yield from audit(note)
    yield from printed_arithmetic(markdown)
