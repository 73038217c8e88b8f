"""Compiles the source with pdflatex, with no shell escape and no access to files by absolute or parent paths."""

import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path

from calcnote.calculations.core import Text

from ...environment_error import EnvironmentFailure
from ..environment import template_fault
from ..pdf import scratch_folder

_JOB = "calcnote-job"
_MOST_PASSES = 5
_MOST_SECONDS = 300
_INSTALL = "apt-get install --no-install-recommends texlive-latex-base texlive-lang-cyrillic cm-super"
# Without cm-super TeX would make bitmap fonts, whose Cyrillic cannot be searched.
_NEEDED = ("t2aenc.def", "russianb.ldf", "longtable.sty", "sfrm1200.pfb")
_OPTIONS = ("-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-no-parse-first-line")
_SETTINGS = {
    "openin_any": "p",
    "openout_any": "p",
    "max_print_line": "1000",
    "SOURCE_DATE_EPOCH": "0",
    "FORCE_SOURCE_DATE": "1",
}
_ERROR = re.compile(r"^! (.*)(?:(?:\n.*){0,12}?\nl\.\d+ (.*))?", re.MULTILINE)
_NO_ENGINE = Text(
    "для PDF через LaTeX не хватает {what}; установите: {command}",
    "a PDF through LaTeX needs {what}; install it: {command}",
)
_FAILED = Text("pdflatex не собрал PDF: {why}", "pdflatex could not make the PDF: {why}")


def compile_latex(source: str, files: Mapping[str, bytes], office_files: str = "") -> tuple[bytes, str]:
    """The PDF and the log. Where `office_files` went into the source, an error in it is taken as theirs."""
    if missing := missing_part():
        raise EnvironmentFailure(_NO_ENGINE(what=missing, command=_INSTALL))
    with scratch_folder({**files, f"{_JOB}.tex": source.encode()}) as folder:
        references = None
        for _ in range(_MOST_PASSES):
            log, fault = _run(folder)
            if fault:
                raise template_fault(office_files, fault) if office_files else EnvironmentFailure(_FAILED(why=fault))
            previous, references = references, (folder / f"{_JOB}.aux").read_bytes()
            if previous == references:
                return (folder / f"{_JOB}.pdf").read_bytes(), log
    raise EnvironmentFailure(_FAILED(why="the page numbers do not settle"))


def missing_part() -> str | None:
    if program := next((name for name in ("pdflatex", "kpsewhich") if not shutil.which(name)), None):
        return program
    found = subprocess.run(["kpsewhich", *_NEEDED], capture_output=True, check=False).stdout
    return next((name for name in _NEEDED if name.encode() not in found), None)


def _run(folder: Path) -> tuple[str, str | None]:
    """The log, and what went wrong."""
    try:
        done = subprocess.run(
            ["pdflatex", *_OPTIONS, f"{_JOB}.tex"],
            cwd=folder,
            env={**os.environ, **_SETTINGS},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_MOST_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return "", f"no result in {_MOST_SECONDS} s"
    log = (done.stdout + done.stderr).decode(errors="replace")
    if done.returncode == 0 and (folder / f"{_JOB}.pdf").exists():
        return log, None
    error = _ERROR.search(log)
    return log, " ".join(filter(None, error.groups())) if error else log.strip().rpartition("\n")[2] or "no output"
