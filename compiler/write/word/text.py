"""Runs, paragraphs and fields of WordprocessingML, and its units."""

from html import escape

RAISED, LOWERED = (f'<w:vertAlign w:val="{place}"/>' for place in ("superscript", "subscript"))


def twips(mm: float) -> int:
    return round(mm * 1440 / 25.4)


def emus(mm: float) -> int:
    return round(mm * 36000)


def run(text: str, properties: str = "") -> str:
    if not text:
        return ""
    return f'<w:r>{_wrapped("w:rPr", properties)}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>'


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field(code: str, shown: str, properties: str = "") -> str:
    """`shown` stands until Word works the field out."""
    return field_start(code, properties) + run(shown, properties) + field_mark("end", properties)


def field_start(code: str, properties: str = "") -> str:
    instruction = f'<w:instrText xml:space="preserve"> {escape(code, quote=False)} </w:instrText>'
    middle = f"<w:r>{_wrapped('w:rPr', properties)}{instruction}</w:r>"
    return field_mark("begin", properties) + middle + field_mark("separate", properties)


def field_mark(kind: str, properties: str = "") -> str:
    return f'<w:r>{_wrapped("w:rPr", properties)}<w:fldChar w:fldCharType="{kind}"/></w:r>'


def font_size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def _wrapped(tag: str, content: str) -> str:
    return f"<{tag}>{content}</{tag}>" if content else ""
