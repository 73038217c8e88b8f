"""Past a limit the refusal comes before the memory is spent."""

import io
import tracemalloc
import zipfile

import pytest

from calcnote.compiler.read import limits
from support.reading import PILE, as_ods, as_xlsx, faults, written

TABLE = "data: {t: {file: t.bin}}\n" + PILE[PILE.index("documents") :]


def bomb(first, step):
    return "data:\n" + f"  a0: {first}\n" + "".join(f"  a{n + 1}: {step(n)}\n" for n in range(30)) + "documents: [1]"


def repacked(content, name, change):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            with new.open(part, "w") as stream:
                for piece in change(old.read(part)) if part == name else [old.read(part)]:
                    stream.write(piece)
    return result.getvalue()


def refusal_within_memory(folder, text, name="project.yaml"):
    faults(folder, PILE)  # so that imports are not counted
    tracemalloc.start()
    try:
        found = faults(folder, text, name)
        assert tracemalloc.get_traced_memory()[1] < 100 * limits.MEGABYTE
    finally:
        tracemalloc.stop()
    return " ".join(fault.text for fault in found)


PROJECTS = {
    "aliases": (lambda: bomb("&a0 [x, x]", lambda n: f"&a{n + 1} [{f'*a{n}, ' * 9}]"), "expand"),
    "references": (lambda: bomb("[x, x]", lambda n: f"[{f'$data.a{n}, ' * 9}]"), "expand"),
    "own alias": (lambda: "data: &a [*a]\ndocuments: [1]", "no anchor"),
    "brackets": (lambda: "a: " + "[" * 1_000_000, "nesting"),
    "chain": (lambda: "documents: [1]\ndata:\n" + "".join(f"  a{n}: $data.a{n + 1}\n" for n in range(3000)), "nesting"),
    "size": (lambda: "#" * (limits.PROJECT_BYTES + 1), "larger than 16 MB"),
    "values": (lambda: "a: [" + "1," * 3_000_000 + "]", "values"),
    "text": (lambda: PILE.replace("Жилой", "я" * 20_000), "longer"),
    "layers": (lambda: PILE.replace("layers:\n", "layers:\n" + "            - {soil: clay}\n" * 1001), "1000 items"),
}


@pytest.mark.parametrize("name", PROJECTS)
def test_a_project_past_a_limit_is_refused(tmp_path, name):
    make, words = PROJECTS[name]
    assert words in refusal_within_memory(tmp_path, make())


@pytest.mark.parametrize("text", ["a = " + "[" * 100_000, "a" + ".a" * 100_000 + " = 1"], ids=["brackets", "key"])
def test_deep_toml_is_refused(tmp_path, text):
    assert "nesting" in refusal_within_memory(tmp_path, text, "p.toml")


SHEET = "xl/worksheets/sheet1.xml"
SMALL = {"a": [["a", "b"], [1, 2]]}
REPEATED = {"valuetype": "float", "value": 1, "numbercolumnsrepeated": 10**9}
TABLES = {
    "zip bomb": (lambda: repacked(as_xlsx(SMALL), SHEET, lambda _: [b" " * 2**20] * 101), "unpacks"),
    "entities": (
        lambda: repacked(as_xlsx(SMALL), SHEET, lambda xml: [b'<!DOCTYPE a [<!ENTITY a "a">]>', xml]),
        "damaged",
    ),
    "far row": (
        lambda: repacked(as_xlsx(SMALL), SHEET, lambda xml: [xml.replace(b'r="2"', b'r="999999999"')]),
        "rows",
    ),
    "repeated cell": (lambda: as_ods({"a": [[REPEATED]]}), "columns"),
    "rows": (lambda: b"a;b\n" + b"1;2\n" * 2_000_000, "rows"),
    "columns": (lambda: b"a;" * 300 + b"\n", "columns"),
    "cut short": (lambda: as_xlsx(SMALL)[:900], "damaged"),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_past_a_limit_is_refused(tmp_path, name):
    make, words = TABLES[name]
    written(tmp_path, make(), "t.bin")
    assert words in refusal_within_memory(tmp_path, TABLE)
