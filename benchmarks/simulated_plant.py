"""The default advice beside the rules in use, in synthetic plants: python -m benchmarks.simulated_plant [SEED]

It needs no public data, so it can measure any change to the forecast. Everything goes through `assess`, at γ = 95 %.

- Walls: pipe circuits are followed for 36 years, and can be measured or replaced only in an outage every second year.
  The rival is API 570: measure within half the remaining life and ten years, and replace when half is under two years.
- Pumps: monthly vibration rounds. A call is a repair within three months. The rival is an alarm at 4.5 mm/s.
- Reason: how often a date moves the wrong way, or far, when one thing about a series changes.
"""

import json
import math
import sys
from collections import Counter
from collections.abc import Callable

import numpy as np

from rbm_engine.assessment.equipment import outline
from rbm_engine.assessment.rollup import or_never
from rbm_engine.spec import MemoryStore, load_from

Readings = list[tuple[float, float]]
# For each series, the times to the repair and to the next inspection.
Advice = dict[str, tuple[float, float]]

NOMINAL, LEAST_WALL, OUTAGES = 12.0, 7.5, range(2, 38, 2)
LIMIT, ALARM, LEAD = 7.1, 4.5, 3


def assessed(series: dict[str, Readings], time_unit: str, **parameter: object) -> dict[str, list[float]]:
    """The promise, the repair and the inspection of each series, as nodes of one spec."""
    rows = [f"{name},{time},{value}" for name, readings in series.items() for time, value in readings]
    parameter |= {"id": "p", "readings": {"file": "t.csv", "date_format": "none"}}
    node = {"for_each": {"file": "t.csv", "key": "Point"}, "id": {"column": "Point"}, "parameters": [parameter]}
    age = float(max(readings[-1][0] for readings in series.values()))
    spec = {"equipment": {"id": "E"}, "as_of": "2026-01-01", "time_unit": time_unit, "age": age, "nodes": [node]}
    files = {"s.yaml": json.dumps(spec).encode(), "t.csv": "\n".join(["Point,time,value", *rows]).encode()}
    return {
        one.id: [or_never(t) for t in (one.time_to_maintenance, one.time_to_repair, one.time_to_inspection)]
        for one in outline(load_from(MemoryStore(files), "s.yaml")).nodes
    }


def by_rbm(points: dict[str, Readings]) -> Advice:
    wall = {"kind": "thickness", "unit": "mm", "initial": NOMINAL, "limit": {"min": LEAST_WALL}, "analogues": "others"}
    return {name: (repair, look) for name, (_, repair, look) in assessed(points, "years", **wall).items()}


def by_api_570(points: dict[str, Readings]) -> Advice:
    advice = {}
    for name, readings in points.items():
        time, wall = np.array(readings).T
        rate = max(*((wall[k] - wall[-1]) / (time[-1] - time[k]) for k in (0, -2)), 1e-9)
        half = (wall[-1] - LEAST_WALL) / rate / 2
        advice[name] = half, min(half, 10)
    return advice


def circuit(random: np.random.Generator, size: int = 50) -> tuple[np.ndarray, np.ndarray]:
    """True and measured walls by year, over a century. A fifth are sound, and an eighth meet a new attack."""
    years = np.arange(100)
    rate = random.uniform(0.03, 0.2) * random.gamma(2, 0.5, (size, 1)) * (random.random((size, 1)) > 0.2)
    attack = np.where(random.random((size, 1)) < 1 / 8, random.uniform(6, 36, (size, 1)), np.inf)
    loss = rate * (years + random.uniform(1, 3, (size, 1)) * np.maximum(years - attack, 0))
    true = NOMINAL * random.uniform(0.88, 1.1, (size, 1)) - loss
    true = true[true[:, 10] > LEAST_WALL]
    return true, (true + random.normal(0, random.uniform(0.08, 0.2), true.shape) + random.normal(0, 0.05, 100)).round(2)


