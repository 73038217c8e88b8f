"""The shape of a project file, around the inputs of its calculations."""

import datetime
import re
from typing import Any

from calcnote.calculations.core import Choice, Input, Range, Symbol, Text, bad_value, entry, quantity
from calcnote.calculations.core.spelling import tidy
from calcnote.calculations.core.units import mm

FORMAT = 1
SIGNATURE_ROWS = 5
CHANGE_ROWS = 2

_FILE_NAME = re.compile(r'[^\x00-\x1f\x7f<>:"/\\|?*. ]([^\x00-\x1f\x7f<>:"/\\|?*]*[^\x00-\x1f\x7f<>:"/\\|?*. ])?')
_RESERVED = re.compile(
    r"manifest|index|register|certifying-sheet|volume(-summary)?( .* \d+)?|"
    r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\..*)?",
    re.IGNORECASE,
)
_LONGEST_ID = 200  # bytes; leaves room for the suffixes within a file system's 255


class Tongue(Choice):
    ru = "русский", "Russian", "рус", "ru-RU"
    en = "английский", "English", "англ"


class Units(Choice):
    si = "СИ", "SI"
    tf = "тонна-сила", "tonne-force", "тс"


class Layout(Choice):
    gost = "с рамкой", "framed", "ГОСТ"
    plain = "без рамки", "plain", "простой"


def read_date(text: str | None, key: str = "date") -> datetime.date | None:
    if text is None:
        return None
    day = re.sub(r"[T ]\d\d:\d\d.*| ?г\.?$", "", re.sub("[‐‑–—−]", "-", tidy(text)))
    for pattern in ("%Y-%m-%d", "%d.%m.%Y", "%Y.%m.%d", "%Y/%m/%d"):
        try:
            return datetime.datetime.strptime(day, pattern).date()
        except ValueError:
            continue
    raise bad_value(
        Text("дата записывается как 2026-12-01 или 01.12.2026", "write a date as 2026-12-01 or 01.12.2026"), key
    )


class Signature(Input):
    role: str = entry("должность", "role", "")
    name: str = entry("фамилия", "surname", "")


class Verified(Input):
    id: str = entry("обозначение положения", "id of the item")
    by: str = entry("кто сверил", "who checked it")
    date: str = entry("дата сверки", "when it was checked")

    def verify(self) -> None:
        read_date(self.date)


class Change(Input):
    number: str = entry("номер изменения", "number of the change")
    areas: str = entry("количество изменённых участков", "number of changed areas", "")
    sheet: str = entry("графа «Лист»: Зам., Нов., Все", "the “Sheet” cell: replaced, new, all", "")
    document: str = entry("обозначение разрешения", "designation of the permit", "")
    date: str | None = entry("дата изменения", "date of the change", None)

    def verify(self) -> None:
        read_date(self.date)


def _verify_changes(changes: list[Change] | None) -> None:
    if len(changes or ()) > CHANGE_ROWS:
        message = Text(
            "в основной надписи две строки для изменений; оставьте два последних",
            "the title block has two change rows; keep the last two changes",
        )
        raise bad_value(message, "changes")


class Insert(Input):
    """A paragraph of the user's, or an image."""

    text: str | None = entry("текст; пустая строка начинает новый абзац", "text; a blank line starts a paragraph", None)
    image: str | None = entry("файл рисунка: PNG, JPEG или SVG", "image file: PNG, JPEG or SVG", None)
    caption: str = entry("название рисунка", "caption of the image", "")
    width: float | None = quantity(
        Symbol("b", mm, "ширина рисунка", "width of the image"), None, Range(at_least=10, at_most=175)
    )

    @classmethod
    def accept(cls, raw: object) -> object:
        return {"text": raw} if isinstance(raw, str) else raw

    def verify(self) -> None:
        if (self.text is None) == (self.image is None) or (self.image is None and (self.caption or self.width)):
            message = Text(
                "нужен либо текст, либо image с необязательными caption и width",
                "give either a text, or an `image` with an optional `caption` and `width`",
            )
            raise bad_value(message)


