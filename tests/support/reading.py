"""Writes project files and tables, and tells what the reader makes of them."""

import csv
import io
import json
from typing import NamedTuple

from calcnote.compiler.calculate import calculate
from calcnote.compiler.messages import message_of
from calcnote.compiler.read.problem import Cell, Unreadable
from calcnote.compiler.read.project import read_project
from calcnote.compiler.typeset.style import Style

PILE = """\
format: 1
project:
  title: Жилой дом, блок № 2
  date: 2026-12-01
data:
  building: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
documents:
  - id: Свая-1
    calculations:
      - kind: permafrost.pile
        input:
          structure: $data.building
          site:
            ground_temperature: -2,5 °С
            thaw_depth: 1,8 м
          climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
          layers:
            - soil: суглинок
              name: Суглинок серый тугопластичный
              bottom: 4.5 m
              moisture: 0.28
              dry_density: 1450 kg/m^3
              plastic_limit: 0.18
              plasticity_index: 0.12
              liquidity_index: 0.4
            - {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m^3}
          pile: {installation: bored_grouted, side: 0.3 m, depth: 9 m, hole_diameter: 0.5 m, grout: sand}
          load: {compression: 1100 kN}
"""


class Fault(NamedTuple):
    code: str
    key: str
    place: object  # a line of the project file, or a table's cell or row
    text: str


def written(folder, content, name="project.yaml"):
    file = folder / name
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    return file


def outcomes(file):
    project = read_project(file)
    return [calculate(document, project.settings) for document in project.documents]


def hashes(folder, content, name="project.yaml"):
    """Equal for files that are read alike."""
    assert faults(folder, content, name) == []
    return [outcome.input_hash for outcome in outcomes(folder / name)]


def faults(folder, content, name="project.yaml"):
    try:
        project = read_project(written(folder, content, name))
        found = [calculate(document, project.settings) for document in project.documents]
        problems = project.problems + [problem for outcome in found for problem in outcome.all_problems]
    except Unreadable as unreadable:
        problems = unreadable.problems
    return [Fault(p.refusal.code, p.key, short_place(p.place), message_of(p, Style("en")).text) for p in problems]


def short_place(place):
    return (place.name or place.row) if isinstance(place, Cell) else place


def as_toml(content):
    def value(item):
        if isinstance(item, dict):
            return "{" + ", ".join(f"{json.dumps(key)} = {value(own)}" for key, own in item.items()) + "}"
        return f"[{', '.join(map(value, item))}]" if isinstance(item, list) else json.dumps(item, ensure_ascii=False)

    return "".join(f"{key} = {value(item)}\n" for key, item in content.items())


def as_csv(rows, delimiter=";", decimal=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    return text.getvalue()


def as_xlsx(sheets, edit=None):
    import openpyxl

    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book.worksheets[0])
    book.save(content)
    return content.getvalue()


def as_xls(sheets, formats=None):
    import xlwt

    book, content = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for top, row in enumerate(rows):
            for left, cell in enumerate(row):
                if cell is not None:
                    style = xlwt.easyxf(num_format_str=(formats or {}).get((top, left), "General"))
                    sheet.write(top, left, cell, style)
    book.save(content)
    return content.getvalue()


def as_ods(sheets):
    """A cell may be the attributes of one, as a dict."""
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    book, content = OpenDocumentSpreadsheet(), io.BytesIO()
    for name, rows in sheets.items():
        table = Table(name=name)
        for row in rows:
            line = TableRow()
            for value in row:
                if isinstance(value, str):
                    cell = TableCell(valuetype="string")
                    cell.addElement(P(text=value))
                elif isinstance(value, dict | None):
                    cell = TableCell(**(value or {}))
                else:
                    cell = TableCell(valuetype="float", value=value)
                line.addElement(cell)
            table.addElement(line)
        book.spreadsheet.addElement(table)
    book.save(content)
    return content.getvalue()