def follow(true: np.ndarray, read: np.ndarray, policy: Callable[[dict[str, Readings]], Advice]) -> Counter[str]:
    seen = {f"P{row}": [(OUTAGES[0], read[row, OUTAGES[0]])] for row in range(len(true))}
    due, tally = dict.fromkeys(range(len(true)), OUTAGES[2]), Counter[str]()
    for year in OUTAGES[2:]:
        now = [row for row, when in due.items() if when == year]
        for row in now:
            seen[f"P{row}"].append((year, read[row, year]))
        advice = policy(seen) if now else {}
        for row in now:
            repair, look = advice[f"P{row}"]
            due[row] = year + 2 * max(int(min(repair, look) // 2), 1)
            if repair < 2:
                tally["too soon"] += true[row, year + 10] > LEAST_WALL
                del due[row]
        tally.update({"looks": len(now) * (year > OUTAGES[2]), "years": 2 * len(due)})
        for row in [row for row in due if true[row, year + 2] < LEAST_WALL]:
            tally["passed"] += 1
            del due[row]
    return tally


def walls(random: np.random.Generator) -> None:
    plant = [circuit(random) for _ in range(20)]
    ours, theirs = (sum((follow(*one, policy) for one in plant), Counter[str]()) for policy in (by_rbm, by_api_570))
    points = sum(len(true) for true, _ in plant)
    print(f"| Walls that passed their limit, of {points} | {ours['passed']} | {theirs['passed']} |")
    looks = (f"{one['looks'] / one['years']:.3f}" for one in (ours, theirs))
    print(f"| Inspections for each point and year | {' | '.join(looks)} |")
    print(f"| Walls replaced with over ten years left | {ours['too soon']} | {theirs['too soon']} |")


def pumps(random: np.random.Generator, count: int = 200, months: int = 40) -> None:
    """Half of them get a fault, which takes from 2 to 12 months to reach the limit."""
    base, month = random.uniform(1.2, 3.0, (count, 1)), np.arange(months)
    growth = random.uniform(2, 12, (count, 1))
    end = np.where(np.arange(count)[:, None] % 2, growth + random.uniform(8, months - 13, (count, 1)), np.inf)
    scatter = random.normal(0, 1, (count, months + 1)) * random.uniform(0.05, 0.2, (count, 1))
    level = base * (LIMIT / base) ** np.maximum(1 - (end - month) / growth, 0)
    read = (level * np.exp(0.9 * scatter[:, 1:] + 0.4 * scatter[:, :-1])).round(2)
    ours = np.zeros(read.shape, bool)
    for now in range(6, months):
        running = {str(row): list(zip(month[: now + 1], read[row], strict=False)) for row in np.flatnonzero(end > now)}
        for row, (_, repair, _) in assessed(running, "months", unit="mm/s", limit={"max": LIMIT}).items():
            ours[int(row), now] = repair < LEAD
    faulty, figures = np.isfinite(end[:, 0]), []
    for calls in (ours, (read >= ALARM) & (month >= 6)):
        left = (end - month)[faulty]
        notice = np.where(calls[faulty] & (left > 0) & (left <= growth[faulty]), left, 0).max(axis=1)
        false = (calls[~faulty, 1:] & ~calls[~faulty, :-1]).sum() / (~faulty).sum() / (months - 6) * 1200
        figures.append([(notice == 0).sum(), np.median(notice), false])
    names = f"Pump faults missed, of {faulty.sum()}", "Months of notice", "False repair calls in 100 healthy years"
    for name, (one, other) in zip(names, np.array(figures).T, strict=True):
        print(f"| {name} | {one:.3g} | {other:.3g} |")


def reason(random: np.random.Generator, count: int = 600) -> None:
    """The range is 10. Dates count in times watched, and one beyond five of those counts as none."""
    sizes = random.choice([3, 5, 8, 15, 30], count)
    wear = [random.uniform(0.5, 7.5) * np.linspace(0, 1, size) ** random.choice([0.5, 1, 1, 2]) for size in sizes]
    noise = [random.normal(0, random.choice([0.1, 0.3, 0.6]), size) for size in sizes]

    def dates(worn: float = 1, last: float = 0, limit: float = 10) -> np.ndarray:
        values = (worn * a + b + last * (np.arange(len(a)) == len(a) - 1) for a, b in zip(wear, noise, strict=True))
        series = {
            str(k): list(zip(np.linspace(0, 1, len(one)), one.round(3), strict=True)) for k, one in enumerate(values)
        }
        found = assessed(series, "cycles", limit={"max": limit})
        return np.clip([found[name] for name in series], 0.02, 5)

    plain = dates()
    for name, wrong in (
        ("A wearing unit is inspected later than a flat one", (plain > 1.05 * dates(worn=0))[:, 2:]),
        ("A worse last reading gives a later date", dates(last=1) > 1.05 * plain),
        ("A nearer limit gives a later date", dates(limit=9) > 1.01 * plain),
        ("1 % in the last reading moves a date by 30 %", abs(np.log(dates(last=0.1) / plain)) > math.log(1.3)),
    ):
        print(f"| {name} | {100 * wrong.any(axis=1).mean():.1f} % | |")


if __name__ == "__main__":
    print("| | rbm | The rule in use |\n|---|--:|--:|")
    for trial in (walls, pumps, reason):
        trial(np.random.default_rng(int(sys.argv[1]) if sys.argv[1:] else 0))
