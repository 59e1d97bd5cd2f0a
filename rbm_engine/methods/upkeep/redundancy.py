"""The chance that enough members of a group work. Each member's chances are an array, with one for each time."""

from collections.abc import Sequence

import numpy as np

from rbm_engine.arrays import Floats


def group_survival(chances: Sequence[Floats], need: int, common_cause: float = 0.0) -> Floats:
    """R = (min Rᵢ)^β · P(at least `need` escape their own risks, each with the chance Rᵢ^(1 − β)).

    This is the β-factor model: the share β of the failure rate stops all the members at once. In a group that needs
    nearly all of them, that is milder than failing apart. No credit is taken for it: R is never above that of
    independent members.

    >>> round(float(group_survival([0.9, 0.9, 0.9], need=2)), 3)
    0.972
    """
    spare = len(chances) - need
    independent = np.minimum(sum(_failed(chances, spare)), 1.0)
    if not common_cause:
        return np.asarray(independent)
    own = sum(_failed([chance ** (1 - common_cause) for chance in chances], spare))
    return np.asarray(np.minimum(independent, np.min(chances, axis=0) ** common_cause * own))


def mended_survival(chances: Sequence[Floats], up: Sequence[Floats], need: int, common_cause: float = 0.0) -> Floats:
    """The same for members that are tested and mended, and so are `up` at a given moment with a greater chance.

    The group is lost by a common cause, or when a member fails while just all the spare ones are down:
    −ln R = β·max Hᵢ + Σ (1 − β)·Hᵢ·P(n − need of the others are down), where Hᵢ = −ln Rᵢ.
    `up` has a row for each of several moments between two tests, which are averaged.
    """
    spare = len(chances) - need
    hazards = [-np.log(np.maximum(chance, 1e-300)) for chance in chances]
    own = [chance ** (1 - common_cause) for chance in up]
    lost = common_cause * np.max(hazards, axis=0)
    for place, hazard in enumerate(hazards):
        exposed = _failed([*own[:place], *own[place + 1 :]], spare)[spare]
        lost = lost + (1 - common_cause) * hazard * np.mean(exposed, axis=0)
    return np.asarray(np.exp(-lost))


def _failed(chances: Sequence[Floats], most: int) -> Floats:
    """The chances that just 0, 1, … `most` of the members have failed: the Poisson binomial law."""
    failed = np.zeros((most + 1, *np.broadcast_shapes(*map(np.shape, chances))))
    failed[0] = 1.0
    for chance in chances:
        failed[1:] = failed[1:] * chance + failed[:-1] * (1 - chance)
        failed[0] *= chance
    return failed
