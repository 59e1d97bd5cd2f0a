"""The default due date on public wear sets: python -m benchmarks.wear_backtest SETS.csv [PART ...]

The parts are `trials`, `gamma`, `limits`, `methods` and `tuning`; all by default. wear_sets.py describes the files.
"""

import itertools
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import numpy as np

from benchmarks.wear_sets import TRIALS, WearSet, read_sets
from rbm_engine.methods.wear.backtest import METHODS, backtest

# These bearings go from quiet to failed within one round, so no reading can time their repair.
SUDDEN = ("pronostia", "ims_")
TUNED_ALONE = {
    "forecast.outlook.WANDER": (0.05, 0.08, 0.12),
    "forecast.outlook.GROWTH_DOUBT": (0.8, 1.2, 1.6),
    "forecast.estimate.SCATTER_FACTOR": (0.6, 0.75, 0.9),
    "forecast.life.HORIZON": (0.4, 0.5, 0.6),
}
TUNED_SISTERS = {"sister_life.PRIOR_SPREAD": (0.15, 0.25, 0.35), "sister_life.OWN_RISKS": (1.0, 2.0, 3.0, 4.0)}


def summary(scores: np.ndarray) -> str:
    """A set that keeps under 0.7 earns nothing for the life that it used."""
    kept, used = scores.T
    return f"kept {kept.mean():.2f}, least {kept.min():.2f}, used {np.where(kept >= 0.7, used, 0).mean():.2f}"


def scored(sets: Sequence[WearSet], trial: str, method: str = "auto", gamma: float = 0.9) -> np.ndarray:
    return np.array([one.kept_and_used(TRIALS[trial], method, gamma) for one in sets])


def on_rounds(sets: Sequence[WearSet], method: str = "auto") -> tuple[np.ndarray, str]:
    scores = np.array([one.failed_and_served(method) for one in sets])
    failed, served = scores[[not one.name.startswith(SUDDEN) for one in sets]].mean(axis=0)
    return scores, f"failed {failed:.2f}, served {served:.2f}"


def trials(sets: Sequence[WearSet]) -> None:
    columns = {trial: scored(sets, trial) for trial in TRIALS}
    rounds, of_rounds = on_rounds(sets)
    print(f"| Set | {' | '.join(columns)} | rounds |")
    for row, one in enumerate(sets):
        cells = [f"{scores[row, 0]:.2f} / {scores[row, 1]:.2f}" for scores in (*columns.values(), rounds)]
        print(f"| {one.name} | {' | '.join(cells)} |")
    print(*(f"{trial}: {summary(scores)}" for trial, scores in columns.items()), f"rounds: {of_rounds}", sep="\n")
    print(f"planning dn, alone: {summary(scored(sets, 'alone', 'dn'))}; rounds: {on_rounds(sets, 'dn')[1]}")


def gamma(sets: Sequence[WearSet]) -> None:
    for level, trial in itertools.product((0.8, 0.95, 0.99), ("alone", "sisters")):
        print(f"γ = {level:.0%}, {trial}: {summary(scored(sets, trial, gamma=level))}")


def limits(sets: Sequence[WearSet]) -> None:
    """Each limit is moved a fifth of the way toward the set's typical start."""
    starts = [float(np.median([value[0] for _, value in one.paths])) for one in sets]
    moved = [replace(one, limit=one.limit + (start - one.limit) / 5) for one, start in zip(sets, starts, strict=True)]
    print(
        *(f"{trial}: {summary(scored(moved, trial))}" for trial in TRIALS), f"rounds: {on_rounds(moved)[1]}", sep="\n"
    )


def methods(sets: Sequence[WearSet]) -> None:
    """Every planning method, as `rbm backtest` scores it."""
    found = [backtest(one.paths, one.limit, 0.9, sign=one.sign).methods for one in sets]
    for place, method in enumerate(METHODS):
        print(f"{method}: {summary(np.array([(row[place].kept, row[place].used or 0.0) for row in found]))}")


def tuning(sets: Sequence[WearSet]) -> None:
    """Each set is scored with the constants that do best on all the others."""
    for trial, grid in (("alone", TUNED_ALONE), ("sisters", TUNED_SISTERS)):
        runs = []
        for values in itertools.product(*grid.values()):
            with ExitStack() as patches:
                for name, value in zip(grid, values, strict=True):
                    patches.enter_context(patch(f"rbm_engine.methods.{name}", value))
                runs.append(scored(sets, trial))
        held_out = [max(runs, key=lambda run: _merit(np.delete(run, left, axis=0)))[left] for left in range(len(sets))]
        print(f"{trial}, each set left out of the tuning: {summary(np.array(held_out))}")


def _merit(scores: np.ndarray) -> tuple[float, float]:
    """The most life used, among constants that keep 0.91 on average and 0.75 on the worst set."""
    kept, used = scores.T
    return min(kept.mean() - 0.91, kept.min() - 0.75, 0.0), float(used.mean())


PARTS: dict[str, Callable[[Sequence[WearSet]], None]] = {
    part.__name__: part for part in (trials, gamma, limits, methods, tuning)
}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= PARTS.keys():
        sys.exit(__doc__)
    wear_sets = read_sets(Path(sys.argv[1]))
    for name in sys.argv[2:] or PARTS:
        print(f"\n## {name}", flush=True)
        PARTS[name](wear_sets)
