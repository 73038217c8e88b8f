"""Says what a parser's complaint means, in the user's language and with a remedy."""

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import excerpt

_TWICE = Text("ключ «{key}» задан дважды; оставьте один", "the key “{key}” is given twice; keep one")
_SYNTAX = Text("ошибка синтаксиса: {cause}", "a syntax error: {cause}")
_GENERAL = Text("проверьте отступы, скобки и кавычки", "check the indents, brackets and quotes")
_CAUSES = (
    (
        ("mapping values are not allowed",),
        Text(
            "лишнее двоеточие или неверный отступ; текст с двоеточием возьмите в кавычки",
            "a stray colon or a wrong indent; put text that has a colon in quotes",
        ),
    ),
    (
        ("could not find expected ':'",),
        Text("после ключа нужны двоеточие и пробел", "a key must be followed by a colon and a space"),
    ),
    (
        ("expected key", "'-' indicator", "block end", "document start", "sequence entries"),
        Text(
            "строка не выровнена с соседними ключами, либо после закрытой кавычки или скобки идёт текст",
            "the line is not aligned with its neighbours, or text follows a closing quote or bracket",
        ),
    ),
    (
        ("expected ','", "node content", "Unclosed"),
        Text("не закрыта скобка или пропущена запятая", "a bracket is not closed, or a comma is missing"),
    ),
    (("end of stream", "Unterminated", "Illegal character"), Text("не закрыта кавычка", "a quote is not closed")),
    (
        ("escape", "hex", "Unescaped"),
        Text(
            "в двойных кавычках знак \\ служебный; замените его на / или поставьте одинарные кавычки",
            "a backslash is special inside double quotes; write / or use single quotes",
        ),
    ),
    (
        ("cannot start any token", "alphabetic or numeric"),
        Text(
            "текст, начатый со знака @, %, * или &, возьмите в кавычки; имена якорей пишутся латиницей",
            "put text that starts with @, %, * or & in quotes; anchors have Latin names",
        ),
    ),
    (
        ("Cannot overwrite", "Cannot declare", "Cannot mutate", "Cannot redefine", "Duplicate"),
        Text("ключ или раздел задан дважды; оставьте один", "a key or a section is given twice; keep one"),
    ),
    (
        ("Expected newline", "Invalid value"),
        Text(
            'текст и число с единицей или с запятой пишутся в прямых кавычках: "2,5 м"',
            'text, and a number with a unit or a comma, go in straight quotes: "2.5 m"',
        ),
    ),
)


def syntax_error(complaint: str) -> Refusal:
    cause = next((text for words, text in _CAUSES if any(word in complaint for word in words)), _GENERAL)
    return bad_value(_SYNTAX(cause=cause))


def given_twice(key: str) -> Refusal:
    return bad_value(_TWICE(key=excerpt(key)))
