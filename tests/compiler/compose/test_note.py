import json
import re

import pytest

from calcnote.calculations.core.record import CheckStep
from calcnote.calculations.registry import kind_names, load_kind
from calcnote.compiler.compose.nodes import Equation
from calcnote.compiler.compose.note import compose
from calcnote.compiler.results import document_json
from calcnote.compiler.typeset.inline import plain
from calcnote.compiler.typeset.style import Style
from calcnote.compiler.write.markdown import write_markdown
from support import audits
from support.reading import outcomes, written
from support.running import STYLES, case_outcome, cases, example, outcome_of, style_of

BUILT = [name for name, case in cases().items() if case["verdict"] != "refused"]
CHECKLISTS = {"detailing", "monitoring", "site-control", "works-control", "soil-properties"}  # nothing to draw
PILE = "permafrost.pile"


def markdown_of(kind, changes=None, **settings):
    text = write_markdown(compose(outcome_of(kind, example(kind, changes), **settings), Style()), "note")
    return text.replace("\u00a0", " ")


def assert_sound(outcome, data, style):
    note = compose(outcome, style)
    markdown = write_markdown(note, "note")
    assert list(audits.note_faults(note, markdown, list(users_words(data)))) == []
    if style.language == "en":
        printed = digits(" ".join(re.findall("`([^`]+)`", markdown)))
        for step in document_json(outcome, style)["calculations"][0]["steps"]:
            if step["type"] == "formula":
                assert digits(step["result"]) in printed
                assert digits(step["substitution"]) in printed, "the JSON must hold the digits that the note prints"


def digits(text):
    plain = re.sub("·10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", "e", re.sub(r"e-?\d+|\*10\*\*\d+", "e", text))
    return " ".join(re.findall(r"\d+(?:\.\d+)?e?", re.sub(r"\*\*\d+", "", plain)))


def users_words(data, in_method=False):
    """Names are printed as the user gave them, in any language; so is all the text of an own method."""
    in_method |= isinstance(data, dict) and "steps" in data and "given" in data
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from map(str, value) if key == "soils" else ()
            yield from users_words(value, in_method)
        elif key in ("name", "station") or (in_method and re.search(r"[^\W\d]{3}", str(value))):
            yield str(value)


@pytest.mark.parametrize("name", BUILT)
def test_the_note_of_a_case_replays_and_reads_cleanly(name):
    """In two styles that differ in both language and units."""
    first = STYLES.index(style_of(name))
    for style in (STYLES[first], STYLES[-1 - first]):
        assert_sound(case_outcome(name), cases()[name]["input"], style)


@pytest.mark.parametrize("kind", kind_names())
def test_the_note_of_an_example_replays_and_reads_cleanly(kind):
    for style in STYLES:
        assert_sound(outcome_of(kind, example(kind)), example(kind), style)


def test_a_later_calculation_refers_to_the_same_line_and_all_are_summed_up(tmp_path):
    calculations = [
        {"id": f"c{load}", "kind": PILE, "input": example(PILE, {"load.compression": f"{load} kN"})}
        for load in (800, 5000)
    ]
    (outcome,) = outcomes(written(tmp_path, json.dumps({"documents": [{"id": "a", "calculations": calculations}]})))
    note = compose(outcome, Style("en"))
    markdown = write_markdown(note, "a").replace("\u00a0", " ")
    assert list(audits.note_faults(note, markdown)) == []
    assert markdown.count("z_d = d − d_0 = 9 − 1.8") == markdown.count("is withdrawn") - 1 == 1
    assert re.search(r"\(see 4\.1\.1\): `z_d` = 7\.2 m", markdown)
    assert "Checks fail in these calculations" in markdown.partition("5.3 Overall conclusion\n\n")[2]


def test_the_audits_notice_what_they_look_for():
    note = compose(outcome_of(PILE, example(PILE)), Style())
    markdown = write_markdown(note, "note").replace("= 1341", "= 1351")
    for block in note.blocks:
        if isinstance(block, Equation):
            block.legend = []
    assert list(audits.printed_arithmetic(markdown))
    assert list(audits.explained_symbols(note))


