"""The note of each kind's example, word for word."""

import pytest

from calcnote.calculations.registry import kind_names
from calcnote.compiler.compose.note import compose
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.markdown import write_markdown
from support.running import example, outcome_of
from support.snapshots import TextFile


@pytest.mark.parametrize("kind", kind_names())
def test_note(kind, snapshot):
    note = compose(outcome_of(kind, example(kind)), Style())
    assert write_markdown(note, "note") == snapshot(extension_class=TextFile)
