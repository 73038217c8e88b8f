"""Through the command line: an office's templates, logo and own text, and an engine that is missing."""

import html
import io
import json
import os
import re
import shutil
import socket
import subprocess
import sys

import docx
import pytest
import yaml
from PIL import Image

from calcnote.compiler.read.project import read_project
from calcnote.compiler.write import weasy
from support.engines import need
from support.running import HOSTILE, ROOT, example
from support.sheets import Printed, squeezed
from support.specimen import DRAWING, bitmap

OFFICE = ROOT / "inputs" / "office" / "project.yaml"
ALL = "pdf,html,json,md,tex,docx"
HAMMER = "machines.hammer"


@pytest.fixture
def build(calcnote, tmp_path):
    """Builds a project of one note, `n`, among the files given by their paths."""

    def run(*flags, files=None, document=None, calculation=None, **settings):
        for name, content in (files or {}).items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        entry = {"kind": HAMMER, "input": example(HAMMER), **(calculation or {})}
        documents = [{"id": "n", **(document or {}), "calculations": [entry]}]
        content = {"project": {"language": "en", **settings}, "documents": documents}
        (tmp_path / "p.yaml").write_text(yaml.safe_dump(content, allow_unicode=True), encoding="utf-8")
        return calcnote("build", tmp_path / "p.yaml", "-o", tmp_path / "out", *flags)

    return run


def text_of(file):
    if file.suffix == ".pdf":
        return Printed(file.read_bytes()).text
    if file.suffix == ".docx":
        return squeezed("".join(docx.Document(file).element.xpath("//w:t/text()")))
    source = file.read_text(encoding="utf-8")
    return squeezed(html.unescape(re.sub("<[^>]*>", "", source)) if file.suffix == ".html" else source)


def extending(format, block):
    if format == "tex":
        return f'\\BLOCK{{extends "note.tex.jinja"}}\n\\BLOCK{{block closing}}\n{block}\n\\BLOCK{{endblock}}'
    return f'{{% extends "note.{format}.jinja" %}}\n{{% block closing %}}\n{block}\n{{% endblock %}}'


