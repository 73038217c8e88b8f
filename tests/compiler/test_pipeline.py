"""Whatever is done to an input, it ends in a note or in a clean refusal."""

import copy
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcnote.calculations.registry import kind_names
from calcnote.compiler.compose.note import compose
from calcnote.compiler.results import document_json, results_text
from calcnote.compiler.write.markdown import write_markdown
from support.audits import json_arithmetic
from support.running import STYLES, cases, outcome_of

FACTORS = [0, -1, 0.5, 2, 1e-3, 1e3, 1e-9, 1e9, 1e-300, 1e300]
SHAPES = [None, "", "auto", "table", True, 5, [], {}, [1], [None], [[]], {"x": 1}, [{"x": 1}]]


def places(node):
    for key, value in list(node.items() if isinstance(node, dict) else enumerate(node)):
        yield node, key
        if isinstance(value, dict | list):
            yield from places(value)


def mutate(data, choose):
    holder, key = choose(list(places(data)))
    number, _, unit = str(holder[key]).partition(" ")
    try:
        scaled = [f"{float(number) * factor} {unit}".strip() for factor in FACTORS]
    except ValueError:
        scaled = []
    holder[key] = copy.deepcopy(choose(scaled * 4 + SHAPES))


def run_to_the_end(kind, data, style):
    outcome = outcome_of(kind, data)
    results = json.loads(results_text([document_json(outcome, style)]))["documents"][0]["calculations"][0]
    if results["verdict"] == "refused":
        assert all(error["message"] for error in results["errors"])
        assert results["errors"]
    else:
        assert list(json_arithmetic(results)) == []
        assert write_markdown(compose(outcome, style), "note")


@pytest.mark.parametrize("kind", kind_names())
@settings(max_examples=25)
@given(st.sampled_from(STYLES), st.integers(1, 2), st.randoms(use_true_random=False))
def test_a_mutated_input_gives_a_result_or_a_refusal(kind, style, count, random):
    name = random.choice([name for name, case in cases().items() if case["kind"] == kind])
    data = copy.deepcopy(cases()[name]["input"])
    for _ in range(count):
        mutate(data, random.choice)
    run_to_the_end(cases()[name]["kind"], data, style)
