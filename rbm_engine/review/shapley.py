"""Shapley values: each player's gain, averaged over every order in which the players could join."""

import math
import random
from collections.abc import Callable, Hashable, Sequence
from functools import cache
from itertools import combinations
from typing import TypeVar

T = TypeVar("T", bound=Hashable)

EXACT_UP_TO = 10
_EVALUATIONS = 4000


def shapley(players: Sequence[T], worth: Callable[[frozenset[T]], float], seed: int = 0) -> list[float]:
    """The values add up to worth(all) − worth(none), whether they are exact or sampled."""
    known, n = cache(worth), len(players)
    if n <= EXACT_UP_TO:
        return [
            math.fsum(
                (known(frozenset((*before, player))) - known(frozenset(before))) / (n * math.comb(n - 1, size))
                for size in range(n)
                for before in combinations([other for other in players if other != player], size)
            )
            for player in players
        ]
    draw, gains = random.Random(seed), dict.fromkeys(players, 0.0)
    # Each order is run backwards too, which cancels the error from players that interact in pairs.
    orders = [draw.sample(players, n) for _ in range(max(2, _EVALUATIONS // (2 * n)))]
    orders += [order[::-1] for order in orders]
    for order in orders:
        for place, player in enumerate(order):
            gains[player] += known(frozenset(order[: place + 1])) - known(frozenset(order[:place]))
    return [gains[player] / len(orders) for player in players]
