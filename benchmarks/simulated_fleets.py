"""How often the calibrated life holds on seeded synthetic fleets: python benchmarks/simulated_fleets.py [TRIALS]

Each trial draws a new fleet and a new unit, cuts the unit at 30, 50 or 70 % of its life, and asks for its 90 % life.
The last table gives the coverage of the fiducial bound.
"""

import math
import sys
import zlib
from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.methods.wear.backtest import CUTS, LEAST_READINGS, crossing_time
from rbm_engine.methods.wear.calibration import calibrated_life
from rbm_engine.methods.wear.fiducial import fiducial_bound
from rbm_engine.methods.wear.paths import Path, path_trend

GAMMA = 0.9
SISTERS = (3, 5, 10, 30)
STOP_WEAR = 0.7


@dataclass(frozen=True)
class Fleet:
    """Wear is (t/life)^exponent, with lognormal lives of median 1, read every `step` with normal `noise`.

    `jumps` is the coefficient of variation, over one life, of a gamma process that drives the wear, and `wander` the
    standard deviation of a Wiener process added to it. `unit_step` is the tested unit's own step, and `surge`
    multiplies its pace after the cut. `hidden_knee` is the share of units whose wear runs five times faster past 70 %.
    """

    exponent: float = 1.0
    exponent_spread: float = 0.0
    life_spread: float = 0.3
    noise: float = 0.015
    jumps: float = 0.0
    wander: float = 0.0
    step: float = 0.05
    stopped: str = "none"
    unit_step: float | None = None
    surge: float = 1.0
    hidden_knee: float = 0.0


@dataclass(frozen=True)
class Unit:
    path: Path
    life: float
    knee: bool


def draw_unit(fleet: Fleet, random: np.random.Generator) -> Unit:
    """Readings up to the first one at the limit 1. The life ends where the readings meet it, as in the backtest."""
    while True:
        scale = math.exp(fleet.life_spread * random.normal())
        time = np.arange(0, 4 * scale + 3 * fleet.step, fleet.step)
        age, step = time / scale, fleet.step / scale
        if fleet.jumps:
            age = np.append(0, np.cumsum(random.gamma(step / fleet.jumps**2, fleet.jumps**2, len(time) - 1)))
        wear = age ** (fleet.exponent * math.exp(fleet.exponent_spread * random.normal()))
        knee = random.random() < fleet.hidden_knee
        if knee:
            wear += 4 * np.maximum(wear - STOP_WEAR, 0)
        wear[1:] += np.cumsum(random.normal(0, fleet.wander * math.sqrt(step), len(time) - 1))
        wear += random.normal(0, fleet.noise, len(time))
        life = crossing_time((time, wear), 1.0, 1)
        if life is not None:
            return Unit(until((time, wear), 1.0), life, knee)


def until(path: Path, wear: float) -> Path:
    count = int(np.argmax(path[1] >= wear)) + 1
    return path[0][:count], path[1][:count]


