"""However a project is damaged, the end is a result or a clean refusal."""

import json

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.compiler.batch.workers import Workers
from calcnote.compiler.cli.run import run_check
from calcnote.compiler.request import Request
from support.reading import PILE, as_csv, as_ods, as_toml, as_xls, as_xlsx, written

BATCH = PILE.replace("- id: Свая-1", "- id: '{mark}'\n    for_each: t.csv").replace("1100 kN", "$row.load")
ROWS = [["Ведомость"], ["mark", "load, kN"], ["С-1", 800.5], ["С-2", 900]]
CONTENT = yaml.load(BATCH, yaml.BaseLoader)
FILES = [
    ("p.yaml", BATCH.encode()),
    ("p.yaml", BATCH.encode("cp1251")),
    ("p.json", json.dumps(CONTENT).encode()),
    ("p.toml", as_toml(CONTENT).encode()),
    ("t.csv", as_csv(ROWS).encode()),
    *(("t.csv", write({"a": ROWS})) for write in (as_xlsx, as_xls, as_ods)),
]
PIECES = [*"\n\t :,;-{}[]()\"'#&*!|>$%.09\\\0", "<<: ", "$data.", "$row", "$result.a.b", "e999", "\\u0000", "\u00a0"]
EDIT = st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(PIECES).map(str.encode) | st.binary(max_size=2))


@settings(max_examples=300)
@given(st.sampled_from(FILES), st.lists(EDIT, min_size=1, max_size=3))
def test_damaged_files(tmp_path, capsys, file, edits):
    name, content = file
    for share, length, piece in edits:
        at = int(share * len(content))
        content = content[:at] + piece + content[at + length :]
    written(tmp_path, as_csv(ROWS), "t.csv")
    written(tmp_path, BATCH, "p.yaml")
    written(tmp_path, content, name)
    status = run_check(Request(tmp_path / name.replace("t.csv", "p.yaml"), None, None, [], Workers(1)), as_json=True)
    said = capsys.readouterr()
    assert (status == 2) == (json.loads(said.out)["verdict"] == "refused")
    assert status in (0, 1) or (status == 2 and str(tmp_path) in said.err)
