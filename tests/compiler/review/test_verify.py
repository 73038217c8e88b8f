"""`calcnote verify` on real notes: genuine, forged and foreign."""

import io
import json
import re
import shutil
import zlib

import pikepdf
import pytest
import yaml
from pikepdf import Dictionary, Name
from typer.testing import CliRunner

from calcnote.compiler.cli import app
from calcnote.compiler.review import restore
from calcnote.compiler.review.attachments import INPUT, PRINTING, RESULTS
from calcnote.compiler.write.pdf import compile_pdf
from support import forging
from support.engines import need
from support.running import ROOT, project_file

HAMMER = "machines.hammer"
OFFICE = ROOT / "inputs" / "office"
AMPLITUDE = "0,9472"  # printed in the note of SMALL
SMALL = yaml.safe_load((OFFICE / "project.yaml").read_text(encoding="utf-8"))["documents"][0]["calculations"][0][
    "input"
]


def build(project, folder, *options):
    done = CliRunner().invoke(
        app, list(map(str, ("build", project, "-o", folder, "-f", "pdf,json", "-j", 1, *options)))
    )
    assert done.exit_code in (0, 1), done.output
    return folder


@pytest.fixture(scope="module")
def note(tmp_path_factory):
    folder = tmp_path_factory.mktemp("note")
    return build(project_file(folder, {"forge": (HAMMER, SMALL)}, language="ru"), folder) / "forge.pdf"


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    return build(OFFICE / "project.yaml", tmp_path_factory.mktemp("office")) / "forge.pdf"


@pytest.fixture
def forged(tmp_path):
    return tmp_path / "forged.pdf"


@pytest.fixture
def verify(calcnote):
    def run(file, *options):
        done = calcnote("verify", file, "--json", *options)
        report = json.loads(done.stdout)
        assert done.exit_code == (0 if report["matches"] else 1)
        return report

    return run


def told(report):
    return [(own["kind"], own["page"], own["expected"], own["found"]) for own in report["findings"]]


def test_a_note_carries_its_results_as_pdf_a_3_asks(note):
    assert forging.attached(note, RESULTS) == json.loads(note.with_suffix(".json").read_bytes())
    with pikepdf.open(note) as pdf:
        assert pdf.open_metadata().pdfa_status == "3U"
        assert sorted(str(spec.UF) for spec in pdf.Root.AF) == sorted(pdf.attachments) == [INPUT, PRINTING, RESULTS]
        for spec in pdf.Root.AF:
            assert "/AFRelationship" in spec
            assert (spec.EF.F.Subtype, "/ModDate" in spec.EF.F.Params) == ("/application/json", True)


def test_a_genuine_note_equals_its_rebuild(calcnote, verify, note):
    report = verify(note)
    assert (report["compared"], report["findings"]) == ("bytes", [])
    assert report["documents"][0]["input_hash"] in calcnote("verify", note).stdout
    assert "the note is what its input gives" in calcnote("verify", note, "--lang", "en").stdout


def test_saving_and_signing_change_nothing(verify, note, forged):
    with forging.edited(note, forged) as pdf:
        forging.annotate(pdf, pdf.pages[0], [0, 0, 0, 0], Subtype=Name.Widget, FT=Name.Sig)
        pdf.Root.AcroForm = Dictionary(Fields=[pdf.pages[0].Annots[-1]])
    report = verify(forged)
    assert (report["compared"], report["signed"], report["findings"]) == ("pages", True, [])


def test_a_retyped_number_is_caught_and_located(calcnote, note, forged):
    page, box = forging.place_of(note, AMPLITUDE)
    with forging.edited(note, forged) as pdf:
        forging.retype(pdf.pages[page], AMPLITUDE, "0,4472")
    done = calcnote("verify", forged)
    place = re.search(r"стр. (\d+), (\d+) мм сверху, (\d+) мм слева", done.stdout)
    assert done.exit_code == 1
    assert int(place[1]) == page + 1
    assert [int(place[2]), int(place[3])] == pytest.approx([297 - box[3] * 25.4 / 72, box[0] * 25.4 / 72], abs=5)
    assert f"напечатано «0,4472», а должно быть «{AMPLITUDE}»" in done.stdout


