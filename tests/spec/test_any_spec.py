"""Whatever it is given, the loader ends in a sound Spec or in an InputError."""

import re

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from rbm_engine.errors import InputError
from tests.spec.loading import FULL, load

TOKENS = re.findall(r"[\w.-]+|.", FULL, re.DOTALL)
WORDS = [index for index, token in enumerate(TOKENS) if token[-1].isalnum()]
ODD = [
    *("", "0", "-1", "1e100", "1e-320", "1e400", ".nan", "null", "~", "''", "[]", "{}", "[[]]", "[{}]", "{a: b}"),
    *("0001-01-01", "9999-12-31 23:59", "2026-06-30 12:00", "1,5", "5%", "*a", "&a", "!x", "<<", '"\\ud800"', '"\\0"'),
    *("\t", "\n", ": ", "- ", "#", "|", "?", "\u00a0", "spec.yaml", "..", "²", "file", "extends", "in_service", "km"),
]


def check(data):
    try:
        spec = load(data)
    except InputError as error:
        assert error.problems
        assert all(problem.place.line >= 1 and problem.place.column >= 1 for problem in error.problems)
        str(error).encode()
        return
    assert spec.nodes and 0 <= spec.age < np.inf
    for parameter in (parameter for node in spec.nodes for parameter in node.parameters):
        assert parameter.limit.max is not None or parameter.limit.min is not None
        for series in parameter.phases:
            assert np.isfinite(series.value).all()
            assert (np.diff(series.time) >= 0).all() and 0 <= series.time[0] <= series.time[-1] <= spec.age


@settings(max_examples=100)
@given(st.binary(max_size=200) | st.lists(st.sampled_from(TOKENS + ODD), max_size=30).map("".join))
def test_any_bytes(data):
    check(data)


@settings(max_examples=300)
@given(st.dictionaries(st.sampled_from(WORDS), st.sampled_from(ODD + [TOKENS[i] for i in WORDS]), max_size=3))
def test_a_valid_spec_with_words_replaced(changes):
    check("".join(changes.get(index, token) for index, token in enumerate(TOKENS)))


@settings(max_examples=100)
@given(st.integers(0, len(FULL)), st.integers(0, 60), st.binary(max_size=3))
def test_a_valid_spec_with_bytes_cut_and_inserted(start, length, inserted):
    data = FULL.encode()
    check(data[:start] + inserted + data[start + length :])
