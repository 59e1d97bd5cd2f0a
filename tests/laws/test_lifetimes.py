from math import inf, nan

import pytest

from rbm_engine.laws import Lifetimes


def test_failures_and_exposure():
    lives = Lifetimes([10, 20, 30, 0], [10, inf, 50, 8], count=[1, 3, 2, 1], entry=[0, 5, 10, 2])
    assert lives.failures == 4
    assert lives.exposure == 10 + 3 * 15 + 2 * 30 + 3
    assert lives.time_from[3] == 2


def test_records_that_say_nothing_are_dropped_and_equal_ones_joined():
    lives = Lifetimes([7, 0, 5, 7, 3, 9], [7, inf, inf, 7, inf, 9], [1, 1, 1, 2, 1, 0], [0, 0, 5, 0, 0, 0]).merged()
    assert (lives.time_from.tolist(), lives.time_to.tolist(), lives.count.tolist()) == ([3, 7], [inf, 7], [1, 3])


def test_an_empty_set():
    lives = Lifetimes([], []).merged()
    assert (lives.failures, lives.exposure) == (0, 0)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        (([1, -1], [1, 1]), "record 1 .* not negative"),
        (([nan], [1]), "finite"),
        (([2], [1]), "at least time_from"),
        (([2], [None]), "use inf"),
        (([0], [0]), "failure at time 0"),
        (([1, 2], [1]), "one for each record"),
        (([[1]], [[1]]), "flat list"),
        ((["soon"], [1]), "numbers"),
        (([1], [1], [0.5]), "whole number"),
        (([1], [1], None, [2]), "entry must not be later"),
        (([0], [1], None, [2]), "entry must not be later"),
    ],
)
def test_bad_records_are_refused(columns, message):
    with pytest.raises(ValueError, match=message):
        Lifetimes(*columns)
