"""Public wear sets, and the trials that a planning method is scored by.

A list of sets is a CSV file with the columns file, side (max or min) and limit. Each set is a CSV file with the columns
unit, time and value.
"""

import csv
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from rbm_engine.assessment.rollup import or_never
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.forecast.life import forecast
from rbm_engine.methods.forecast.priors import KINDS
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear import planning
from rbm_engine.methods.wear.backtest import cuts, evenly
from rbm_engine.methods.wear.paths import Path as WearPath
from rbm_engine.methods.wear.paths import crossing_time, path_trend

TENTHS = tuple((2 * step + 1) / 20 for step in range(10))
ROUNDS_IN_A_LIFE = 20


@dataclass(frozen=True)
class Trial:
    """`slip` makes the last reading too good by that share of the way from new to the limit."""

    units: int
    sisters: int
    shares: Sequence[float] = TENTHS
    slip: float = 0.0


TRIALS = {
    "alone": Trial(30, 0),
    "sisters": Trial(10, 20),
    "three": Trial(10, 3),
    "slip": Trial(10, 10, (0.35, 0.55, 0.75), 0.2),
}


def read_paths(file: Path) -> list[WearPath]:
    units: dict[str, list[tuple[float, float]]] = {}
    with file.open(encoding="utf-8", newline="") as lines:
        for row in csv.DictReader(lines):
            units.setdefault(row["unit"], []).append((float(row["time"]), float(row["value"])))
    return [(table[:, 0], table[:, 1]) for table in (np.array(sorted(rows)) for rows in units.values())]


@dataclass(frozen=True, eq=False)
class WearSet:
    name: str
    paths: list[WearPath]
    limit: float
    sign: int

    @cached_property
    def ended(self) -> list[tuple[float, int]]:
        """The life and the place of each unit that met the limit after three readings or more, shortest first."""
        lives = [(crossing_time(path, self.limit, self.sign), place) for place, path in enumerate(self.paths)]
        return sorted((life, place) for life, place in lives if life and (self.paths[place][0] < life).sum() >= 3)

    def some_ended(self, most: int) -> list[tuple[float, int]]:
        return [self.ended[rank] for rank in evenly(range(len(self.ended)), most)]

    def plan(self, known: WearPath, sisters: Sequence[WearPath], method: str, gamma: float) -> Deadline:
        line = path_trend(known, self.limit, self.sign, None, "least_squares", gamma)
        own = forecast(line, gamma, Known(KINDS["general"]), sisters) if method in planning.BY_FORECAST else None
        return planning.plan(method, planning.Evidence(line, own))

    def deadlines(self, trial: Trial, method: str, gamma: float) -> Iterator[tuple[Deadline, float]]:
        """For each tested unit at each cut, with the true life left."""
        for life, place in self.some_ended(trial.units):
            others = self.paths[place + 1 :] + self.paths[:place]
            sisters = [others[other] for other in evenly(range(len(others)), trial.sisters)]
            for (time, value), left in cuts(self.paths[place], life, trial.shares):
                read = np.append(value[:-1], value[-1] - trial.slip * (self.limit - value[0]))
                yield self.plan((time, read), sisters, method, gamma), left

    def kept_and_used(self, trial: Trial, method: str = "auto", gamma: float = 0.9) -> tuple[float, float]:
        ratios = np.array([or_never(found.promised) / left for found, left in self.deadlines(trial, method, gamma)])
        return float(np.mean(ratios <= 1)), float(np.median(ratios))

    def failed_and_served(self, method: str = "auto", gamma: float = 0.9) -> tuple[float, float]:
        """Each unit is read on rounds, and repaired when that falls due before the next round."""
        units, shares = self.some_ended(30), []
        gap = float(np.median([life for life, _ in units])) / ROUNDS_IN_A_LIFE
        for life, place in units:
            time, value = self.paths[place]
            rounds = np.unique(np.searchsorted(time, np.arange(time[0], life, gap)))
            rounds = rounds[rounds < np.searchsorted(time, life)]
            if len(rounds) >= 5:
                shares.append(min(self._repaired_at((time[rounds], value[rounds]), method, gamma) / life, 1.0))
        return float(np.mean(np.array(shares) == 1)), float(np.mean(shares))

    def _repaired_at(self, path: WearPath, method: str, gamma: float) -> float:
        time, value = path
        for count in range(3, len(time) + 1):
            left = or_never(self.plan((time[:count], value[:count]), [], method, gamma).repair)
            if count == len(time) or time[count - 1] + left < time[count]:
                return float(time[count - 1]) + left
        return math.inf


def read_sets(listing: Path) -> list[WearSet]:
    with listing.open(encoding="utf-8", newline="") as lines:
        return [
            WearSet(
                Path(row["file"]).stem,
                read_paths(listing.parent / row["file"]),
                float(row["limit"]),
                1 if row["side"] == "max" else -1,
            )
            for row in csv.DictReader(lines)
        ]
