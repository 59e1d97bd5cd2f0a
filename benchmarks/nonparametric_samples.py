"""Synthetic lives, and the ways of censoring them, for the nonparametric benchmarks."""

import numpy as np
from scipy import stats

from rbm_engine.laws import Lifetimes

LAWS = {"Weibull": stats.weibull_min(2), "gamma": stats.gamma(1), "normal": stats.norm(5, 1)}
METHODS = ("kernel", "projection", "root")


def draw(law, size, random):
    return np.abs(law.ppf(random.random(size)))


def exact(times):
    return Lifetimes(times, times)


def by_interval(law, times, share, random, spacing=1.0):
    """A random `share` is known only to lie between two inspections.

    They come every `spacing` standard deviations, at a random phase for each unit.
    """
    width = spacing * law.std()
    low = times - random.random(times.size) * width
    hidden = random.permutation(times.size) < round(share * times.size)
    return Lifetimes(np.where(hidden, low.clip(0), times), np.where(hidden, low + width, times))


def on_the_right(law, times, share, random):
    """Independent suspensions with a hazard in proportion to the life's, which censor `share` on average."""
    stop = np.abs(law.isf(random.random(times.size) ** ((1 - share) / share)))
    return Lifetimes(np.minimum(times, stop), np.where(times <= stop, times, np.inf))


def entering_late(law, size, share, random):
    """A `share` of the units enter at an age uniform up to the median life. Those that failed before are never seen."""
    times = draw(law, 10 * size, random)
    entry = random.random(times.size) * law.median() * (random.random(times.size) < share)
    seen = np.flatnonzero(times > entry)[:size]
    return Lifetimes(times[seen], times[seen], entry=entry[seen])


def table(title, header, rows):
    print(f"\n### {title}\n\n| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
