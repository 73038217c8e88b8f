"""Reads the text of a formula into an expression tree. Nothing in the text is ever executed."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Literal, cast

from calcnote.calculations.core import Refusal, Symbol, Text, bad_value, pi
from calcnote.calculations.core.expression import Comparison, Over, Relation
from calcnote.calculations.core.spelling import excerpt, hint, tidy
from calcnote.calculations.core.units import ONE

from . import terms
from .names import FUNCTIONS, identity, spelled
from .scope import Scope, outside_sum
from .terms import Term
from .tokens import Token, tokens_of

LONGEST, MOST_OPERANDS, DEEPEST = 500, 80, 12

_RELATIONS = ("<=", "<", ">=", ">")
_TOO_BIG = Text(
    "формула слишком велика (предел — {length} знаков, {operands} чисел и обозначений, {depth} уровней вложенности); "
    "разбейте её на несколько шагов",
    "the formula is too large (the limits are {length} characters, {operands} numbers and symbols, {depth} levels "
    "of nesting); split it into several steps",
)(length=LONGEST, operands=MOST_OPERANDS, depth=DEEPEST)
_NO_OPERAND = Text(
    "после «{before}» нужно число, обозначение или скобка", "a number, a symbol or a bracket must follow “{before}”"
)
_NO_START = Text(
    "выражение должно начинаться с числа, обозначения или скобки",
    "an expression must start with a number, a symbol or a bracket",
)
_NO_SIGN = Text(
    "между «{before}» и «{after}» нет знака действия; умножение пишется явно: 2·a или 2*a",
    "there is no sign between “{before}” and “{after}”; a product is written out: 2*a or 2·a",
)
_UNCLOSED = Text("не закрыта скобка в «{text}»; добавьте «{sign}»", "a bracket of “{text}” is not closed; add “{sign}”")
_STRAY = Text("лишний знак «{sign}» после «{before}»; уберите его", "a stray “{sign}” follows “{before}”; remove it")
_SECOND_EQUALS = Text(
    "в формуле допустим один знак равенства; числа подставит программа, а условие пишется в шаге check",
    "a formula has one equals sign; the program puts the numbers in, and a condition goes in a `check` step",
)
_ONE_RELATION = Text(
    "проверка — одно неравенство со знаком ≤, <, ≥ или >, например N ≤ N_u; двойное запишите двумя проверками",
    "a check is one inequality with <=, <, >= or >, such as N <= N_u; write a double one as two checks",
)
_NO_FUNCTION = Text("функция «{name}» неизвестна; {hint}", "there is no function “{name}”; {hint}")
_BRACKETS = Text(
    "аргумент функции {name} возьмите в скобки: {name}(…)", "put the argument of {name} in brackets: {name}(…)"
)
_ONE_ARGUMENT = Text("у функции {name} один аргумент; уберите лишние", "{name} takes one argument; remove the others")
_SEPARATOR = Text(
    "аргументы функции {name} разделяйте точкой с запятой: {name}(a; 0,5); их нужно не менее двух",
    "part the arguments of {name} with a semicolon: {name}(a; 0.5); it takes at least two",
)
_NO_COLUMN = Text(
    "сумма берётся по строкам таблицы, а в «{text}» нет её столбцов; поставьте шаг table выше формулы",
    "a sum runs over the rows of a table, but “{text}” has none of its columns; put a `table` step above the formula",
)
_NESTED = Text(
    "сумма внутри суммы не допускается; вычислите внутреннюю отдельным шагом",
    "a sum cannot hold another; calculate the inner one in a step of its own",
)
_INVERSE = Text(
    "степень при имени функции должна быть положительной; обратные функции: arcsin, arccos, arctg",
    "a power after a function's name must be positive; the inverses are asin, acos and atan",
)


def read_expression(text: str, scope: Scope) -> Term:
    parser = _Parser(text, scope)
    term = parser.side()
    if parser.next.word in ("=", *_RELATIONS):
        raise bad_value(_SECOND_EQUALS)
    parser.finish()
    return term


def read_condition(text: str, scope: Scope) -> Comparison:
    parser = _Parser(text, scope)
    left = parser.side()
    if not (relation := parser.take(*_RELATIONS)):
        if parser.next.word != "=":
            parser.finish()
        raise bad_value(_ONE_RELATION)
    right = parser.side()
    if parser.next.word in ("=", *_RELATIONS):
        raise bad_value(_ONE_RELATION)
    parser.finish()
    terms.common_unit([left, right])
    return Comparison(left.expression, cast(Relation, relation), right.expression)


class _Parser:
    """By recursive descent: a sum of products of signed powers of operands."""

    def __init__(self, text: str, scope: Scope) -> None:
        self._text, self._scope = tidy(text), scope
        if len(self._text) > LONGEST:
            raise bad_value(_TOO_BIG)
        self._tokens = list(tokens_of(self._text, scope))
        if sum(token.kind != "sign" for token in self._tokens) > MOST_OPERANDS + 1:
            raise bad_value(_TOO_BIG)
        self._position = self._depth = 0
        self._loose: list[Symbol] = []  # columns that no sum has taken yet

    @property
    def next(self) -> Token:
        return self._tokens[self._position]

    def take(self, *signs: str) -> str | None:
        if self.next.kind != "sign" or self.next.word not in signs:
            return None
        self._position += 1
        return self._tokens[self._position - 1].word

    def side(self) -> Term:
        term = self._sum()
        if self._loose:
            raise outside_sum(self._loose[0])
        terms.require_sound(term)
        return term

    def finish(self) -> None:
        if self.next.kind != "end":
            raise self._out_of_place()

    def _sum(self) -> Term:
        return self._chain(self._product, "+", "-")

    def _product(self) -> Term:
        return self._chain(self._signed, "*", "/")

    def _chain(self, operand: Callable[[], Term], *signs: str) -> Term:
        start, term = self.next.start, operand()
        while sign := self.take(*signs):
            term = terms.combined(sign, term, operand(), self._since(start))
        return term

    def _signed(self) -> Term:
        start = self.next.start
        if not (sign := self.take("+", "-")):
            return self._power()
        with self._deeper():
            term = self._signed()
        return term if sign == "+" else terms.negated(term, self._since(start))

    def _power(self) -> Term:
        start, term = self.next.start, self._operand()
        exponent = self._exponent(self._signed)
        return term if exponent is None else terms.combined("^", term, exponent, self._since(start))

    def _exponent(self, operand: Callable[[], Term]) -> Term | None:
        if self.next.kind == "superscript":
            return self._constant()
        if not self.take("^"):
            return None
        with self._deeper():
            return operand()

    def _operand(self) -> Term:
        token = self.next
        if token.kind == "number":
            return self._constant()
        if token.kind == "name":
            self._position += 1
            return self._call(token, FUNCTIONS[token.word]) if token.word in FUNCTIONS else self._symbol(token)
        if sign := self.take("√", "Σ"):
            return self._call(token, "sqrt" if sign == "√" else "sum")
        if not (sign := self.take("(", "|")):
            raise bad_value(_NO_OPERAND(before=self._before()) if self._position else _NO_START)
        with self._deeper():
            term = self._sum()
        self._close(")" if sign == "(" else "|", token)
        text = self._since(token.start)
        return replace(term, text=text) if sign == "(" else terms.called("abs", [term], text)

    def _constant(self) -> Term:
        token = self.next
        assert token.number is not None
        self._position += 1
        return terms.constant(token.number, self._since(token.start))

    def _symbol(self, token: Token) -> Term:
        if spelled(token.word) == "π":
            return Term(pi, ONE, token.word)
        if self.next.word == "(" and identity(token.word) not in self._scope and token.word != "log":
            raise bad_value(_NO_FUNCTION(name=excerpt(token.word), hint=hint(token.word, FUNCTIONS)))
        symbol, is_column = self._scope.find(token.word)
        self._loose += [symbol] * is_column
        return Term(symbol, symbol.unit, token.word, symbol in self._scope.bare)

    def _call(self, name: Token, function: str) -> Term:
        if re.match(r"⁻|\^[ (]*[-−]", self._text[self.next.start :]):
            raise bad_value(_INVERSE)
        power = self._exponent(self._operand) if name.kind == "name" else None  # tg²(φ)
        outer, self._loose = self._loose, []
        with self._deeper():
            arguments = self._arguments(name, function)
        text, first = self._since(name.start), arguments[0]
        if len(arguments) > 1 and function not in ("min", "max"):
            raise bad_value(_ONE_ARGUMENT(name=name.word))
        if len(arguments) > 1 or function not in ("min", "max", "sum"):
            term, self._loose = terms.called(function, arguments, text), outer + self._loose
        elif not self._loose:
            raise bad_value(_NO_COLUMN(text=excerpt(text)) if function == "sum" else _SEPARATOR(name=name.word))
        elif terms.runs_over_rows(first.expression):
            raise bad_value(_NESTED)
        else:
            over = Over(cast(Literal["sum", "min", "max"], function), first.expression)
            term, self._loose = Term(over, first.unit, text), outer
        return term if power is None else terms.combined("^", term, power, text)

    def _arguments(self, name: Token, function: str) -> list[Term]:
        if not self.take("("):
            # tg φ and Σg need no brackets, unless what follows leaves their reach in doubt.
            simple = self.next.kind in ("name", "number") and function not in ("min", "max")
            argument = self._operand() if simple else None
            following = self.next.word if self.next.kind == "sign" else self.next.kind
            doubtful = ("^", "superscript") if name.kind == "sign" else ("^", "superscript", "/")
            if argument is None or following in doubtful or (name.kind == "name" and argument.bare):
                raise bad_value(_BRACKETS(name=name.word))
            return [argument]
        first, arguments, tight = self._position, [self._sum()], False
        while sign := self.take(";", ","):
            tight |= sign == "," and self.next.start == self._tokens[self._position - 1].end
            arguments.append(self._sum())
        # max(a,1,5) may hold two arguments or three.
        if tight and any(own.kind == "number" and "," in own.word for own in self._tokens[first : self._position]):
            raise bad_value(_SEPARATOR(name=name.word))
        self._close(")", name)
        return arguments

    def _close(self, sign: str, opening: Token) -> None:
        if self.take(sign):
            return
        if self.next.kind == "end" or self.next.word in ("=", ")", *_RELATIONS):
            raise bad_value(_UNCLOSED(text=excerpt(self._since(opening.start)), sign=sign))
        raise self._out_of_place()

    def _out_of_place(self) -> Refusal:
        token = self.next
        typed = self._text[token.start : token.end]
        if token.kind in ("name", "number") or token.word in ("(", "√", "Σ"):
            return bad_value(_NO_SIGN(before=self._before(), after=excerpt(typed)))
        return bad_value(_STRAY(sign=typed, before=self._before()))

    def _before(self) -> str:
        return self._since(self._tokens[max(0, self._position - 5)].start)[-40:]

    def _since(self, start: int) -> str:
        return self._text[start : self._tokens[self._position - 1].end]

    @contextmanager
    def _deeper(self) -> Iterator[None]:
        if self._depth >= DEEPEST:
            raise bad_value(_TOO_BIG)
        self._depth += 1
        yield
        self._depth -= 1