def test_whatever_is_laid_over_a_page_is_caught(verify, note, forged):
    page, box = forging.place_of(note, AMPLITUDE)
    title, heading = forging.place_of(note, "РАСЧЁТНАЯ"), forging.place_of(note, "Задача")
    with forging.edited(note, forged) as pdf:
        forging.white_box(pdf.pages[page], box)
        forging.write(pdf.pages[page], box, "0,4472")
        forging.paste_image(pdf, pdf.pages[title[0]], title[1])
        forging.write(pdf.pages[1], (200, 250), "APPROVED")
        forging.annotate(pdf, pdf.pages[heading[0]], heading[1], Subtype=Name.FreeText, Contents="Итог")
        pdf.Root.OCProperties = Dictionary()
    assert told(verify(forged)) == [
        ("active", None, "", "OCProperties"),
        ("covered", 1, "РАСЧЁТНАЯ", ""),
        ("text", 2, "", "APPROVED"),
        ("annotation", heading[0] + 1, "Задача", "Итог"),
        ("text", page + 1, AMPLITUDE, "0,4472"),
    ]


def test_a_page_that_is_removed_or_added_is_named(verify, note, forged):
    with forging.edited(note, forged) as pdf:
        del pdf.pages[3]
        pdf.add_blank_page()
        count = len(pdf.pages)
    assert told(verify(forged)) == [("missing", 3, "4", ""), ("added", count, "", "")]


def test_edited_results_are_named_by_their_key(verify, note, forged):
    with forging.edited(note, forged) as pdf:
        forging.reattach(pdf, RESULTS, lambda own: own["documents"][0]["calculations"][0]["checks"][0].update(demand=1))
    (finding,) = verify(forged)["findings"]
    assert (finding["kind"], finding["found"]) == ("result", "1")
    assert finding["context"].startswith("forge/hammer/checks/")


def test_attachments_that_agree_with_each_other_but_not_with_the_pages(verify, note, forged, tmp_path):
    other = project_file(tmp_path, {"forge": (HAMMER, SMALL | {"installation": {"weight": "2470 kN"}})}, language="ru")
    with forging.edited(note, forged) as pdf, pikepdf.open(build(other, tmp_path) / "forge.pdf") as donor:
        for name, own in donor.attachments.items():
            pdf.attachments[name] = own.get_file().read_bytes()
    findings = told(verify(forged))
    assert ("text", "2470", "2370") in [(kind, *texts) for kind, _, *texts in findings]
    assert "result" not in [kind for kind, *_ in findings]


def test_attached_input_that_is_refused_is_a_difference(calcnote, note, forged, tmp_path):
    with forging.edited(note, forged) as pdf:
        forging.reattach(pdf, INPUT, lambda own: calculation(own)["input"].update(falling_weight="12 tf"))
    done = calcnote("verify", forged, "--lang", "en", "--extract", tmp_path / "out")
    assert (done.exit_code, "is refused: falling_weight" in done.stdout) == (1, True)
    assert not (tmp_path / "out").exists()


def calculation(project):
    return project["documents"][0]["calculations"][0]


def _encrypted(content):
    with pikepdf.open(io.BytesIO(content)) as pdf:
        pdf.save(saved := io.BytesIO(), encryption=pikepdf.Encryption(user="a", owner="b"))
    return saved.getvalue()


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda content: content[: len(content) // 2], "damaged or truncated"),
        (lambda content: content[:-12], "damaged or truncated"),
        (lambda _: b"", "not a PDF"),
        (lambda _: b"documents: []", "not a PDF"),
        (_encrypted, "password"),
        (lambda _: compile_pdf("#set document(date: datetime(year: 2000, month: 1, day: 1))\nA"), "another program"),
    ],
)
def test_a_file_that_is_not_a_note_is_refused(calcnote, note, forged, spoil, message):
    forged.write_bytes(spoil(note.read_bytes()))
    for command in (("verify", forged), ("diff", note, forged)):
        done = calcnote(*command, "--lang", "en")
        assert (done.exit_code, done.stdout) == (2, "")
        assert done.stderr.startswith(f"{forged}: ")
        assert message in done.stderr


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        (INPUT, lambda own: own.update(data={"t": {"file": "rows.csv"}}), "refers to other files"),
        (INPUT, lambda own: own["documents"][0].update(For_Each="rows.csv"), "refers to other files"),
        (INPUT, lambda own: own["project"].update(templates="."), "refers to other files"),
        (INPUT, lambda own: own["project"].update(logo="logo.svg"), "damaged or altered"),
        (INPUT, lambda own: own.update(documents=7), "cannot read the input"),
        (INPUT, lambda own: calculation(own).update(kind="acme.beam"), "unknown kind"),
        (PRINTING, lambda own: own.update(engine="sh"), "damaged or altered"),
        (PRINTING, lambda own: own.update(origins=[{"path": 1}]), "damaged or altered"),
        (PRINTING, lambda own: own.update(format=2), "newer calcnote"),
    ],
)
def test_no_path_is_followed_and_no_shape_is_trusted(calcnote, note, forged, monkeypatch, name, change, message):
    monkeypatch.chdir(forged.parent)
    shutil.copy(OFFICE / "logo.svg", forged.parent)
    (forged.parent / "rows.csv").write_text("a\n1\n")
    with forging.edited(note, forged) as pdf:
        forging.reattach(pdf, name, change)
    done = calcnote("verify", forged, "--lang", "en")
    assert (done.exit_code, message in done.stderr) == (2, True), done.stderr


