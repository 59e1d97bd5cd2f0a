"""Time and memory of the nonparametric estimates on synthetic records: python benchmarks/nonparametric_cost.py"""

import time
import tracemalloc

import numpy as np
from nonparametric_samples import LAWS, METHODS, by_interval, draw, table

from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric import estimate_density, product_limit


def records(size):
    """Weibull lives: half are in intervals, about 30 % are then suspended, and a quarter enter late."""
    random, law = np.random.default_rng(2028), LAWS["Weibull"]
    lives = by_interval(law, draw(law, size, random), 0.5, random)
    stop = random.uniform(0, 3, size)
    working = lives.time_from > stop
    start = np.where(working, stop, lives.time_from)
    entry = start * random.random(size) * (random.random(size) < 0.25)
    return Lifetimes(start, np.where(working, np.inf, lives.time_to), entry=entry)


def all_three(lives):
    for method in METHODS:
        estimate_density(method, lives, 0.9, 0.9, seed=0)


def steps(lives):
    product_limit(lives, 0.9, 0.9)


def measure(work, lives):
    """The least CPU seconds of three runs, and the peak megabytes."""
    seconds = []
    for _ in range(3):
        start = time.process_time()
        work(lives)
        seconds.append(time.process_time() - start)
    tracemalloc.start()
    work(lives)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return np.array([min(seconds), peak])


def rows():
    for name, work in (("All three estimates with bands", all_three), ("Turnbull with bands", steps)):
        costs = [measure(work, records(size)) for size in (200, 10_000, 100_000)]
        growth = costs[2] / costs[1]
        cells = ["{:.3f} s, {:.1f} MB".format(*cost) for cost in costs]
        yield name, *cells, "{:.1f}, {:.1f}".format(*growth), "met" if growth.max() <= 15 else "**missed**"


if __name__ == "__main__":
    table("Cost", ["Work", "200 records", "10,000", "100,000", "Growth of time, memory", "At most 15"], rows())
