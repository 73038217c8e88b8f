"""Prints a note with each engine, and skips a test whose engine is not installed."""

import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from calcnote.compiler.environment_error import EnvironmentFailure
from calcnote.compiler.write import weasy
from calcnote.compiler.write.formats import pdf_of
from calcnote.compiler.write.latex import latex_files, write_latex
from calcnote.compiler.write.latex.engine import compile_latex, missing_part
from calcnote.compiler.write.word import write_docx

from .sheets import Printed

ENGINES = ["typst", "weasyprint", "latex", "word"]


def need(engine):
    if engine == "latex" and (missing := missing_part()):
        pytest.skip(f"needs TeX ({missing}): apt-get install texlive-latex-base texlive-lang-cyrillic cm-super")
    if engine == "word" and not shutil.which("soffice"):
        pytest.skip("needs LibreOffice: apt-get install libreoffice-writer libreoffice-math fonts-liberation2")
    if engine == "chromium" and not shutil.which("chromium"):
        pytest.skip("needs Chromium: apt-get install chromium")
    if engine == "weasyprint":
        try:
            weasy.load_engine()
        except EnvironmentFailure as failure:
            pytest.skip(f"needs WeasyPrint: {failure.message.arguments['command']}")


def printed(note, engine, templates=None):
    """`word` is the DOCX as LibreOffice prints it. TeX must report no overfull box and no lost reference."""
    need(engine)
    if engine == "word":
        return Printed(_converted(write_docx(note, templates or {})))
    if engine != "latex":
        return Printed(pdf_of(note, engine, templates or {}))
    source, included = write_latex(note, "note", templates or {})
    data, log = compile_latex(source, latex_files(included))
    faults = [line for line in log.splitlines() if line.startswith("Overfull") or "undefined" in line]
    assert not faults, faults
    return Printed(data)


@contextmanager
def browser():
    need("chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium")).new_context(offline=True)


def _converted(docx):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "note.docx").write_bytes(docx)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "pdf", "note.docx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=600)
        return (folder / "note.pdf").read_bytes()