class Settings(Input):
    title: str = entry("наименование объекта", "name of the project", "")
    designation: str = entry("шифр", "designation", "")
    organisation: str = entry("организация", "organisation", "")
    stage: str = entry("стадия", "stage", "")
    date: str | None = entry("дата", "date", None)
    language: Tongue = entry("язык записки", "language of the notes", "ru")
    units: Units = entry("единицы в записке", "units of the notes", "si")
    layout_edition: str = entry("год издания ГОСТ Р 21.101", "edition of GOST R 21.101", "2026")
    signatures: list[Signature] | None = entry("подписи", "signatures", None)
    verified: list[Verified] | None = entry(
        "положения, сверенные с текстом норм", "items checked against the norms", None
    )

    layout: Layout = entry("оформление листа", "layout of the sheet", "gost")
    logo: str | None = entry("файл логотипа: PNG, JPEG или SVG", "logo file: PNG, JPEG or SVG", None)
    templates: str | None = entry("папка шаблонов организации", "folder of the office's templates", None)
    changes: list[Change] | None = entry("строки изменений основной надписи", "change rows of the title block", None)
    tables: list[str] | None = entry("файлы, заменяющие таблицы норм", "files that replace tables of the norms", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        """One file needs no list."""
        return (
            raw | {"tables": [raw["tables"]]} if isinstance(raw, dict) and isinstance(raw.get("tables"), str) else raw
        )

    def verify(self) -> None:
        read_date(self.date)
        _verify_changes(self.changes)
        if len(self.signatures or ()) > SIGNATURE_ROWS:
            raise bad_value(
                Text("в основной надписи пять строк для подписей", "the title block has five signature rows"),
                "signatures",
            )


class Find(Input):
    key: str = entry("подбираемый ключ исходных данных, например pile.side", "the input key to find, such as pile.side")
    among: list[Any] | None = entry("значения в порядке проверки", "the values, in the order of trial", None)
    start: Any = entry("первое значение диапазона", "first value of the range", None, key="from")
    end: Any = entry("последнее значение диапазона", "last value of the range", None, key="to")
    step: Any = entry("шаг диапазона", "step of the range", None)

    def verify(self) -> None:
        ranged = [part is not None for part in (self.start, self.end, self.step)]
        if any(ranged) if self.among else not all(ranged) or self.among is not None:
            message = Text(
                "задайте либо непустой список among, либо from, to и step",
                "give either a list of values in `among`, or `from`, `to` and `step`",
            )
            raise bad_value(message)


class CalculationEntry(Input):
    id: str | None = entry("обозначение расчёта", "id of the calculation", None)
    title: str | None = entry("заголовок расчёта", "title of the calculation", None)
    kind: str = entry("вид расчёта", "kind of the calculation")
    input: Any = entry("исходные данные", "input")
    find: Find | None = entry("подбор одного из исходных данных", "finds one of the inputs by trials", None)
    before: list[Insert] | None = entry("свои абзацы и рисунки перед расчётом", "own text and images before it", None)
    after: list[Insert] | None = entry("свои абзацы и рисунки после расчёта", "own text and images after it", None)

    @classmethod
    def accept(cls, raw: object) -> object:
        """One paragraph or image needs no list."""
        if not isinstance(raw, dict):
            return raw
        return raw | {key: [raw[key]] for key in ("before", "after") if isinstance(raw.get(key), str | dict)}


class DocumentEntry(Input):
    id: str = entry("имя файлов записки", "name of the note's files")
    title: str | None = entry("наименование документа", "title of the document", None)
    designation: str | None = entry("шифр документа", "designation of the document", None)
    for_each: Any = entry("таблица или список: по записке на строку", "a table or a list: one note a row", None)
    changes: list[Change] | None = entry("изменения этого документа", "changes of this document", None)
    calculations: list[Any] = entry("расчёты", "calculations")

    def verify(self) -> None:
        _verify_changes(self.changes)
        if not is_file_name(self.id):
            message = Text(
                'такое имя нельзя дать файлу: уберите знаки \\ / : * ? " < > |, точки по краям и служебные имена '
                "(manifest, index, register, volume, con, nul) или сократите его",
                'this cannot name a file: drop \\ / : * ? " < > |, dots at its ends and reserved names '
                "(manifest, index, register, volume, con, nul), or shorten it",
            )
            raise bad_value(message, "id")
        if not self.calculations:
            raise bad_value(Text("нужен хотя бы один расчёт", "give at least one calculation"), "calculations")


class ProjectFile(Input):
    format: str = entry("версия формата", "version of the format", str(FORMAT))
    project: Settings = entry("сведения о проекте", "the project", {})
    data: Any = entry("общие данные и таблицы для ссылок $data", "shared data and tables, for $data references", None)
    documents: Any = entry("документы", "documents")

    def verify(self) -> None:
        if self.format not in (str(FORMAT), f"{FORMAT}.0"):
            message = Text(
                "эта версия calcnote читает формат {n}; обновите программу", "this calcnote reads format {n}; update it"
            )
            raise bad_value(message(n=FORMAT), "format")
        if not isinstance(self.data, dict | None):
            raise bad_value(
                Text("здесь нужен набор «имя: значение»", "a mapping of names to values is needed here"), "data"
            )
        if not self.documents or not isinstance(self.documents, list):
            message = Text(
                "нужен список хотя бы из одного документа; каждый начинается с «- id: …»",
                "give a list of at least one document; each starts with “- id: …”",
            )
            raise bad_value(message, "documents")


def is_file_name(name: str) -> bool:
    """Whether it stays inside the output folder and is allowed on every system."""
    return (
        bool(_FILE_NAME.fullmatch(name))
        and not _RESERVED.fullmatch(name)
        and name.replace("\u00a0", " ").isprintable()
        and len(name.encode(errors="replace")) <= _LONGEST_ID
    )
