import hashlib
import re
import zlib

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from calcnote.compiler.cli import app
from support.batches import FIELD, PILES, contents, field, manifest
from support.running import HOSTILE

ROWS = [*PILES, ["P-11", "B9", 1]]


@pytest.fixture(scope="module")
def bound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("volume")
    options = ["-o", str(folder / "out"), "-f", "json", "--volume", "--volume-summary", "--certifying-sheet"]
    assert CliRunner().invoke(app, ["build", str(field(folder, ROWS)), *options]).exit_code == 2
    return folder / "out"


def words(page):
    return " ".join(page.extract_text().replace("\u2060", "").split())


def marks(pdf):
    return {mark.title: pdf.get_destination_page_number(mark) for mark in pdf.outline if not isinstance(mark, list)}


def through_number(page):
    found = []
    page.extract_text(visitor_text=lambda text, _, at, *__: found.append(text) if at[4] > 552 and at[5] > 805 else None)
    return "".join(found).strip()


def links(pdf, page):
    numbers = {own.indirect_reference.idnum: number for number, own in enumerate(pdf.pages)}
    places = [link.get_object().get("/Dest") or link.get_object()["/A"]["/D"] for link in page.get("/Annots", [])]
    places = [pdf.named_destinations[own].page if isinstance(own, str) else own.get_object()[0] for own in places]
    return [numbers[place.idnum] for place in places]


def test_a_volume_is_its_notes_page_for_page_behind_contents_and_a_summary(bound):
    volume, note = PdfReader(bound / "volume.pdf"), PdfReader(bound / "P-2.pdf")
    starts = marks(volume)
    assert list(starts) == ["Contents", "Summary of the results", "Pile P-1", "Pile P-2", "Pile P-10"]
    listed = re.findall(r"(Summary of the results|Pile P-\d+)[ .]+(\d+)", words(volume.pages[1]))
    assert [(title, int(page) - 1) for title, page in listed] == list(starts.items())[1:]
    assert links(volume, volume.pages[1]) == list(starts.values())[1:]
    summary = words(volume.pages[2])
    assert re.search(r"P-2 B2 5000 1 \d\.\d\d fails", summary)
    assert re.search(r"P-11[ —]+refused", summary)
    start = starts["Pile P-2"]
    assert starts["Pile P-10"] - start == len(note.pages)
    for number in (0, 1, 6, len(note.pages) - 1):
        page = volume.pages[start + number]
        assert through_number(page) == str(start + number + 1)
        assert words(page).startswith(words(note.pages[number]))
        assert links(volume, page) == [start + own for own in links(note, note.pages[number])]
    assert through_number(volume.pages[0]) == ""
    assert b"pdfaid:part" in volume.trailer["/Root"]["/Metadata"].get_data()


def test_a_summary_works_only_the_governing_structure_and_needs_no_other_pdf(calcnote, bound, tmp_path):
    assert list(marks(PdfReader(bound / "volume-summary.pdf")))[2:] == ["Pile P-2"]
    calcnote("build", field(tmp_path, ROWS), "-o", tmp_path / "out", "-f", "json", "--volume-summary")
    assert [file.name for file in (tmp_path / "out").glob("*.pdf")] == ["volume-summary.pdf"]
    assert contents(tmp_path / "out")["volume-summary.pdf"] == contents(bound)["volume-summary.pdf"]


def test_a_large_volume_is_split_and_an_old_one_never_stays(calcnote, bound, tmp_path):
    out, limit = tmp_path / "out", 2.7 * (bound / "P-1.pdf").stat().st_size
    build = ("build", field(tmp_path, text=FIELD.replace("Поле", f"'{HOSTILE}'")), "-o", out, "-f", "pdf")

    def volumes():
        return sorted(name for name in manifest(out) if name.startswith("volume") and name.endswith(".pdf"))

    calcnote(*build, "--volume", "--volume-limit", limit / 1e6)
    assert volumes() == ["volume Fragment 1.pdf", "volume Fragment 2.pdf"]
    assert all((out / name).stat().st_size <= limit for name in volumes())
    first, second = (PdfReader(out / name) for name in volumes())
    assert HOSTILE in words(second.pages[0])
    assert through_number(second.pages[1]) == str(len(first.pages) + 2)
    assert re.search(rf"Pile P-10[ .]+{len(first.pages) + marks(second)['Pile P-10'] + 1}\b", words(second.pages[1]))
    calcnote(*build, "--volume")
    assert volumes() == ["volume.pdf"]
    calcnote(*build)
    assert volumes() == ["volume.pdf"]
    too_small = calcnote(*build, "--volume", "--volume-limit", 0.1)
    assert (too_small.exit_code, "over the limit" in too_small.stderr) == (3, True)
    field(tmp_path, PILES[:2], text=FIELD.replace("Поле", f"'{HOSTILE}'"))
    calcnote(*build)
    assert volumes() == []


def test_the_certifying_sheet_is_of_the_final_bytes_and_goes_with_them(calcnote, bound, tmp_path):
    sheet, volume = words(PdfReader(bound / "certifying-sheet.pdf").pages[0]), (bound / "volume.pdf").read_bytes()
    assert f"{len(volume)} MD5 checksum {hashlib.md5(volume).hexdigest().upper()}" in sheet
    assert "1-КР-УЛ" in sheet
    build = ("build", field(tmp_path, PILES[:1]), "-o", tmp_path)
    calcnote(*build, "--certifying-sheet", "--checksum", "crc32")
    sheet = words(PdfReader(tmp_path / "certifying-sheet.pdf").pages[0])
    assert f"CRC32 checksum {zlib.crc32((tmp_path / 'P-1.pdf').read_bytes()):08X}" in sheet
    calcnote(*build)
    assert (tmp_path / "certifying-sheet.pdf").exists()
    calcnote(*build, "--units", "tf")
    assert not (tmp_path / "certifying-sheet.pdf").exists()
