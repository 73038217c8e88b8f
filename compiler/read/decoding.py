"""Turns a file into text, whichever editor or spreadsheet saved it."""

import codecs
import errno
import math
import re
import unicodedata
from collections import Counter
from pathlib import Path

from calcnote.calculations.core import Text, bad_value

from .following import follow
from .limits import too_large
from .problem import Cell, Place, unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = ("cp1251", "cp866", "koi8-r", "mac-cyrillic")
# Per cent of each letter in Russian text, and fair odds for the signs that engineers use.
_FREQUENCY = {
    **dict.fromkeys("оеаинтс", 7.0),
    **dict.fromkeys("рвлкмдпу", 3.5),
    **dict.fromkeys("яыьгзбчй", 1.7),
    **dict.fromkeys("хжшюцщэф", 0.6),
    **dict.fromkeys("°№«»–—·\u00a0", 0.5),
    **dict.fromkeys("ъё“”„’…±", 0.05),
}
_RARE = 0.001
_RUSSIAN_IN_UTF8 = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){2}")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ufffd\ufffe\uffff]")

_NOT_FOUND = Text("файл не найден; проверьте путь", "the file is not found; check the path")
_NOT_A_FILE = Text("это не файл; проверьте путь", "this is not a file; check the path")
_DENIED = Text(
    "нет доступа к файлу; закройте его в других программах и проверьте права",
    "the file may not be read; close it in other programs and check its permissions",
)
_CANNOT_READ = Text(
    "файл не читается (ошибка {code}); проверьте путь", "the file cannot be read ({code}); check the path"
)
_DAMAGED = Text(
    "в этой строке текст не в кодировке {encoding}, как в остальном файле; наберите её заново и сохраните файл в UTF-8",
    "this line is not in {encoding} like the rest of the file; type it again and save the file as UTF-8",
)
_UNKNOWN = Text(
    "кодировка файла не распознана; сохраните его в UTF-8", "the encoding is not recognised; save the file as UTF-8"
)
_NOT_TEXT = Text(
    "в строке есть управляющий или повреждённый знак U+{code}; удалите его и проверьте, что файл текстовый",
    "the line has the control or damaged character U+{code}; delete it, and check that this is a text file",
)


def read_bytes(file: Path, limit: int, place: Place = None) -> bytes:
    follow(file)
    try:
        with file.open("rb") as stream:
            content = stream.read(limit + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise unreadable(bad_value(_NOT_FOUND), place) from None
    except OSError as error:
        follow(file, locked=isinstance(error, PermissionError))
        other = _CANNOT_READ(code=errno.errorcode.get(error.errno or 0, ""))
        message = (
            _NOT_A_FILE if isinstance(error, IsADirectoryError) else _DENIED if error.errno == errno.EACCES else other
        )
        raise unreadable(bad_value(message), place) from None
    if len(content) > limit:
        raise unreadable(too_large("bytes", limit), place)
    return content


def decode(content: bytes, table: str | None = None, encoding: str | None = None) -> str:
    """The text, with `\\n` for every line end. `table` names the file in messages, if it is not the project."""

    def place(before: str) -> Place:
        line = _one_line_end(before).count("\n") + 1
        return Cell(table, row=line) if table else line

    encoding = _marked(content) or encoding or _guessed(content)
    if encoding is None:
        raise unreadable(bad_value(_UNKNOWN), place(""))
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        raise unreadable(bad_value(_DAMAGED(encoding=encoding.upper())), place(before)) from None
    text = _one_line_end(text).replace("\ufeff", "").rstrip("\x1a\x00")
    if control := _CONTROL.search(text):
        raise unreadable(bad_value(_NOT_TEXT(code=f"{ord(control[0]):04X}")), place(text[: control.start()]))
    return unicodedata.normalize("NFC", text)  # macOS writes й as two characters


def _one_line_end(text: str) -> str:
    return re.sub("\r\r\n|\r\n?|[\x0b\x0c\x85\u2028\u2029]", "\n", text)


def _marked(content: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)


def _guessed(content: bytes) -> str | None:
    start = content[:4096]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if 0 in high_bytes and high_bytes.count(0) + high_bytes.count(4) > 0.7 * len(high_bytes):
            return encoding
    try:
        content.decode()
    except UnicodeDecodeError:
        # A file that is partly UTF-8 would turn into nonsense in any code page.
        return "utf-8" if _RUSSIAN_IN_UTF8.search(content) else _code_page(content)
    return "utf-8"


def _code_page(content: bytes) -> str | None:
    words = Counter(re.findall(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", content[: 2**20]))
    best = max(_CODE_PAGES, key=lambda page: sum(n * _likeness(w.decode(page, "replace")) for w, n in words.items()))
    # In a Western code page the odd letters stand inside Latin words: Müller would read Mьller.
    western = sum(bool(re.search("[a-z]{2}[а-я]|[а-я][a-z]{2}", word.decode(best, "replace"))) for word in words)
    return best if 2 * western <= len(words) else None


def _likeness(word: str) -> float:
    """How much a word looks like Russian. A wrong code page also shows in capitals out of place."""
    letters = sum(math.log(_FREQUENCY.get(letter, _RARE)) for letter in word.lower() if not letter.isascii())
    return letters - 0.7 * sum(map(str.isupper, word)) * (not word.isupper()) - 0.2 * len(word) * word.isupper()
