import pytest

from calcnote.calculations.concrete import ConcreteClass, RebarClass
from calcnote.calculations.core import Choice, Input
from calcnote.calculations.core.inputs import fields_of
from calcnote.calculations.core.spelling import find_choice
from calcnote.calculations.permafrost.inputs import Responsibility
from calcnote.calculations.registry import kind_names, load_kind
from calcnote.calculations.soils import Soil
from support.running import example, outcome_of, results_of

HAMMER = "machines.hammer"


@pytest.mark.parametrize(
    ("word", "choice"),
    [
        ("Суглинок", Soil.loam),
        ("суглинoк", Soil.loam),
        ("SANDY LOAM", Soil.sandy_loam),
        ("Sand-Fine", Soil.sand_fine),
        ("мелкий песок", Soil.sand_fine),
        ("песок  средний", Soil.sand_medium),
        ("скальный", Soil.rock),
        ("«глина»", Soil.clay),
        ("В25", ConcreteClass.B25),
        ("b25", ConcreteClass.B25),
        ("А400", RebarClass.A400),
        ("2", Responsibility.II),
    ],
)
def test_a_choice_is_found_as_engineers_name_it(word, choice):
    assert find_choice(word, type(choice)) is choice


@pytest.mark.parametrize("word", ["песок", "грунт", "суглинок с галькой", "не глина", "", "0"])
def test_a_vague_name_is_no_choice(word):
    assert find_choice(word, Soil) is None


def choices_of(model):
    for field in fields_of(model).values():
        yield from field.of_type(Choice) or ()
        yield from choices_of(nested) if (nested := field.of_type(Input)) else ()


def test_every_choice_of_every_kind_answers_to_its_own_names():
    for choice in {choice for kind in kind_names() for choice in choices_of(load_kind(kind).input)}:
        for name in (choice.name.upper(), *choice.names):
            assert find_choice(name, type(choice)) is choice, name


def test_keys_may_differ_in_case_and_alphabet_but_come_once():
    respelled = example(HAMMER, {"falling_weight": None, "Fаlling Weight": example(HAMMER)["falling_weight"]})
    assert outcome_of(HAMMER, respelled).input_hash == outcome_of(HAMMER, example(HAMMER)).input_hash
    [error] = results_of(HAMMER, example(HAMMER, {"Falling_weight": "2 tf"}))["errors"]
    assert "given twice" in error["message"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"ground.soil": "суглинк"}, "did you mean “loam, суглинок”"),
        ({"ground.soil": None}, "allowed: coarse, sand_gravelly"),
        ({"falling_weight": None}, "for example: 2.5 kN"),
        ({"base.lenght": "5 m"}, "did you mean “length”"),
        ({"installation.parts": [{"weight": "1 kN"}] * 1001}, "over 1000 items"),
    ],
)
def test_a_message_says_what_was_expected(changes, words):
    assert words in results_of(HAMMER, example(HAMMER, changes))["errors"][0]["message"]
