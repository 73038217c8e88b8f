"""Reads the images that a project names: PNG, JPEG and SVG, each once."""

import io
import os
import re
import warnings
from pathlib import Path
from xml.etree import ElementTree

from calcnote.calculations.core import Refusal, Text, bad_value
from calcnote.calculations.core.spelling import excerpt

from ..assets import Image
from .decoding import read_bytes
from .following import follow
from .limits import MEGABYTE
from .problem import Unreadable

_MOST_BYTES = 16 * MEGABYTE
_MOST_PIXELS = 40_000_000
_MOST_OBLONG = 50
_MM_PER_UNIT = {"": 25.4 / 96, "px": 25.4 / 96, "pt": 25.4 / 72, "pc": 25.4 / 6, "in": 25.4, "cm": 10, "mm": 1}
_LENGTH = re.compile(r"\s*(\d{1,9}(?:\.\d+)?)\s*([a-z]*)\s*")
_OUTSIDE = re.compile(r"""(?:href\s*=\s*["']|url\(\s*["']?)(?![\s"']*(?:#|data:))|@import|<!ENTITY|<script""")
_ORIENTATION = 0x112

_NO_FILE = Text(
    "нет файла «{file}»; путь отсчитывается от файла проекта",
    "there is no file “{file}”; a path counts from the project file",
)
_NOT_AN_IMAGE = Text(
    "файл «{file}» повреждён или не является рисунком; сохраните его как PNG, JPEG или SVG",
    "“{file}” is damaged or is not an image; save it as PNG, JPEG or SVG",
)
_TOO_LARGE = Text(
    "в рисунке «{file}» больше 40 млн точек или одна сторона в 50 раз длиннее другой; уменьшите или обрежьте его",
    "“{file}” has over 40 million pixels, or one side is 50 times the other; scale it down or crop it",
)
_NOT_ALONE = Text(
    "рисунок «{file}» содержит сценарий или ссылается на другие файлы; встройте их или сохраните его как PNG",
    "“{file}” holds a script or refers to other files; embed them, or save it as PNG",
)


class Images:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._known: dict[str, Image | Text] = {}

    def read(self, name: str, *key: str | int) -> Image:
        """Raises a Refusal with that key. The size is the one that the file states."""
        if name not in self._known:
            try:
                self._known[name] = image_of(read_file(self._folder / name.replace("\\", "/"), name, _MOST_BYTES), name)
            except Refusal as refusal:
                self._known[name] = refusal.message
        found = self._known[name]
        if isinstance(found, Text):
            raise bad_value(found, *key)
        return found


def read_file(path: Path, name: str, limit: int) -> bytes:
    """Only a regular file is opened: a pipe or a device could block for ever."""
    follow(path)
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        raise bad_value(_NO_FILE(file=excerpt(name)))
    try:
        return read_bytes(path, limit)
    except Unreadable as unreadable:
        why = unreadable.problems[0].refusal.message
        raise bad_value(Text("«{file}»: {why}", "“{file}”: {why}")(file=excerpt(name), why=why)) from None


def image_of(data: bytes, name: str) -> Image:
    is_xml = data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    try:
        image = _drawing(data, name) if is_xml else _bitmap(data, name)
    except (OSError, ValueError, SyntaxError, LookupError, EOFError):
        raise bad_value(_NOT_AN_IMAGE(file=excerpt(name))) from None
    if not 0 < max(image.width, image.height) <= _MOST_OBLONG * min(image.width, image.height):
        raise bad_value(_TOO_LARGE(file=excerpt(name)))
    return image


def _drawing(data: bytes, name: str) -> Image:
    text = data.decode("utf-8-sig").strip()
    if _OUTSIDE.search(text):
        raise bad_value(_NOT_ALONE(file=excerpt(name)))
    root = ElementTree.fromstring(text)
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ValueError(root.tag)
    sides = [_LENGTH.fullmatch(root.get(side, "")) for side in ("width", "height")]
    size = [float(side[1]) * _MM_PER_UNIT[side[2]] for side in sides if side and side[2] in _MM_PER_UNIT]
    if len(size) < 2:
        size = [float(side) * _MM_PER_UNIT["px"] for side in root.attrib["viewBox"].replace(",", " ").split()[2:]]
    width, height = size
    if not (0 < width < 1e9 and 0 < height < 1e9):
        raise ValueError(size)
    return Image("svg", text.encode(), width, height)


def _bitmap(data: bytes, name: str) -> Image:
    """A photograph that is stored turned, or colours that some engine cannot take, are saved anew."""
    from PIL import Image as Pillow
    from PIL import ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # WeasyPrint turns it on for the whole process
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            picture: Pillow.Image = Pillow.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        except Pillow.DecompressionBombError:
            raise bad_value(_TOO_LARGE(file=excerpt(name))) from None
        if picture.width * picture.height > _MOST_PIXELS:
            raise bad_value(_TOO_LARGE(file=excerpt(name)))
        picture.load()
        is_png, dots = picture.format == "PNG", float(picture.info.get("dpi", (0,))[0])
        if picture.getexif().get(_ORIENTATION, 1) != 1 or picture.mode in ("CMYK", "I", "I;16"):
            if picture.mode.startswith("I"):  # 16 bits of grey, which a plain conversion would clip
                picture = picture.point(lambda grey: grey / 257)
            picture, saved = ImageOps.exif_transpose(picture).convert("RGBA" if is_png else "RGB"), io.BytesIO()
            picture.save(saved, "PNG" if is_png else "JPEG", quality=92, icc_profile=None)
            data = saved.getvalue()
    pixel = 25.4 / (dots if 50 <= dots <= 2400 else 96)
    return Image("png" if is_png else "jpg", data, picture.width * pixel, picture.height * pixel)
