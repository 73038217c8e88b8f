"""The command `selftest`."""

import json
from pathlib import Path

from calcnote.calculations.core import Refusal, Text
from calcnote.calculations.core.spelling import excerpt, hint
from calcnote.calculations.core.text import Language

from ..environment_error import explained
from ..output.files import write_atomically
from ..request import formats_of
from ..running import BROKEN, FAILED, OK, REFUSED
from ..selftest.cases import shipped_cases, try_case
from ..selftest.report import compose_report, mismatches, report_json, totals, verdict_of
from ..typeset.inline import plain
from ..typeset.style import Style
from ..write.formats import Output, write_files
from .terminal import progress, tell

NAME = "selftest"

_NO_CASES = Text("для «{name}» нет контрольных примеров; {hint}", "there are no cases for “{name}”; {hint}")
_NONE_SHIPPED = Text(
    "контрольные примеры не найдены; переустановите calcnote", "no cases are found; install calcnote again"
)
_WRITTEN = Text("Отчёт записан: {files}", "The report is written: {files}")


def run_selftest(only: list[str], output: Path, formats: str, language: Language) -> int:
    """`only` names kinds or whole families."""
    style, cases = Style(language), shipped_cases()
    if not cases:
        tell(_NONE_SHIPPED, style)
        return BROKEN
    scopes = {name: {case["kind"], case["kind"].partition(".")[0]} for name, case in cases.items()}
    known = sorted(set().union(*scopes.values()))
    if unknown := [name for name in only if name not in known]:
        tell(_NO_CASES(name=excerpt(unknown[0]), hint=hint(unknown[0], known)), style)
        return REFUSED
    try:
        wanted = formats_of(formats)
    except Refusal as refusal:
        tell(refusal.message, style)
        return REFUSED
    chosen = [name for name in cases if not only or scopes[name] & set(only)]
    tried = []
    with progress(len(chosen)) as advance:
        for name in chosen:
            tried.append(try_case(name, cases[name]))
            advance()
    found = mismatches(tried, style)
    print(*(plain(line, style) for line in (totals(tried), verdict_of(found), *found)), sep="\n")
    files, failures = write_files(compose_report(tried, style, len(chosen) < len(cases)), NAME, Output(tuple(wanted)))
    if "json" in wanted:
        files[f"{NAME}.json"] = (json.dumps(report_json(tried, style), ensure_ascii=False, indent=1) + "\n").encode()
    try:
        output.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            write_atomically(output / name, content)
    except OSError as failure:
        failures.append(explained(failure, output))
    for message in failures or [_WRITTEN(files=", ".join(str(output / name) for name in files))]:
        tell(message, style)
    return BROKEN if failures else FAILED if found else OK
