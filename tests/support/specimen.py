"""A short note that holds every node, with markup of every format in each text that a user can give.

It is built from nodes, so that a change to a kind does not change the snapshots of the writers.
"""

import datetime
import io
from functools import cache

from PIL import Image as Pillow

from calcnote.compiler.assets import Image
from calcnote.compiler.compose.nodes import Cover, Equation, Figure, Note, Paragraph, Picture, Section, Table
from calcnote.compiler.typeset.breaking import broken
from calcnote.compiler.typeset.inline import Link, Math, Strong
from calcnote.compiler.typeset.math import (
    EQUALS,
    MINUS,
    NEGATIVE,
    PI,
    PLUS,
    RELATIONS,
    SEMICOLON,
    SLASH,
    SUM,
    TIMES,
    Fenced,
    Fraction,
    Numeral,
    Power,
    Root,
    Word,
    name_of,
)

from .running import HOSTILE

AWKWARD = "a--b <<c>> ,,d ~e^f 'g' ]]> {{ 7*7 }} \\VAR{7} №5 Ø12 ±3 φ≤30°"
DRAWING = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="20mm" viewBox="0 0 60 20" '
    'font-family="Liberation Serif" font-size="4"><path d="M1 1H59V19H1z" fill="none" stroke="#000"/>'
    '<text x="20" y="11">Схема 4,75</text></svg>'
)
LOGO = Image("svg", b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0H2V1z"/></svg>', 20, 10)


@cache
def bitmap(format="PNG", size=(80, 40), mode="RGB", **options):
    saved = io.BytesIO()
    Pillow.new(mode, size, "teal").save(saved, format, **options)
    return saved.getvalue()


def specimen(framed=True, rows=30):
    cover = Cover(
        organisation=HOSTILE,
        project=f"Объект {HOSTILE}",
        kind="Расчётная записка",
        title=f"Свая {HOSTILE}",
        designation="01-КР_50%#1",
        stage="П",
        stage_line="Стадия П",
        signatures=[("Разраб.", "A&B_{y}"), ("", ""), ("<b>ГИП", "")],
        date=datetime.date(2026, 12, 1),
        date_line="01.12.2026",
        framed=framed,
        logo=LOGO,
        changes=[["1", "2", "Зам.", "4_1%", "", "14.12.26"], ["2", "", "Все", "", "", ""]],
        change_lines=["Изм. 1; документ 4_1%", "Изм. 2"],
    )
    return Note("ru", cover, "Содержание", [*_text(), *_formulas(), *_floats(rows), *_appendix()])


def _text():
    cite = [" [", Link("СП 25, (7.2)", "norm-sp25"), "; см.\u00a0", Link("А.1", "appendix-1"), "]."]
    return [
        Section("section-1", 1, "1", f"Задача {HOSTILE}"),
        Paragraph([f"Текст {HOSTILE}"]),
        Paragraph([AWKWARD]),
        Paragraph(
            ["Принято ", Math((name_of("gamma_n"),)), "\u00a0=\u00a01,15·10⁻¹⁰\u00a0м²", *cite], "step", "c1-rule"
        ),
        Paragraph([Strong(f"Слой {HOSTILE}")], "lead"),
        Paragraph(["Предупреждение; ", Link("проверка", "c1-check.one_2"), "."], "item"),
        Paragraph(["Очень" * 20]),
    ]


def _formulas():
    x, area, phi, stiffness = (name_of(name) for name in ("x", "A'_s", "phi_гр,I", "EI"))
    two, angle, small = Numeral("2"), Numeral("27,5", degrees=True), Numeral("−1,25", -6)
    half = Fraction((phi,), (two, TIMES, x, PLUS, stiffness))
    symbols = (
        *(Root((Fraction((half, PLUS, x), (PI, MINUS, half)),)), PLUS, Power((Fenced((x, MINUS, half)),), (two,))),
        *(MINUS, Power((area,), (two,)), TIMES, Power((name_of("e"),), (NEGATIVE, x, SLASH, two)), PLUS, SUM, area),
    )
    numbers = (
        *(Fenced((angle,), "tan", "tg"), TIMES, Fenced((small, SEMICOLON, half), "max", "max"), PLUS),
        *(Fenced((small,), "abs", "", "||"), PLUS, Fenced((half,), "abs", "", "||"), PLUS),
        *(Fenced((half,), "ceil", "", "⌈⌉"), MINUS, Fenced((Numeral("3,7"),), "floor", "", "⌊⌋")),
    )
    terms = [node for term in range(14) for node in (TIMES, Numeral(f"{101 + term},25"))][1:]
    long = (name_of("Delta_t"), EQUALS, Root((x, PLUS, *terms)), EQUALS, Numeral("341,6"), Word("\u00a0м⁻¹"), Word("."))
    every = (
        name_of("F_u"),
        EQUALS,
        *symbols,
        EQUALS,
        *numbers,
        EQUALS,
        Numeral("1356"),
        Word("\u00a0кН·м²"),
        Word(","),
    )
    check = (x, EQUALS, Numeral("0,77"), RELATIONS[">="], Numeral("0,5"), Word("\u00a0%"), Word("."))
    legend = [["где ", Math((phi,)), " — угол, град;"], [Math((area,)), " — площадь, мм²."]]
    return [
        Section("section-2", 1, "2", "Расчёт"),
        Section("section-2-1", 2, "2.1", "Угол φ"),
        Equation("c1-every", "(1)", ["Все знаки:"], every, broken(every), [], legend),
        Section("section-2-1-1", 3, "2.1.1", "Третий уровень"),
        Equation("c1-long", None, ["Так как ", Math((x, RELATIONS["<"], two)), ":"], long, broken(long)),
        Section("section-2-1-1-1", 4, "2.1.1.1", "Четвёртый уровень"),
        Equation("c1-check.one_2", "(2)", ["Проверка:"], check, [check], [Strong("Не выполнено", True), "."]),
    ]


def _floats(rows):
    load = Math((name_of("sigma_zp"),))
    condition = [node for term in range(12) for node in (PLUS, name_of(f"F_{term}"))][1:]
    body = [[[f"[{HOSTILE}"], [Math(tuple(condition))], ["−0,50"]], [[Strong("Группа")]]]
    body += [[[f"Слой {row}"], ["—"], [f"{row * 7},25"]] for row in range(rows)]
    head = [["Наименование"], ["Условие"], [load, ",\u00a0кПа"]]
    sides = ["left", "center", "right"]
    return [
        Paragraph(["См. таблицу\u00a0", Link("1", "table-1"), " и рисунок\u00a0", Link("2", "figure-2"), "."], "lead"),
        Table("table-1", "Таблица 1", "Продолжение таблицы 1", ["Эпюра ", load], head, sides, body, ["* Примечание."]),
        Figure("figure-1", "Рисунок 1", ["Схема"], ["1 — свая"], DRAWING),
        Picture("figure-2", "Рисунок 2", [HOSTILE], Image("png", bitmap(), 40, 20)),
        Picture("figure-3", "Рисунок 3", [], Image("jpg", bitmap("JPEG"), 30, 15)),
    ]


def _appendix():
    return [
        Section("appendix", 1, "Приложение А", "Положения", appendix=True),
        Paragraph([Strong("А.1"), f" Сверено: {HOSTILE}"], anchor="appendix-1"),
        Section("norms", 1, "", "Ссылочные документы"),
        Paragraph(["СП 25.13330.2012."], anchor="norm-sp25"),
        Paragraph(["0123456789abcdef" * 4], "code"),
    ]