@pytest.mark.parametrize("kind", [kind for kind in kind_names() if kind != "custom"])
def test_a_note_has_all_its_parts(kind):
    note = compose(outcome_of(kind, example(kind)), Style())
    assert [section.title for section in note.sections if section.level == 1] == [
        "Задача расчёта",
        "Исходные данные",
        "Расчётная схема и условия расчёта",
        "Расчёт",
        "Заключение",
        "Положения, требующие сверки с текстом норм",
        "Ссылочные нормативные документы",
    ]
    assert note.figures or kind.rpartition(".")[2] in CHECKLISTS
    text = markdown_of(kind)
    assert plain(load_kind(kind).norm.status, Style()).replace("\u00a0", " ")[:40] in text
    assert re.search(r"(Определяющая проверка|Результаты расчёта).*calcnote версии.*`[0-9a-f]{64}`", text, re.DOTALL)


def test_only_defaults_that_were_taken_are_listed_and_they_are_starred():
    assert "| Срок эксплуатации, лет | `τ` | 50\\* |" in markdown_of(PILE)
    assert "| Срок эксплуатации, лет | `τ` | 50 |" in markdown_of(PILE, {"structure.service_life": "50 year"})
    assert "Срок эксплуатации" not in markdown_of(PILE, {"factors.gamma_t": 0.8})


def test_an_input_in_other_units_is_shown_as_it_was_given_too():
    assert "| `Q_0` | 29,42 (3 тс) |" in markdown_of("machines.hammer")
    assert "| `F_c` | 812,3456 |" in markdown_of(PILE, {"load.compression": "812.3456 kN"})


def test_the_appendix_lists_only_what_this_note_used():
    assert "для стали" in markdown_of(PILE, {"pile.surface": "steel"})
    assert "для стали" not in markdown_of(PILE)


def test_a_verified_item_appears_as_checked():
    verified = [{"id": "sp25.formula-П.1", "by": "ГИП", "date": "2026-11-30"}]
    [line] = [line for line in markdown_of(PILE, verified=verified).splitlines() if "Сверено:" in line]
    assert "формула (П.1)" in line
    assert line.endswith("**Сверено: ГИП, 30.11.2026.**")


def test_a_failed_check_is_said_in_the_step_the_table_and_the_summary():
    text = markdown_of(PILE, {"load.compression": "1166.6 kN"})
    assert "`F = 1166,6 кН > F_adm = 1166 кН`. **Условие не выполнено**; коэффициент использования 1,0001." in text
    assert "**не выполнено**" in text
    assert "**Не выполнены проверки: «Несущая способность основания».**" in text


def test_a_limit_and_an_empirical_conversion_are_printed():
    assert re.search(
        r"Так как `σ_sc` = [\d,]+ МПа > `R_sc = 355 МПа`, принимается `σ_sc` = 355 МПа", markdown_of("frp.flexure")
    )
    assert "`p` = 92,05 кПа = 9,387 тс/м²" in markdown_of("machines.hammer")


def test_the_hash_follows_the_input_and_not_its_spelling():
    def digest(load, **settings):
        return outcome_of(PILE, example(PILE, {"load.compression": load}), **settings).input_hash

    assert digest("800 kN") == digest("0,8 МН", language="en", units="tf") != digest("801 kN")


def test_a_calculation_without_checks_concludes_with_its_results():
    outcome = outcome_of("machines.hammer", example("machines.hammer"))
    record = outcome.calculated[0].record
    record.entries[:] = [entry for entry in record.entries if not isinstance(entry, CheckStep)]
    conclusion = write_markdown(compose(outcome, Style()), "note").partition("## 5 Заключение")[2].partition("\n## ")[0]
    assert "Расчёт не содержит проверок." in conclusion
    assert "выполнен" not in conclusion
    assert len([line for line in conclusion.splitlines() if line.startswith("| ")]) == 1 + len(record.results)
