"""Asserts that a changed example is refused, and for the right reason."""

from .running import example, results_of


def assert_refused(kind, changes, code, path, words):
    for language in ("ru", "en"):
        results = results_of(kind, example(kind, changes), language)
        assert (results["verdict"], results["values"], results["checks"]) == ("refused", {}, [])
    error = results["errors"][0]
    assert (error["code"], error["path"].partition("input")[2].lstrip(".")) == (code, path), error
    assert words in f"{error['message']} [{error['cite']}]"


def warnings_of(kind, changes):
    return " ".join(results_of(kind, example(kind, changes))["warnings"])
