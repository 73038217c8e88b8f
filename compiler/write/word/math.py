"""A formula's row as Office Math, which Word and LibreOffice edit as their own, or as plain runs."""

from html import escape

from ...typeset.linear import as_text, unstacked
from ...typeset.math import SUM, Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word
from .text import LOWERED, RAISED, run

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml_of(row: Row) -> str:
    return f"<m:oMath>{_row(row)}</m:oMath>"


def runs_of(row: Row, look: str) -> str:
    """On one line, in the font of the text around it."""
    return "".join(_runs(node, look) for node in row)


def _runs(node: Node, look: str) -> str:
    match node:
        case Name(base, subscript, italic):
            return run(base, "<w:i/>" * italic + look) + run(subscript, look + LOWERED)
        case Fraction():
            return runs_of(unstacked(node), look)
        case Power(base, exponent):
            return runs_of(base, look) + run(as_text(exponent), look + RAISED)
        case Root(body):
            return run("√(", look) + runs_of(body, look) + run(")", look)
        case Fenced(body, _, name, fences):
            return run(name + fences[0], look) + runs_of(body, look) + run(fences[1], look)
    return run(as_text((node,)), look)


def _row(row: Row) -> str:
    """LibreOffice marks a sign without an operand as an error, so one at an edge is set as text."""
    spelled = list(map(_node, row))
    for edge, pattern in ((0, "{} "), (-1, " {}")):
        if isinstance(sign := row[edge], Sign) and not sign.prefix:
            spelled[edge] = _text(pattern.format(sign.text))
    return "".join(spelled)


def _node(node: Node) -> str:
    match node:
        case Name(_, subscript):
            return _element("sSub", e=_letter(node), sub=_text(subscript)) if subscript else _letter(node)
        case Numeral(text, exponent, degrees):
            power = _element("sSup", e=_math("10"), sup=_math(str(exponent).replace("-", "−")))
            return _math(text) + (_math("⋅") + power if exponent else "") + _text("°") * degrees
        case Sign(text):
            return _text(text) if node is SUM else _math(text.replace("·", "⋅"))
        case Word(text):
            return _text(text)
        case Fraction(above, below):
            return _element("f", num=_centred(above), den=_centred(below))
        case Power((Name(_, subscript) as name,), exponent) if subscript:
            return _element("sSubSup", e=_letter(name), sub=_text(subscript), sup=_row(exponent))
        case Power(base, exponent):
            return _element("sSup", e=_row(base), sup=_row(exponent))
        case Root(body):
            return _element("rad", radPr='<m:degHide m:val="1"/>', deg="", e=_row(body))
        case Fenced(body, _, name, fences):
            return (_text(name) if name else "") + _fenced(_row(body), fences[0], fences[1])
    raise TypeError(f"Word has no spelling for {node!r}")


def _letter(name: Name) -> str:
    if not name.italic:
        return _text(name.base)
    return "".join(_math(letter) if letter.isalpha() else _text(letter) for letter in name.base)


def _centred(row: Row) -> str:
    """LibreOffice sets a part of a fraction flush left if it starts with text, unless it is in unseen brackets."""
    spelled = _row(row)
    return _fenced(spelled, "", "") if spelled.partition("<m:r>")[2].startswith("<m:rPr><m:nor/>") else spelled


def _fenced(body: str, left: str, right: str) -> str:
    return _element("d", dPr=f'<m:begChr m:val="{left}"/><m:endChr m:val="{right}"/>', e=body)


def _math(text: str) -> str:
    return f"<m:r>{_FONT}<m:t>{escape(text, quote=False)}</m:t></m:r>"


def _text(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'


def _element(tag: str, **parts: str) -> str:
    return f"<m:{tag}>" + "".join(f"<m:{name}>{part}</m:{name}>" for name, part in parts.items()) + f"</m:{tag}>"
