"""Alters a PDF note as someone with a PDF editor would."""

import io
import json
import re
from contextlib import contextmanager

import pikepdf
import pypdfium2
from pikepdf import Array, Dictionary, Name


@contextmanager
def edited(source, target):
    with pikepdf.open(io.BytesIO(source.read_bytes())) as pdf:
        yield pdf
        pdf.save(target)


def attached(file, name):
    with pikepdf.open(file) as pdf:
        return json.loads(pdf.attachments[name].get_file().read_bytes())


def reattach(pdf, name, change):
    content = json.loads(pdf.attachments[name].get_file().read_bytes())
    change(content)
    pdf.attachments[name] = json.dumps(content).encode()


def place_of(file, text):
    """The page, from 0, and the box of the last place that has the text."""
    for number, page in reversed(list(enumerate(pypdfium2.PdfDocument(file.read_bytes())))):
        letters = page.get_textpage()
        if found := letters.search(text, match_case=True).get_next():
            boxes = [letters.get_charbox(index) for index in range(found[0], sum(found))]
            return number, [pick(box[side] for box in boxes) for side, pick in enumerate((min, min, max, max))]
    raise LookupError(text)


def draw(page, operators):
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(f"\nQ q {operators} Q".encode())


def white_box(page, box):
    left, bottom, right, top = box
    draw(page, f"1 g {left - 1} {bottom - 1} {right - left + 2} {top - bottom + 2} re f")


def write(page, at, text):
    page.add_resource(
        Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name("/Times-Roman")), Name.Font, Name.Pen
    )
    draw(page, f"0 g BT /Pen 11 Tf {at[0]} {at[1]} Td ({text}) Tj ET")


def paste_image(pdf, page, box):
    left, bottom, right, top = box
    image = pdf.make_stream(
        b"\xff\x00\x00\xff", Subtype=Name.Image, Width=2, Height=2, ColorSpace=Name.DeviceGray, BitsPerComponent=8
    )
    page.add_resource(image, Name.XObject, Name.Patch)
    draw(page, f"{right - left} 0 0 {top - bottom} {left} {bottom} cm /Patch Do")


def annotate(pdf, page, box, **entries):
    page.obj.Annots = Array([*page.obj.get("/Annots", ()), pdf.make_indirect(Dictionary(Rect=box, **entries))])


def retype(page, old, new):
    """Changes the glyphs in the page's own text, with the page's own fonts."""
    codes = {}
    for name, font in page.Resources.Font.items():
        pairs = re.findall(r"<([0-9A-F]{4})> <([0-9A-F]{4})>", font.ToUnicode.read_bytes().decode("latin-1"))
        codes[name] = {chr(int(letter, 16)): bytes.fromhex(code) for code, letter in pairs}
    steps, letters, count = [], {}, 0
    for operands, operator in pikepdf.parse_content_stream(page):
        if str(operator) == "Tf":
            letters = codes[str(operands[0])]
        elif str(operator) in ("TJ", "Tj") and set(old + new) <= set(letters):
            was, now = (b"".join(letters[letter] for letter in text) for text in (old, new))
            runs = list(operands[0]) if str(operator) == "TJ" else [operands[0]]
            count += sum(was in bytes(run) for run in runs if isinstance(run, pikepdf.String))
            runs = [pikepdf.String(bytes(r).replace(was, now)) if isinstance(r, pikepdf.String) else r for r in runs]
            operands, operator = [Array(runs)], pikepdf.Operator("TJ")
        steps.append((operands, operator))
    assert count
    page.contents_coalesce()
    page.Contents.write(pikepdf.unparse_content_stream(steps))
