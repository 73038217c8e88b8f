"""The wording of a review, and how it prints a value, a symbol and a change."""

import re
from typing import NamedTuple

from calcnote.calculations.core import Text
from calcnote.calculations.core.text import Language
from calcnote.calculations.core.units import Unit, superscript

from ..resources import template_data
from ..typeset.inline import NBSP, plain, quantity_text
from ..typeset.linear import as_text
from ..typeset.math import RELATIONS, name_of
from ..typeset.numbers import MOST_SIGNIFICANT, SIGNIFICANT, distinct, exact_digits, rounded, utilisation
from ..typeset.style import Style
from .changes import Change, unlike_cells
from .stored import Item, Value, unit_named

# The unit of a constant, or a symbol.
_NAME = re.compile(r"(?<=\d) ([A-Za-z1][\w^.*]*(?:/(?:\([^()]*\)|[\w^.]+))?)|(?<![\w.])[^\W\d_][\w']*(?:,\w+)*")
_POWER = re.compile(r"\*\*([0-9])(?![\d.])")
_MOST_DIGITS, _LONGEST_TEXT = 10, 200
_MIRRORED = str.maketrans("<>", "><")
_SIGNS = {"**": "^", "*": "·", " - ": " − ", "<=": "≤", ">=": "≥"}


def phrase(key: str, /, **arguments: object) -> Text:
    ru, en = template_data("review.yaml")[key]
    return Text(ru, en, {name: str(own) if isinstance(own, int) else own for name, own in arguments.items()})


class Shown(NamedTuple):
    """A change in words. A side that is absent is empty."""

    old: str
    new: str
    remark: str = ""


class Speaker:
    def __init__(self, language: Language) -> None:
        self.style = Style(language)

    def say(self, key: str, /, **arguments: object) -> str:
        return self.plain(phrase(key, **arguments))

    def plain(self, content: object) -> str:
        """Stored text loses its control characters here."""
        return plain(content, self.style).replace(NBSP, " ")

    def verdict(self, verdict: str | None) -> str:
        return self.say(f"verdict_{verdict or 'absent'}")

    def symbol(self, item: Item) -> str:
        return self.plain(_symbol(item.symbol))

    def formula(self, item: Item) -> str:
        text = _POWER.sub(lambda power: superscript(int(power[1])), _NAME.sub(self._name, item.formula))
        for sign, printed in _SIGNS.items():
            text = text.replace(sign, printed)
        return self.plain(re.sub(r"(?<=\d)\.(?=\d)", "," if self.style.language == "ru" else ".", text))

    def shown(self, change: Change) -> Shown:
        old, new = change
        item = change.latest
        if item.role == "column":
            return self._column(change)
        if item.state:
            return Shown(*(self._sides(own, item.values[0].unit) if own else "" for own in change))
        at = next((at for at, unlike in enumerate(unlike_cells(old, new)) if unlike), 0) if old and new else 0
        was, now = change.each(lambda own: own.values[at] if own.values else None)
        return self._values(was, now, item.role == "input")

    def ratios(self, change: Change) -> Shown:
        """The utilisations of a check."""
        texts = (
            ""
            if own is None or own.utilisation is None
            else utilisation(own.utilisation, own.state == "pass").text(self.style.language)
            for own in change
        )
        return Shown(*texts)

    def _name(self, found: re.Match[str]) -> str:
        return f" {unit_named(found[1]).label(self.style.language)}" if found[1] else _symbol(found[0])

    def _column(self, change: Change) -> Shown:
        """The row that changed most stands for the column."""
        old, new = change
        if old is None or new is None:
            return Shown(*(self.say("column") if own else "" for own in change))
        rows = [at for at, unlike in enumerate(unlike_cells(old, new)) if unlike]
        if len(old.values) != len(new.values) or not rows:
            return Shown(self.say("row_count", count=len(old.values)), str(len(new.values)))
        at = max(rows, key=lambda at: abs(_number(new.values[at]) - _number(old.values[at])))
        remark = self.say("in_row" if len(rows) == 1 else "in_rows", row=at + 1, count=len(rows), total=len(new.values))
        return self._values(old.values[at], new.values[at], False)._replace(remark=remark)

    def _sides(self, item: Item, unit: Unit) -> str:
        """A check's demand and capacity, or both sides of a branch, with the relation that holds between them."""
        if item.values[0].text:
            return self.say("quoted", text=item.values[0].text)
        left, right = (_number(own) for own in item.values)
        unit = unit if unit.dimension == item.values[0].unit.dimension else item.values[0].unit
        relation = (
            item.state if item.role != "check" else "<=" if item.state == "pass" else ">" if left > right else ">="
        )
        if item.role == "check" and " >" in item.formula:  # as the note writes it
            left, right, relation = right, left, relation.translate(_MIRRORED)
        digits = SIGNIFICANT + 1 if relation == "=" else _apart(left / unit.factor, right / unit.factor)
        first, second = (rounded(own / unit.factor, digits).text(self.style.language) for own in (left, right))
        sign = RELATIONS[relation].text if relation in RELATIONS else "?"
        return self.plain(f"{first} {sign} {quantity_text(second, unit, self.style)}")

    def _values(self, old: Value | None, new: Value | None, as_typed: bool) -> Shown:
        if not (old and new and isinstance(old.content, float) and isinstance(new.content, float)):
            return Shown(*(self._value(own, own.unit, SIGNIFICANT, as_typed) if own else "" for own in (old, new)))
        if old.unit.dimension != new.unit.dimension:
            return Shown(*(self._value(own, own.unit, SIGNIFICANT, as_typed) for own in (old, new)))
        digits = _apart(old.content / new.unit.factor, new.content / new.unit.factor)
        was, now = (self._value(own, new.unit, digits, as_typed) for own in (old, new))
        return Shown(was.partition(" ")[0], now, self._share(old.content, new.content, new.unit))

    def _value(self, value: Value, unit: Unit, digits: int, as_typed: bool) -> str:
        content = value.content
        if isinstance(content, float):
            number = float(f"{content / unit.factor:.11g}")
            typed = exact_digits(number) if as_typed else MOST_SIGNIFICANT
            text = rounded(number, max(digits, typed % MOST_SIGNIFICANT)).text(self.style.language)
            return self.plain(quantity_text(text, unit, self.style))
        if isinstance(content, bool) or content is None:
            return "—" if content is None else self.say("yes" if content else "no")
        words = " ".join((value.text or content).split())
        return self.say("quoted", text=words if len(words) <= _LONGEST_TEXT else f"{words[:_LONGEST_TEXT]}…")

    def _share(self, old: float, new: float, unit: Unit) -> str:
        """A share of a temperature says nothing."""
        if not old or old == new or old * new < 0 or unit.ascii == "degC" or abs(new) > 100 * abs(old):
            return ""
        share = 100 * (new - old) / abs(old)
        return f"{'+' * (share > 0)}{rounded(share, 2).text(self.style.language)} %"


def _symbol(name: str) -> str:
    return as_text((name_of(name),)) if name[:1].isalpha() else name


def _number(value: Value) -> float:
    return value.content if isinstance(value.content, float) else 0.0


def _apart(left: float, right: float) -> int:
    digits = distinct(left, right)
    return digits if digits <= _MOST_DIGITS else SIGNIFICANT