def draw_sisters(fleet: Fleet, count: int, random: np.random.Generator) -> list[Path]:
    units = [draw_unit(fleet, random) for _ in range(count)]
    if fleet.stopped == "at one date":
        return [(time[time <= 1], wear[time <= 1]) for time, wear in (unit.path for unit in units)]
    if fleet.stopped == "the faster half":
        units.sort(key=lambda unit: crossing_time(unit.path, STOP_WEAR, 1) or 0.0)
    stops = {
        "none": [False] * count,
        "half": [i < count // 2 for i in range(count)],
        "the faster half": [i < count // 2 for i in range(count)],
        "all": [True] * count,
        "those with a knee": [unit.knee for unit in units],
    }[fleet.stopped]
    return [until(unit.path, STOP_WEAR) if stop else unit.path for unit, stop in zip(units, stops, strict=True)]


def trial(fleet: Fleet, sisters: int, share: float, random: np.random.Generator) -> float | None:
    """Predicted over true remaining life, or None where the method declines."""
    count = 0
    while count < LEAST_READINGS:
        unit = draw_unit(replace(fleet, step=fleet.unit_step or fleet.step), random)
        count = int(np.searchsorted(unit.path[0], share * unit.life, side="right"))
    known = unit.path[0][:count], unit.path[1][:count]
    line = path_trend(known, 1.0, 1, None, "least_squares")
    others = draw_sisters(fleet, sisters, random)
    life = calibrated_life(known, others, 1.0, GAMMA, start=line.start, trend_life=line.trend_life).life
    return None if life is None else life * fleet.surge / (unit.life - line.last_time)


def cell(fleet: Fleet, sisters: int, trials: int) -> str:
    random = np.random.default_rng(zlib.crc32(repr((fleet, sisters)).encode()))
    ratios = [trial(fleet, sisters, CUTS[i % len(CUTS)], random) for i in range(trials)]
    given = np.array([ratio for ratio in ratios if ratio is not None])
    if not len(given):
        return "declines"
    kept = float(np.mean(given <= 1))
    missed = kept < GAMMA - 2 * math.sqrt(GAMMA * (1 - GAMMA) / len(given))
    declined = round(100 * (1 - len(given) / trials))
    text = f"{kept:.2f} / {np.median(given):.2f}" + (f" ({declined} %)" if declined else "")
    return f"**{text}**" if missed else text


def table(title: str, rows: list[tuple[str, Fleet]], trials: int) -> None:
    print(f"\n{title}\n\n| Wear | Stopped | " + " | ".join(f"{count} sisters" for count in SISTERS) + " |")
    print("|---" * (2 + len(SISTERS)) + "|")
    for name, fleet in rows:
        cells = " | ".join(cell(fleet, count, trials) for count in SISTERS)
        print(f"| {name} | {fleet.stopped} | {cells} |", flush=True)


def fiducial_table(trials: int) -> None:
    """Each law of the rates has the mean 1."""
    random = np.random.default_rng(0)
    laws = {
        "normal, ν 0.2": lambda n: random.normal(1, 0.2, n),
        "lognormal, ν 0.53": lambda n: random.lognormal(-0.125, 0.5, n),
        "exponential": lambda n: random.exponential(1, n),
    }
    print(f"\nHow often the 99 % critical rate / Student's rate covered the true mean rate, {trials} trials a cell\n")
    print("| Rates | " + " | ".join(f"n = {count}" for count in SISTERS) + " |\n" + "|---" * (1 + len(SISTERS)) + "|")
    for name, draw in laws.items():
        cells = []
        for count in SISTERS:
            bounds = [fiducial_bound(draw(count), 0.0, 0.01) for _ in range(trials)]
            critical, student = np.mean([(bound.critical_rate >= 1, bound.student_rate >= 1) for bound in bounds], 0)
            cells.append(f"{critical:.2f} / {student:.2f}")
        print(f"| {name} | {' | '.join(cells)} |")


SHAPES = {"steady": Fleet(), "accelerating": Fleet(exponent=2.0), "settling": Fleet(exponent=0.6)}
GRID = [(name, replace(fleet, stopped=how)) for name, fleet in SHAPES.items() for how in ("none", "half", "all")]
OTHERS = [
    ("steady, gamma process", Fleet(jumps=0.2, stopped="half")),
    ("accelerating, gamma process", Fleet(exponent=2.0, jumps=0.2, stopped="the faster half")),
    ("steady, Wiener process", Fleet(wander=0.15, stopped="at one date")),
    ("exponents that vary", Fleet(exponent=1.5, exponent_spread=0.3, stopped="the faster half")),
    ("accelerating, wide spread of lives", Fleet(exponent=2.0, life_spread=0.7, stopped="at one date")),
    ("steeply accelerating", Fleet(exponent=4.0)),
    ("steeply accelerating", Fleet(exponent=4.0, stopped="all")),
    ("steady, dense and noisy readings", Fleet(noise=0.05, step=0.01, stopped="half")),
    ("accelerating, sparse readings", Fleet(exponent=2.0, step=0.12)),
    ("accelerating, unit read 6 times less often", Fleet(exponent=2.0, step=0.02, unit_step=0.12)),
]
BROKEN = [
    ("the unit's pace doubles after the cut", Fleet(surge=2.0)),
    ("a third have a knee at 70 % wear", Fleet(hidden_knee=1 / 3, stopped="those with a knee")),
    ("settling, sisters read 6 times less often", Fleet(exponent=0.6, step=0.12, unit_step=0.02)),
]


def main() -> None:
    trials = int(sys.argv[1]) if len(sys.argv) > 1 else 600
    print(f"kept / used (share declined) at γ = {GAMMA:.0%}, {trials} trials a cell.")
    print("Bold: kept is more than two standard errors under γ.")
    table("Three shapes of wear", GRID, trials)
    table("Other kinds of fleet", OTHERS, trials)
    table("Fleets that break the assumption", BROKEN, trials)
    fiducial_table(3 * trials)


if __name__ == "__main__":
    main()
