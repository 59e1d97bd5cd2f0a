"""The chance that enough members of a group work."""

import math
from collections.abc import Sequence

import numpy as np


def group_survival(chances: Sequence[float], need: int, common_cause: float = 0.0) -> float:
    """R = (1 − β·max Fᵢ) · P(at least `need` escape their own risks (1 − β)·Fᵢ): the β-factor model.

    Fᵢ = 1 − chances[i]. In a group that needs nearly all its members, failing together is milder than failing apart.
    No credit is taken for that: R is never above that of independent members.

    >>> round(group_survival([0.9, 0.9, 0.9], need=2), 3)
    0.972
    """
    independent = _at_least(need, chances)
    if not common_cause or not chances:
        return independent
    own = [1 - (1 - common_cause) * (1 - chance) for chance in chances]
    return min(independent, (1 - common_cause * (1 - min(chances))) * _at_least(need, own))


def _at_least(need: int, chances: Sequence[float]) -> float:
    """The Poisson binomial tail, by the law of the number that have failed."""
    spare = len(chances) - need
    if spare <= 0:
        return math.prod(chances) if spare == 0 else 0.0
    failed = np.ones(1)
    for chance in chances:
        failed = np.convolve(failed, (chance, 1 - chance))[: spare + 1]
    return min(float(failed.sum()), 1.0)