def test_an_attachment_is_not_unpacked_past_its_limit(calcnote, note, forged):
    with forging.edited(note, forged) as pdf:
        pdf.attachments[INPUT].obj.EF.F.write(zlib.compress(b" " * 40 * 2**20), filter=Name.FlateDecode)
    done = calcnote("verify", forged, "--lang", "en")
    assert (done.exit_code, "over 32 MB" in done.stderr) == (2, True)


def test_a_note_of_another_version_is_compared_and_said_to_be(calcnote, verify, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        for module in ("compose.conclusion", "results", "review.attachments"):
            patch.setattr(f"calcnote.compiler.{module}.__version__", "0.0.7")
        older = build(project_file(tmp_path, {"forge": (HAMMER, SMALL)}), tmp_path) / "forge.pdf"
    done = calcnote("verify", older, "--lang", "en")
    assert done.exit_code == 0, done.stdout
    assert f"made by calcnote 0.0.7, and recomputed by calcnote {restore.__version__}" in done.stdout
    compared = calcnote("diff", older, tmp_path / "project.yaml", "--lang", "en")
    assert (compared.exit_code, "Program version: calcnote 0.0.7 → " in compared.stdout) == (1, True)


def test_an_offices_templates_are_named_but_never_carried(calcnote, verify, office, note):
    with pikepdf.open(office) as pdf:
        assert sorted(pdf.attachments) == ["calcnote-image-1.svg", "calcnote-image-2.svg", INPUT, PRINTING, RESULTS]
    assert verify(office, "--templates", OFFICE / "templates")["compared"] == "bytes"
    done = calcnote("verify", office, "--lang", "en")
    assert (done.exit_code, "the look of the pages is not checked" in done.stdout) == (0, True), done.stdout
    assert calcnote("verify", note, "--templates", OFFICE / "templates").exit_code == 2


def test_without_its_templates_a_forged_text_is_still_caught(verify, tmp_path, forged):
    (tmp_path / "look").mkdir()
    (tmp_path / "look" / "style.typ").write_text("#set text(size: 11.5pt, hyphenate: true)")
    note = build(OFFICE / "project.yaml", tmp_path, "--templates", tmp_path / "look") / "forge.pdf"
    (page, _), (first, weight), (last, word) = (forging.place_of(note, own) for own in (AMPLITUDE, "92,5", "пуске"))
    with forging.edited(note, forged) as pdf:
        forging.retype(pdf.pages[page], AMPLITUDE, "0,4472")
        forging.white_box(pdf.pages[first], weight)
        forging.write(pdf.pages[first], weight, "99,5")
        forging.paste_image(pdf, pdf.pages[last], word)
        pdf.pages.insert(3, pdf.pages[0])
    page, first, last = page + 1, first + 1, last + 1
    report = verify(forged)
    assert report["compared"] == "text"
    assert set(told(report)) == {
        ("added", 4, "", ""),
        ("text", page + 1, AMPLITUDE, "0,4472"),
        ("text", first + 1, "92,5", "99,5"),
        ("covered", last + 1, "пуске", ""),
    }


@pytest.mark.parametrize("engine", ["weasyprint", "latex"])
def test_the_other_engines_notes_verify(verify, tmp_path, engine):
    need(engine)
    project = project_file(tmp_path, {"forge": ("custom", {"given": {"a": "2 m"}, "steps": ["b = 2*a", "b <= 5 m"]})})
    assert verify(build(project, tmp_path, "--pdf-engine", engine) / "forge.pdf")["compared"] == "bytes"


def test_the_extracted_input_builds_the_same_note(calcnote, office, tmp_path):
    extract = ("verify", office, "--templates", OFFICE / "templates", "--extract", tmp_path / "input")
    assert calcnote(*extract).exit_code == 0
    assert sorted(file.name for file in (tmp_path / "input").iterdir()) == ["logo.svg", "plan.svg", "project.yaml"]
    again = build(tmp_path / "input" / "project.yaml", tmp_path / "out", "--templates", OFFICE / "templates")
    assert (again / "forge.pdf").read_bytes() == office.read_bytes()
    assert calcnote(*extract).exit_code == 3


def test_an_image_is_never_extracted_outside_the_folder(calcnote, tmp_path):
    (tmp_path / "a").mkdir()
    shutil.copy(OFFICE / "logo.svg", tmp_path)
    note = build(project_file(tmp_path / "a", {"forge": (HAMMER, SMALL)}, logo="../logo.svg"), tmp_path / "a")
    assert calcnote("verify", note / "forge.pdf", "--extract", tmp_path / "b" / "c").exit_code == 0
    assert sorted(file.name for file in (tmp_path / "b").rglob("*.*")) == ["calcnote-image-1.svg", "project.yaml"]
    assert calcnote("check", tmp_path / "b" / "c" / "project.yaml").exit_code == 0


BATCH = """
data:
  boreholes: {file: boreholes.csv, group_by: borehole}
  soils:
    A: {soil: loam, moisture: 0.28, dry_density: 1450 kg/m3, plastic_limit: 0.18, plasticity_index: 0.12,
        liquidity_index: 0.4}
    B: {soil: sand_fine, moisture: 0.22, dry_density: 1600 kg/m3}
    PRIVATE: {soil: sand_fine, moisture: 0.21, dry_density: 1617 kg/m3}
documents:
  - id: "{mark}"
    for_each: piles.csv
    calculations:
      - kind: permafrost.pile
        find: {key: pile.depth, among: [5 m, 9 m]}
        input:
          structure: {type: building, width: 12 m, length: 36 m, position: edge, top_temperature: -3.5 degC}
          site: {ground_temperature: -2.5 degC, thaw_depth: 1.8 m}
          climate: {air_amplitude: 30 K, air_deviation: 1.15 K}
          soils: $data.soils
          layers: $data.boreholes($row.borehole)
          pile: {installation: bored_grouted, side: 0.3 m, hole_diameter: 0.5 m, grout: sand}
          load: {compression: $row.load}
"""


@pytest.fixture(scope="module")
def batch(tmp_path_factory):
    folder = tmp_path_factory.mktemp("batch")
    (folder / "project.yaml").write_text(BATCH)
    (folder / "piles.csv").write_text("mark;borehole;load, kN;owner\nP1;BH1;610;PRIVATE\nP2;OTHER;737;PRIVATE\n")
    (folder / "boreholes.csv").write_text("borehole;soil;bottom, m\nBH1;A;4\nBH1;B;15\nOTHER;A;3\nOTHER;PRIVATE;15\n")
    return build(folder / "project.yaml", folder / "out", "--volume", "--volume-summary")


def test_a_row_carries_only_its_own_data(calcnote, verify, batch, tmp_path):
    with pikepdf.open(batch / "P1.pdf") as pdf:
        carried = b"".join(own.get_file().read_bytes() for own in pdf.attachments.values()).decode()
    assert not [
        word for word in ("PRIVATE", "OTHER", '"P2"', "737 kN", "1617 kg", str(batch.parent)) if word in carried
    ]
    assert calculation(forging.attached(batch / "P1.pdf", INPUT))["input"]["load"] == {"compression": "610 kN"}
    assert verify(batch / "P1.pdf", "--extract", tmp_path)["compared"] == "bytes"
    assert calcnote("diff", batch / "P1.pdf", tmp_path / "project.yaml").exit_code == 0


def test_a_volume_verifies_whole(calcnote, verify, batch, tmp_path):
    report = verify(batch / "volume.pdf", "--extract", tmp_path)
    assert (report["compared"], [own["id"] for own in report["documents"]]) == ("bytes", ["P1", "P2"])
    assert calcnote("diff", batch / "volume.pdf", tmp_path / "project.yaml").exit_code == 0
    report = verify(batch / "volume-summary.pdf")
    assert (report["compared"], report["not_recomputed"]) == ("bytes", 1)


def test_a_volumes_summary_table_cannot_be_forged(verify, batch, forged):
    with forging.edited(batch / "volume.pdf", forged) as pdf:
        forging.retype(pdf.pages[2], "737", "773")
    assert told(verify(forged)) == [("text", 3, "737", "773")]


def test_attachments_of_the_first_format_are_still_read(verify):
    """The file has a blank page, and is never written anew."""
    report = verify(ROOT / "tests" / "compiler" / "review" / "format-1.pdf")
    assert [own["verdict"] for own in report["documents"]] == ["pass"]
    assert not [own for own in report["findings"] if own["kind"] == "input"]
