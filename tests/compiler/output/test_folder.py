import json
import os

import pytest

from calcnote.compiler.environment_error import EnvironmentFailure
from calcnote.compiler.output.folder import Folder


def publish(path, source, files, force=False):
    folder = Folder(path, "project.yaml", force)
    try:
        folder.publish("a", source, files)
    finally:
        folder.save()


def contents(path):
    return {file.name: file.read_bytes() for file in path.iterdir() if file.name != "manifest.json"}


def test_our_own_file_is_replaced(tmp_path):
    publish(tmp_path, "1", {"a.md": b"one"})
    publish(tmp_path, "2", {"a.md": b"two"})
    assert contents(tmp_path) == {"a.md": b"two"}


def test_a_foreign_file_blocks_the_whole_document_until_forced(tmp_path):
    (tmp_path / "a.md").write_bytes(b"mine")
    with pytest.raises(EnvironmentFailure):
        publish(tmp_path, "1", {"a.pdf": b"one", "a.md": b"one"})
    assert contents(tmp_path) == {"a.md": b"mine"}
    publish(tmp_path, "1", {"a.md": b"one"}, force=True)
    assert contents(tmp_path) == {"a.md": b"one"}


def test_an_edited_file_stays_as_it_is_and_blocks_every_later_build(tmp_path):
    publish(tmp_path, "1", {"a.md": b"one"})
    (tmp_path / "a.md").write_bytes(b"edited")
    for source in ("1", "2", "2"):
        with pytest.raises(EnvironmentFailure):
            publish(tmp_path, source, {"a.md": b"two"})
        assert contents(tmp_path) == {"a.md": b"edited"}


def test_a_format_left_from_other_input_is_set_aside_and_later_cleared(tmp_path):
    publish(tmp_path, "1", {"a.md": b"one", "a.pdf": b"one"})
    publish(tmp_path, "1", {"a.md": b"one"})
    assert set(contents(tmp_path)) == {"a.md", "a.pdf"}
    publish(tmp_path, "2", {"a.md": b"two"})
    assert contents(tmp_path) == {"a.md": b"two", "a.pdf.outdated": b"one"}
    publish(tmp_path, "2", {"a.pdf": b"two"})
    assert contents(tmp_path) == {"a.md": b"two", "a.pdf": b"two"}


def test_a_format_left_from_another_version_is_set_aside(tmp_path, monkeypatch):
    publish(tmp_path, "1", {"a.md": b"one", "a.pdf": b"one"})
    monkeypatch.setattr("calcnote.compiler.output.folder.__version__", "99")
    publish(tmp_path, "1", {"a.md": b"one"})
    assert set(contents(tmp_path)) == {"a.md", "a.pdf.outdated"}


def test_an_edited_note_of_a_refused_document_is_set_aside_and_never_lost(tmp_path):
    publish(tmp_path, "1", {"a.md": b"one"})
    (tmp_path / "a.md").write_bytes(b"edited")
    for _ in range(2):
        publish(tmp_path, None, {})
        publish(tmp_path, "2", {"a.md": b"two"})
    assert contents(tmp_path) == {"a.md": b"two", "a.md.outdated": b"edited"}


def test_a_full_disk_leaves_no_half_written_file(tmp_path, monkeypatch):
    publish(tmp_path, "1", {"a.md": b"one"})

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space"):
        publish(tmp_path, "2", {"a.md": b"two"})
    monkeypatch.undo()
    assert b"two" not in contents(tmp_path).values()
    publish(tmp_path, "2", {"a.md": b"two"})
    assert contents(tmp_path) == {"a.md": b"two"}


def test_a_run_killed_before_its_manifest_still_owns_its_files(tmp_path):
    Folder(tmp_path, "project.yaml").publish("a", "1", {"a.md": b"one"})
    publish(tmp_path, "2", {"a.md": b"two"})
    assert contents(tmp_path) == {"a.md": b"two"}


@pytest.mark.parametrize("name", [None, "../outside.md"])
def test_a_manifest_that_is_not_ours_is_neither_trusted_nor_replaced(tmp_path, name):
    entry = {"sha256": "", "project": "project.yaml", "document": "a", "input": "0"}
    text = json.dumps({"format": 1, "files": {name: entry}} if name else {"name": "a web app"})
    (tmp_path / "manifest.json").write_text(text)
    with pytest.raises(EnvironmentFailure):
        publish(tmp_path, "1", {"a.md": b"one"})
    assert (tmp_path / "manifest.json").read_text() == text
