"""What the preview follows, and in which order it works."""

import asyncio
import shutil
from contextlib import asynccontextmanager
from pathlib import Path

import pytest

from calcnote.compiler.request import Request
from calcnote.compiler.serve import reading, watching
from calcnote.compiler.serve.pages import Pages
from calcnote.compiler.serve.preview import Preview
from support.batches import FIELD, field, many
from support.reading import as_xlsx
from support.running import HOSTILE, ROOT


@asynccontextmanager
async def previewing(project):
    preview = Preview(Request(project))
    following = asyncio.create_task(preview.follow())
    yield preview
    following.cancel()
    preview.close()


async def until(preview, words, name="P-1"):
    """The first page that has the words; None names the list."""
    while True:
        version, page = await preview.page(name)
        if words in page.html:
            return page
        assert await preview.wait(version, name, 60), page.html[-3000:]


def with_settings(settings):
    return FIELD.replace("language: en", f"language: en, {settings}")


def test_files_that_do_not_exist_yet_and_every_kind_of_file(tmp_path):
    project = field(tmp_path, text=with_settings("logo: art/logo.svg, templates: office/pages"))
    logo = (ROOT / "inputs" / "office" / "logo.svg").read_text(encoding="utf-8")
    pages = tmp_path / "office" / "pages"

    async def work():
        async with previewing(project) as preview:
            await until(preview, "there is no file “art/logo.svg”")
            (tmp_path / "art").mkdir()
            (tmp_path / "art" / "logo.svg").write_text(logo, encoding="utf-8")
            await until(preview, "there is no template folder")
            pages.mkdir(parents=True)
            (pages / "note.css").write_text("h1 { color: teal }")
            await until(preview, "color: teal")
            (pages / "note.html.jinja").write_text("<p>A bare page of {{ cover.title }}")
            assert "preview-bar" in (await until(preview, "A bare page of Pile P-1")).live("1")
            shutil.rmtree(pages)
            pages.mkdir()
            (pages / "note.css").write_text("h1 { color: navy }")
            await until(preview, "color: navy")
            (tmp_path / "art" / "logo.svg").write_text("<svg")
            await until(preview, "is damaged")

    asyncio.run(work())


@pytest.mark.parametrize("events", [True, False], ids=["events", "no events"])
def test_a_workbook_that_excel_saves(tmp_path, monkeypatch, events):
    def no_watches(*folders, **options):
        raise OSError("the limit of watches is reached")

    if not events:
        monkeypatch.setattr(watching, "awatch", no_watches)
    project, book = field(tmp_path, text=FIELD.replace("piles.csv", "piles.xlsx")), tmp_path / "piles.xlsx"

    def workbook(load):
        return as_xlsx({"a": [["mark", "borehole", "load, kN"], ["P-1", "B1", load]]})

    async def work():
        async with previewing(project) as preview:
            assert (await until(preview, "“piles.xlsx” is not found")).status == 404
            book.write_bytes(workbook(811))
            await until(preview, "811")
            (tmp_path / "~$piles.xlsx").write_bytes(b"owner")
            (tmp_path / "A1B2C3D4").write_bytes(workbook(822))
            book.rename(tmp_path / "E5F6.tmp")
            await asyncio.sleep(0.05)
            (tmp_path / "A1B2C3D4").rename(book)
            (tmp_path / "E5F6.tmp").unlink()
            await until(preview, "<del>811</del><ins>822</ins>")

    asyncio.run(work())


def test_a_replaced_table_of_the_norm(calcnote, tmp_path):
    project = field(tmp_path, text=with_settings("tables: [own.yaml]"))
    table = calcnote("tables", "machines/timber-pads/resistance").stdout

    async def work():
        async with previewing(project) as preview:
            await until(preview, "there is no file “own.yaml”")
            (tmp_path / "own.yaml").write_text(table, encoding="utf-8")
            await until(preview, "<main>")
            (tmp_path / "own.yaml").write_text(table.replace("values:", "value:"), encoding="utf-8")
            await until(preview, "own.yaml:")

    asyncio.run(work())


def test_a_file_that_another_program_frees(tmp_path, monkeypatch):
    project, plain_open, locked = field(tmp_path), Path.open, {"piles.csv"}

    def opened(path, *arguments, **options):
        if path.name in locked:
            raise PermissionError(13, "locked")
        return plain_open(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", opened)

    async def work():
        async with previewing(project) as preview:
            await until(preview, "close it in other programs")
            locked.clear()
            await until(preview, "<main>")

    asyncio.run(work())


def test_the_open_note_comes_first_and_only_what_changed_is_calculated(tmp_path, monkeypatch):
    piles, compile_document, order = many(30), reading.compile_document, []
    monkeypatch.setattr(reading, "compile_document", lambda d, job: order.append(d.id) or compile_document(d, job))
    project = field(tmp_path, piles)

    async def work():
        async with previewing(project) as preview:
            await until(preview, "(pass: 30)", None)
            piles[7][2] = 9000
            order.clear()
            field(tmp_path, piles)
            await until(preview, "(pass: 29; fail: 1)", None)
            assert order == ["P-7"]
            await preview.page("P-29")
            order.clear()
            field(tmp_path, piles, text=FIELD.replace("9 m", "9.75 m"))
            await until(preview, "<ins>9.75</ins>", "P-29")
            assert order[0] == "P-29"

    asyncio.run(work())


def test_the_open_row_of_a_large_batch_is_read_before_the_others(tmp_path, monkeypatch):
    piles, sizes, plain_note = many(60), [], Pages.note
    monkeypatch.setattr(Pages, "note", lambda *given: sizes.append(len(given[1].documents)) or plain_note(*given))
    project = field(tmp_path, piles)

    async def work():
        async with previewing(project) as preview:
            await preview.page("P-40")
            piles[40][2] = 777
            # Only the whole reading can tell that an earlier row has taken the name.
            piles[3][0] = "p-40"
            field(tmp_path, piles)
            await until(preview, "<ins>777</ins>", "P-40")
            assert sizes[-1] == 2
            await until(preview, "is already taken", "P-40")
            assert sizes[-1] == 60

    asyncio.run(work())


def test_errors_are_escaped_and_follow_their_lines(tmp_path):
    text = FIELD.replace("side: 0.3 m", f"side: '{HOSTILE}'")
    project = field(tmp_path, text=text)

    async def work():
        async with previewing(project) as preview:
            assert "<b> *z*" not in (await until(preview, ".yaml:15: ")).html
            field(tmp_path, text="# A remark\n" + text)
            await until(preview, ".yaml:16: ")
            assert (await preview.pdf("P-1")).status == 422
            field(tmp_path, text=FIELD.replace("0.3 m", "0.3 m, length_is: 1"))
            await until(preview, "refused: 3", None)

    asyncio.run(work())


def test_a_fault_of_the_program_is_shown_and_survived(tmp_path, monkeypatch, caplog):
    project = field(tmp_path)

    async def work():
        async with previewing(project) as preview:
            for step in ("compile_document", "read_project"):
                with monkeypatch.context() as patch:
                    patch.setattr(reading, step, lambda *_, step=step: {}[step])
                    field(tmp_path, text=f"# {step}\n{FIELD}")
                    await until(preview, f"the program failed (KeyError: &#x27;{step}")
            field(tmp_path)
            await until(preview, "<main>")

    asyncio.run(work())
    assert "Traceback" in caplog.text