@pytest.mark.parametrize("engine", ["typst", "weasyprint", "latex"])
def test_the_example_gives_the_same_bytes_in_another_process_and_folder(calcnote, tmp_path, engine):
    need(engine)
    flags = ["build", OFFICE, "-f", ALL if engine == "typst" else "pdf", "--pdf-engine", engine, "-o"]
    assert calcnote(*flags, tmp_path / "a").exit_code == 0
    elsewhere = {"TZ": "Asia/Yakutsk", "LC_ALL": "C", "PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "86400"}
    command = [sys.executable, "-m", "calcnote", *map(str, flags), "b"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | elsewhere, check=True, capture_output=True)
    first, second = ({file.name: file.read_bytes() for file in (tmp_path / name).iterdir()} for name in "ab")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []
    for file in set((tmp_path / "a").glob("forge.*")) - {
        *(tmp_path / "a").glob("forge.*.*"),
        tmp_path / "a/forge.json",
    }:
        text = text_of(file)
        places = [text.index(squeezed(words)) for words in ("сквозным швом", "Масса установки:", "при пробном пуске")]
        assert places == sorted(places)
        assert squeezed("Экземпляр ООО «Пример». Хранится в архиве") in text


def test_every_field_of_the_users_comes_out_verbatim(build, tmp_path):
    def own(name):
        return f"{name} {HOSTILE}"

    result = build(
        *("-f", ALL, "--templates", tmp_path / "t"),
        files={"a.png": bitmap(), "t/note.typ.jinja": extending("typ", "Own #({{ cover.project }})")},
        title=own("project"),
        organisation=own("office"),
        layout="plain",
        stage="<b>",
        signatures=[{"role": "#1 $x$", "name": "{y}\\_"}],
        changes=[{"number": "1%", "document": "A&B"}],
        document={"title": own("note")},
        calculation={
            "before": f"{own('first')}\n\n{own('second')}",
            "after": {"image": "a.png", "caption": own("photo")},
        },
    )
    assert result.exit_code == 0
    wanted = [*map(own, ("project", "office", "note", "first", "second", "photo")), "#1 $x$", "{y}\\_"]
    wanted += ["Stage <b>", "Revision 1%; document A&B"]
    for name in ("n.pdf", "n.html", "n.docx"):
        text = text_of(tmp_path / "out" / name)
        assert [words for words in wanted if squeezed(words) not in text] == []
        assert "frameandtitleblocks" not in text
    assert squeezed(f"Own {own('project')}") in text_of(tmp_path / "out/n.pdf")


def test_workers_give_the_same_bytes(calcnote, tmp_path):
    project = yaml.safe_load(OFFICE.read_text(encoding="utf-8"))
    project["documents"].append({**project["documents"][0], "id": "second"})
    folder = shutil.copytree(OFFICE.parent, tmp_path / "office")
    (folder / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    for jobs in "12":
        assert calcnote("build", folder / "project.yaml", "-f", ALL, "-j", jobs, "-o", tmp_path / jobs).exit_code == 0
    assert (tmp_path / "1/manifest.json").read_bytes() == (tmp_path / "2/manifest.json").read_bytes()


def test_a_stylesheet_adds_to_the_built_in_one_and_takes_its_images_along(build, tmp_path):
    files = {"t/note.css": "/* шапка */ h1 { background: url('a.png') }".encode("cp1251"), "t/a.png": bitmap()}
    assert build("-f", "html", files=files, templates="t").exit_code == 0
    page = (tmp_path / "out/n.html").read_text(encoding="utf-8")
    assert page.index(".fraction {") < page.index('/* шапка */ h1 { background: url("data:image/png;base64,')


def test_the_flag_wins_over_the_project_and_a_template_prints_its_own_files(build, tmp_path):
    files = {
        "t/a.png": bitmap(),
        "t/note.tex.jinja": extending("tex", r"\includegraphics{\VAR{asset('a.png')}}"),
        "t/style.typ": '#set page(foreground: image("a.png"))',
    }
    assert build("-f", "tex,pdf", "--templates", tmp_path / "t", files=files, templates="absent").exit_code == 0
    assert r"\includegraphics{n.office.a.png}" in (tmp_path / "out/n.tex").read_text(encoding="utf-8")
    assert (tmp_path / "out/n.office.a.png").read_bytes() == bitmap()
    assert len(Printed((tmp_path / "out/n.pdf").read_bytes()).reader.pages[0].images) == 1


@pytest.mark.parametrize(
    ("name", "source", "message"),
    [
        ("note.html.jinja", "\n{% if %}", "note.html.jinja:2 has an error"),
        ("note.html.jinja", extending("html", "{{ cover.nmae }}"), "note.html.jinja:3 has an error"),
        ("note.html.jinja", extending("html", "").replace("closing", "closng"), "no block “closng”"),
        ("note.html.jinja", extending("html", "{{ cover.__class__.__mro__ }}"), "unsafe"),
        ("note.html.jinja", extending("html", "{{ note.blocks.clear() }}"), "unsafe"),
        ("note.html.jinja", extending("html", '{% include "../p.yaml" %}'), "no file '../p.yaml'"),
        ("note.html.jinja", extending("html", '{{ asset("../p.yaml") }}'), "no file '../p.yaml'"),
        ("note.html.jinja", extending("html", "{{ logo(10, 10) }}"), "no logo"),
        ("note.docx.jinja", extending("docx", "<w:p>"), "XML: mismatched tag"),
        ("style.typ", "#nothing", "unknown variable: nothing"),
        ("style.typ", '#read("../p.yaml")', "style.typ has an error"),
        ("style.typ", '#import "@local/none:0.1.0"', "packages are not fetched"),
        ("notes.css", "", "has no template"),
    ],
)
def test_a_faulty_template_is_refused_by_name(build, tmp_path, name, source, message):
    format = {"html": "html", "docx": "docx"}.get(name.split(".")[1], "pdf")
    result = build("-f", format, files={f"t/{name}": source}, templates="t")
    assert result.exit_code == 2
    assert "project.templates: " in result.stderr
    assert message in result.stderr
    assert not list(tmp_path.glob("out/n.*"))


def test_a_template_folder_must_exist_and_hold_its_own_files(build, tmp_path):
    assert "there is no template folder" in build("--templates", tmp_path / "t").stderr
    (tmp_path / "t").mkdir()
    (tmp_path / "t/note.css").symlink_to(tmp_path / "p.yaml")
    result = build(templates="t")
    assert (result.exit_code, "leads out of the template folder" in result.stderr) == (2, True)


def test_weasyprint_fetches_nothing_from_a_server_or_from_outside_the_folder(build, tmp_path):
    need("weasyprint")
    with socket.create_server(("127.0.0.1", 0)) as server:
        addresses = [f"http://127.0.0.1:{server.getsockname()[1]}/a.png", (tmp_path / "a.png").as_uri(), "../a.png"]
        for address in addresses:
            files = {
                "a.png": bitmap(),
                "t/note.html.jinja": f'<img src="own.png"><img src="{address}">',
                "t/own.png": bitmap(),
            }
            result = build("-f", "pdf", "--pdf-engine", "weasyprint", files=files, templates="t")
            assert (result.exit_code, "is not in the template folder" in result.stderr) == (2, True)
            assert "own.png" not in result.stderr
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_latex_runs_no_command_and_reads_nothing_outside_its_folder(build, tmp_path):
    need("latex")
    source = f"\\ifnum\\pdfshellescape>0 \\shellison\\fi\\input{{{tmp_path / 'own.tex'}}}"
    result = build("-f", "pdf", "--pdf-engine", "latex", files={"t/style.tex": source, "own.tex": ""}, templates="t")
    assert (result.exit_code, "own.tex' not found" in result.stderr) == (2, True)


def test_missing_tex_gives_status_3_and_the_other_formats(build, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    result = build("-f", ALL, "--pdf-engine", "latex")
    assert result.exit_code == 3
    assert "apt-get install --no-install-recommends texlive-latex-base texlive-lang-cyrillic cm-super" in result.stderr
    assert {file.name for file in tmp_path.glob("out/n.*")} >= {"n.html", "n.json", "n.md", "n.tex", "n.docx"}
    assert not (tmp_path / "out/n.pdf").exists()


@pytest.mark.parametrize(
    ("source", "command"),
    [
        ("print('advice'); raise OSError('cannot load library libpango')", "apt-get install libpango-1.0-0"),
        ("raise ImportError('no module')", "pip install 'weasyprint"),
    ],
)
def test_missing_weasyprint_gives_status_3_and_the_other_formats(build, tmp_path, monkeypatch, source, command):
    (tmp_path / "weasyprint.py").write_text(source, encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    weasy.load_engine.cache_clear()
    result = build("--pdf-engine", "weasyprint")
    assert (result.exit_code, command in result.stderr, "advice" in result.stdout) == (3, True, False)
    assert {file.name for file in tmp_path.glob("out/n.*")} == {"n.html", "n.json"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "there is no file “a.png”"),
        (b"text", "is not an image"),
        (bitmap()[:60], "is not an image"),
        (bitmap("GIF"), "is not an image"),
        (bitmap(size=(600, 2)), "50 times"),
        (b"\0" * (17 << 20), "larger than 16 MB"),
        (b"<svg", "is not an image"),
        (DRAWING.replace("<text", '<image href="b.png"/><text'), "refers to other files"),
    ],
    ids=range(8),
)
def test_a_faulty_image_is_refused_at_its_key(build, content, message):
    files = {} if content is None else {"a.png": content}
    for result, key in (
        (build(files=files, logo="a.png"), "project.logo"),
        (build(files=files, calculation={"after": ["Text", {"image": "a.png"}]}), "calculations[0].after[1].image"),
    ):
        assert (result.exit_code, f"{key}: " in result.stderr, message in result.stderr) == (2, True, True)


def test_a_folder_is_not_opened_as_an_image(build):
    assert "there is no file" in build(logo=".").stderr


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"changes": [{"number": n} for n in "123"]}, "project.changes: the title block has two change rows"),
        ({"document": {"changes": [{"number": "1", "document": "№" * 30}]}}, "documents[0].changes: “№"),
        ({"calculation": {"before": [{"caption": "A"}]}}, "before[0]: give either a text, or an `image`"),
        ({"layout": "none"}, "project.layout"),
    ],
)
def test_a_faulty_key_is_refused(build, keys, message):
    result = build(**keys)
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_a_photograph_is_turned_upright(build, tmp_path):
    turned, saved = Image.Exif(), io.BytesIO()
    turned[0x112] = 6
    Image.new("CMYK", (80, 40)).save(saved, "JPEG", exif=turned)
    assert build("-f", "md", files={"a.jpg": saved.getvalue()}, logo="a.jpg").exit_code == 0
    logo = read_project(tmp_path / "p.yaml").documents[0].images["a.jpg"]
    assert logo.height == 2 * logo.width
    assert Image.open(tmp_path / "out/n.logo.jpg").size == (40, 80)


def test_sixteen_bits_of_grey_keep_their_shade(build, tmp_path):
    Image.new("I;16", (8, 8), 128 * 257).save(tmp_path / "a.png")
    assert build("-f", "md", logo="a.png").exit_code == 0
    assert Image.open(tmp_path / "out/n.logo.png").getpixel((0, 0)) == (128, 128, 128, 255)


def test_the_input_hash_follows_the_content_and_not_the_look(build, tmp_path):
    def hashed(**keys):
        assert build("-f", "json", **keys).exit_code == 0
        return json.loads((tmp_path / "out/n.json").read_bytes())["documents"][0]["input_hash"]

    assert hashed() == hashed(files={"a.png": bitmap(), "t/note.css": ""}, logo="a.png", layout="plain", templates="t")
    pictured = {"calculation": {"before": {"image": "a.png"}}}
    others = [hashed(**pictured), hashed(**pictured, files={"a.png": bitmap(size=(9, 9))})]
    others += [hashed(calculation={"after": "Text"}), hashed(document={"changes": [{"number": 1}]})]
    assert len({hashed(), *others}) == 5
