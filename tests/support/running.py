"""Runs inputs through the compiler, in this process."""

import copy
import zlib
from functools import cache
from pathlib import Path

import yaml

from calcnote.calculations.registry import example_of, kind_names
from calcnote.compiler.calculate import calculate
from calcnote.compiler.read.documents import Document
from calcnote.compiler.read.schema import Settings
from calcnote.compiler.read.tasks import Task
from calcnote.compiler.read.tree import Tree
from calcnote.compiler.results import document_json
from calcnote.compiler.selftest.cases import shipped_cases
from calcnote.compiler.typeset.style import Style

ROOT = Path(__file__).parents[2]
DEMO = ROOT / "inputs" / "demo.yaml"
HOSTILE = 'A&B_50% #1 $x$ {y} \\input <b> *z* `c` [l](u) "q" @r ~~s~~ | //t'
STYLES = [Style(language, system) for language in ("ru", "en") for system in ("si", "tf")]


FIRST_KINDS = ["frp.flexure", "machines.hammer", "permafrost.pile"]
FAMILIES = sorted({kind.partition(".")[0] for kind in kind_names()})
cases = cache(shipped_cases)


def outcome_of(kind, data, **settings):
    task = Task("one", kind, (), raw=data)
    return calculate(Document("note", (), Tree(), tasks=[task]), Settings.model_validate(settings))


@cache
def case_outcome(name):
    return outcome_of(cases()[name]["kind"], cases()[name]["input"])


def style_of(name):
    """Spreads the cases over the styles, the same way on every run."""
    return STYLES[zlib.crc32(name.encode()) % len(STYLES)]


def results_of(kind, data, language="en", system="si"):
    return document_json(outcome_of(kind, data), Style(language, system))["calculations"][0]


def example(kind, changes=None):
    """The kind's example with some keys changed: {"pile.depth": "5 m", "layers.0.soil": "peat"}; None removes one."""
    data = yaml.safe_load(example_of(kind))
    for path, value in (changes or {}).items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("."))
        holder = data
        for part in parents:
            holder = holder[part] if isinstance(part, int) else holder.setdefault(part, {})
        if value is None:
            holder.pop(last, None)
        else:
            holder[last] = copy.deepcopy(value)
    return data


def values_in(results):
    """The numbers of a calculation that was not refused, in their printed units."""
    assert results["values"], results["errors"]
    return {key: result["value"] for key, result in results["values"].items()}


def example_values(kind, changes=None):
    return values_in(results_of(kind, example(kind, changes)))


def si_values(kind, data):
    """In m, N, s and radians."""
    (calculated,) = outcome_of(kind, data).calculated
    return {key: result.value for key, result in calculated.record.results.items()}


def project_file(folder, documents, name="project.yaml", **settings):
    """`documents` maps an id to a kind and its input."""
    content = {
        "project": settings,
        "documents": [
            {"id": key, "calculations": [{"kind": kind, "input": data}]} for key, (kind, data) in documents.items()
        ],
    }
    file = folder / name
    file.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return file
