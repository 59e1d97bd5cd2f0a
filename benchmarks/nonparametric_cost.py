"""Time and memory of the nonparametric estimates on synthetic records: python benchmarks/nonparametric_cost.py"""

import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
from nonparametric_samples import LAWS, METHODS, by_interval, draw, table

from rbm_engine import assess, load_spec, write_report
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
        yield name, *cells, "{:.1f}, {:.1f}".format(*growth)


def against_the_pdf():
    """The sensitivity study assesses the spec again, so it is left out of the rendering time."""
    lives = records(200)
    lines = (f"{a},{b},{c}" for a, b, c in zip(lives.time_from, lives.time_to, lives.entry, strict=True))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "lives.csv").write_text("\n".join(["time_from,time_to,entry", *lines]))
        (folder / "spec.yaml").write_text(
            "{equipment: {id: E}, as_of: 2026-01-01, time_unit: years, nodes: [{id: n, density: {}, "
            "failures: {records: lives.csv}}]}"
        )
        result = assess(load_spec(folder / "spec.yaml"))
        assert len(result.nodes[0].nonparametric.smooth) == len(METHODS)
        stored = type(result).model_validate_json(result.model_dump_json())
        rendering = measure(lambda _: write_report(stored, folder / "report.pdf"), lives)[0]
    estimates = measure(all_three, lives)[0]
    ratio = estimates / rendering
    yield f"{estimates:.2f} s", f"{rendering:.2f} s", f"{ratio:.2f}"


if __name__ == "__main__":
    table("Cost", ["Work", "200 records", "10,000", "100,000", "Growth of time, memory"], rows())
    table("200 records", ["All three with bands", "Rendering their PDF", "Ratio"], against_the_pdf())
