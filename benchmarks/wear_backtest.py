"""The default dates on public wear sets: python -m benchmarks.wear_backtest SETS.csv ... [PART ...]

The parts are `trials`, `curve`, `gamma`, `limits`, `methods` and `tuning`; all by default. wear_sets.py describes the
files. Sets that fail with little sign count in the mean of `kept`, and in no other summary.
"""

import itertools
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import numpy as np

from benchmarks.wear_sets import TRIALS, WearSet, read_sets
from rbm_engine.methods.forecast.priors import KINDS
from rbm_engine.methods.wear.backtest import METHODS, backtest

# These go from quiet to failed within one round, so no reading can time their repair.
SUDDEN = ("pronostia", "ims_", "backblaze", "ltpp_cracking")
# The priors that move the scores most. The others, and the form of the model, stay as they are.
TUNED = {"fault_scale": (3, 4.5, 7), "sharpness": ([0.5, 2, 8, 32], [1, 3, 9, 27], [2, 5, 12, 30]), "pace": (0.1, 0.2)}


def gradual(sets: Sequence[WearSet]) -> list[bool]:
    return [not one.name.startswith(SUDDEN) for one in sets]


def summary(sets: Sequence[WearSet], scores: np.ndarray) -> str:
    """A set that keeps under 0.7 earns nothing for the life that it used."""
    kept, used = scores[gradual(sets)].T
    return f"kept {scores[:, 0].mean():.3f}, least {kept.min():.2f}, used {np.where(kept >= 0.7, used, 0).mean():.3f}"


def scored(sets: Sequence[WearSet], trial: str, method: str = "auto", gamma: float = 0.9) -> np.ndarray:
    return np.array([one.kept_and_used(TRIALS[trial], method, gamma) for one in sets])


def on_rounds(sets: Sequence[WearSet], method: str = "auto") -> tuple[np.ndarray, str]:
    scores = np.array([one.failed_and_served(method) for one in sets])
    failed, served = scores[gradual(sets)].mean(axis=0)
    return scores, f"failed {failed:.3f}, served {served:.3f}"


def trials(sets: Sequence[WearSet]) -> None:
    columns = {trial: scored(sets, trial) for trial in TRIALS}
    rounds, of_rounds = on_rounds(sets)
    print(f"| Set | {' | '.join(columns)} | rounds |")
    for row, one in enumerate(sets):
        cells = [f"{scores[row, 0]:.2f} / {scores[row, 1]:.2f}" for scores in (*columns.values(), rounds)]
        print(f"| {one.name} | {' | '.join(cells)} |")
    print(*(f"{trial}: {summary(sets, scores)}" for trial, scores in columns.items()), f"rounds: {of_rounds}", sep="\n")
    print(f"planning dn, alone: {summary(sets, scored(sets, 'alone', 'dn'))}; rounds: {on_rounds(sets, 'dn')[1]}")


def curve(sets: Sequence[WearSet]) -> None:
    """Whether the curve's chances come true, and how often the repair date is outlasted, alone at γ = 95 %."""
    shares = []
    for one in sets:
        found = list(one.deadlines(TRIALS["alone"], "auto", 0.95))
        chances = np.array([deadline.curve.at(left) if deadline.curve else 0.0 for deadline, left in found])
        outlasted = [deadline.repair <= left for deadline, left in found if deadline.repair is not None]
        shares.append([*(np.mean(chances < level) for level in (0.05, 0.2, 0.5)), np.mean(outlasted)])
    print(
        "ended by 5, 20 and 50 %: {:.2f}, {:.2f}, {:.2f}; repair date outlasted: {:.2f}".format(
            *np.mean(shares, axis=0)
        )
    )


def gamma(sets: Sequence[WearSet]) -> None:
    for level, trial in itertools.product((0.8, 0.95, 0.99), ("alone", "sisters")):
        print(f"γ = {level:.0%}, {trial}: {summary(sets, scored(sets, trial, gamma=level))}")


def limits(sets: Sequence[WearSet]) -> None:
    """Each limit is moved a fifth of the way toward the set's typical start."""
    starts = [float(np.median([value[0] for _, value in one.paths])) for one in sets]
    moved = [replace(one, limit=one.limit + (start - one.limit) / 5) for one, start in zip(sets, starts, strict=True)]
    print(
        *(f"{trial}: {summary(moved, scored(moved, trial))}" for trial in TRIALS),
        f"rounds: {on_rounds(moved)[1]}",
        sep="\n",
    )


def methods(sets: Sequence[WearSet]) -> None:
    """Every planning method, as `rbm backtest` scores it."""
    found = [backtest(one.paths, one.limit, 0.9, sign=one.sign).methods for one in sets]
    for place, method in enumerate(METHODS):
        print(f"{method}: {summary(sets, np.array([(row[place].kept, row[place].used or 0.0) for row in found]))}")


def tuning(sets: Sequence[WearSet]) -> None:
    """Each set is scored with the constants that do best on all the others."""
    runs = []
    for values in itertools.product(*TUNED.values()):
        with patch.dict(KINDS, general=replace(KINDS["general"], **dict(zip(TUNED, values, strict=True)))):
            runs.append(scored(sets, "alone"))
    held_out = [max(runs, key=lambda run: _merit(np.delete(run, left, axis=0)))[left] for left in range(len(sets))]
    print(f"alone, with {len(TUNED)} priors chosen without each set: {summary(sets, np.array(held_out))}")


def _merit(scores: np.ndarray) -> tuple[float, float]:
    """The most life used, among priors that keep 0.89 on average."""
    kept, used = scores.T
    return min(kept.mean() - 0.89, 0.0), float(used.mean())


PARTS: dict[str, Callable[[Sequence[WearSet]], None]] = {
    part.__name__: part for part in (trials, curve, gamma, limits, methods, tuning)
}

if __name__ == "__main__":
    lists = [Path(word) for word in sys.argv[1:] if word not in PARTS]
    if not lists or not all(path.is_file() for path in lists):
        sys.exit(__doc__)
    wear_sets = [one for path in lists for one in read_sets(path)]
    for name in [word for word in sys.argv[1:] if word in PARTS] or PARTS:
        print(f"\n## {name}", flush=True)
        PARTS[name](wear_sets)
