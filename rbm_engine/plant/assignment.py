"""Give each job one place, within the places' limits, at the least price: the generalised assignment problem."""

import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, linprog, milp

from rbm_engine.arrays import Floats

Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

# Up to this many jobs are searched together. In a larger plan, the linear relaxation settles the clear cases first.
_SEARCHED_JOBS = 40
# The search stops after a count of branches, and not after a time, so that the same input gives the same answer.
_BRANCHES = 200
# Sums of money carry rounding errors. This share of a limit is not an overrun.
_ROUNDING = 1e-9
_ONE_AT_A_TIME = threading.Lock()


def loads(places: Indices, sizes: Floats, count: int) -> Floats:
    """What the jobs use of each resource (column) in each of `count` places (row)."""
    used = np.zeros((count, sizes.shape[1]))
    np.add.at(used, places, sizes)
    return used


def exceeds(used: Floats, limits: Floats) -> Flags:
    return used > limits * (1 + _ROUNDING)


def cheapest(prices: Floats, sizes: Floats, limits: Floats, overrun: Floats | None = None) -> Indices | None:
    """Each job's place, or None if no assignment was found.

    `prices` is jobs × places, and infinite where a job may not go. `sizes` is jobs × resources. `limits` is places ×
    resources, and infinite where there is none. With `overrun`, a limit may be passed at that price for each unit.
    """
    places = prices.argmin(axis=1)
    searched = np.isfinite(prices).sum(axis=1) > 1
    if searched.sum() > _SEARCHED_JOBS:
        relaxed = _solve(prices, sizes, limits, overrun, whole=False)
        if relaxed is None:
            return None
        shares, margins = relaxed
        places = shares.argmax(axis=1)
        # A job is in doubt if it was split between places, or if its second choice is nearly as good.
        split = shares.max(axis=1) < 1 - 1e-6
        regret = np.where(split, -1.0, np.sort(margins, axis=1)[:, 1])
        searched[np.argsort(regret, kind="stable")[max(_SEARCHED_JOBS, split.sum()) :]] = False
    if searched.any():
        left = limits - loads(places[~searched], sizes[~searched], len(limits))
        found = _solve(prices[searched], sizes[searched], left, overrun, whole=True)
        if found is None:
            return None
        places[searched] = found[0].argmax(axis=1)
    fits = overrun is not None or not exceeds(loads(places, sizes, len(limits)), limits).any()
    return places if fits else None


def settled(places: Indices, prices: Floats, sizes: Floats, limits: Floats) -> Indices:
    """Move jobs one at a time, the greatest saving first, until none has room in a cheaper place."""
    places, jobs = places.copy(), np.arange(len(places))
    used = loads(places, sizes, len(limits))
    while True:
        room = ~exceeds(used + sizes[:, None], limits).any(axis=2)
        saving = prices[jobs, places] - np.where(room, prices, np.inf).min(axis=1)
        if not (saving > 0).any():
            return places
        for job in np.argsort(-saving, kind="stable")[: (saving > 0).sum()]:
            offers = np.where(exceeds(used + sizes[job], limits).any(axis=1), np.inf, prices[job])
            if offers.min() < prices[job, places[job]]:
                used[places[job]] -= sizes[job]
                places[job] = offers.argmin()
                used[places[job]] += sizes[job]


def _solve(
    prices: Floats, sizes: Floats, limits: Floats, overrun: Floats | None, *, whole: bool
) -> tuple[Floats, Floats] | None:
    """The share of each job in each place and, unless `whole`, what it would cost to move more of it there."""
    job, place = np.nonzero(np.isfinite(prices))
    limited, resource = np.nonzero(np.isfinite(limits))
    # The solver's tolerances are absolute, so a typical job gets a size and a price near 1 in any currency.
    unit = np.array([_typical(column) for column in sizes.T])[resource]
    use = sparse.csr_array((place == limited[:, None]) * sizes[job][:, resource].T / unit[:, None])
    costs, room = prices[job, place], limits[limited, resource] / unit
    if overrun is not None:
        use = sparse.hstack([use, -sparse.eye_array(len(room))])
        costs = np.append(costs, overrun[limited, resource] * unit)
    costs = costs / _typical(costs)
    once = sparse.csr_array((np.ones(len(job)), (job, np.arange(len(job)))), shape=(len(prices), len(costs)))
    if whole:
        choice = np.arange(len(costs)) < len(job)
        with _unheard():
            found = milp(
                costs,
                constraints=[LinearConstraint(once, 1, 1), LinearConstraint(use, ub=room)],
                integrality=choice,
                bounds=Bounds(0, np.where(choice, 1, np.inf)),
                options={"node_limit": _BRANCHES, "mip_rel_gap": 1e-6},
            )
    else:
        found = linprog(costs, use, room, once, np.ones(len(prices)), method="highs-ds", options={"presolve": False})
    if found.x is None:
        return None
    shares, margins = np.zeros(prices.shape), np.full(prices.shape, np.inf)
    shares[job, place] = found.x[: len(job)]
    if not whole:
        margins[job, place] = found.lower.marginals[: len(job)]
    return shares, margins


@contextmanager
def _unheard() -> Iterator[None]:
    """HiGHS now and then prints a line of its own, whatever it is told. That would spoil `rbm plan --json`."""
    with _ONE_AT_A_TIME, Path(os.devnull).open("wb") as nowhere, ExitStack() as restore:
        with suppress(OSError):  # a program without a console
            restore.callback(os.close, kept := os.dup(1))
            restore.callback(os.dup2, kept, 1)
            os.dup2(nowhere.fileno(), 1)
        yield


def _typical(values: Floats) -> float:
    return float(np.mean(values[values > 0])) if (values > 0).any() else 1.0
