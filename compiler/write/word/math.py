"""A formula's row as Office Math, which Word and LibreOffice edit as their own."""

from html import escape

from ...typeset.math import SUM, Fenced, Fraction, Name, Node, Numeral, Power, Root, Row, Sign, Word

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'


def omml_of(row: Row, properties: str = "") -> str:
    """`properties` are those of each run, such as its size."""
    return f"<m:oMath>{_Speller(properties).row(row)}</m:oMath>"


class _Speller:
    def __init__(self, properties: str) -> None:
        self.properties = properties

    def row(self, row: Row) -> str:
        """LibreOffice marks a sign without an operand as an error, so one at an edge is set as text."""
        spelled = []
        for index, node in enumerate(row):
            first, last = index == 0, index == len(row) - 1
            if isinstance(node, Sign) and not node.prefix and (first or last):
                spelled.append(self._text(f"{node.text} " if first else f" {node.text}"))
            else:
                spelled.append(self._node(node))
        return "".join(spelled)

    def _node(self, node: Node) -> str:
        match node:
            case Name(_, subscript):
                letter = self._letter(node)
                return _element("sSub", e=letter, sub=self._text(subscript)) if subscript else letter
            case Numeral(text, exponent, degrees):
                spelled = self._run(text)
                if exponent:
                    power = self._run(str(exponent).replace("-", "−"))
                    spelled += self._run("⋅") + _element("sSup", e=self._run("10"), sup=power)
                return spelled + self._text("°") * degrees
            case Sign(text):
                return self._text(text) if node is SUM else self._run(text.replace("·", "⋅"))
            case Word(text):
                return self._text(text)
            case Fraction(above, below):
                return _element("f", num=self.row(above), den=self.row(below))
            case Power((Name(_, subscript) as name,), exponent) if subscript:
                return _element("sSubSup", e=self._letter(name), sub=self._text(subscript), sup=self.row(exponent))
            case Power(base, exponent):
                return _element("sSup", e=self.row(base), sup=self.row(exponent))
            case Root(body):
                return _element("rad", radPr='<m:degHide m:val="1"/>', deg="", e=self.row(body))
            case Fenced(body, _, name, fences):
                marks = f'<m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/>'
                return (self._text(name) if name else "") + _element("d", dPr=marks, e=self.row(body))
        raise TypeError(f"Word has no spelling for {node!r}")

    def _letter(self, name: Name) -> str:
        """LibreOffice would read several letters, or a prime, as a command of its own."""
        if name.italic and len(name.base) == 1:
            return self._run(name.base)
        return self._text(name.base, "<w:i/>" * name.italic)

    def _run(self, text: str) -> str:
        return f"<m:r><w:rPr>{_FONT}{self.properties}</w:rPr><m:t>{escape(text, quote=False)}</m:t></m:r>"

    def _text(self, text: str, slant: str = "") -> str:
        look = f"<w:rPr>{slant}{self.properties}</w:rPr>" if slant or self.properties else ""
        return f'<m:r><m:rPr><m:nor/></m:rPr>{look}<m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'


def _element(tag: str, **parts: str) -> str:
    return f"<m:{tag}>" + "".join(f"<m:{name}>{part}</m:{name}>" for name, part in parts.items()) + f"</m:{tag}>"
