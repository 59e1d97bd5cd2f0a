"""Every planning method on four public sets of wear paths: python benchmarks/wear_backtest.py FOLDER

FOLDER holds the sets as CSV files with the columns unit, time and value.
"""

import csv
import sys
from pathlib import Path

import numpy as np

from rbm_engine.methods.backtest import METHODS, Backtest, Score, backtest

GAMMA = 0.9
LEAST_KEPT, LEAST_USED, LEAST_MEAN_USED, AIM = 0.88, 0.65, 0.80, 0.90
LIMITS = {"gaas_laser": 6.0, "alloy_a": 1.6, "virkler_digitised": 30.0, "device_b_195C": -0.5}
OTHER_LIMITS = {
    "gaas_laser": (5.0, 7.0),
    "alloy_a": (1.3, 1.45),
    "virkler_digitised": (20.0, 25.0),
    "device_b_195C": (-0.65, -0.8),
}


def read_paths(file: Path) -> list[tuple[np.ndarray, np.ndarray]]:
    units: dict[str, list[tuple[float, float]]] = {}
    with file.open(encoding="utf-8", newline="") as lines:
        for row in csv.DictReader(lines):
            units.setdefault(row["unit"], []).append((float(row["time"]), float(row["value"])))
    return [(table[:, 0], table[:, 1]) for table in (np.array(sorted(rows)) for rows in units.values())]


def calibrated(result: Backtest) -> Score:
    return result.methods[METHODS.index("calibrated")]


def in_hindsight(score: Score) -> float:
    """`used` if every prediction were scaled, knowing the outcomes, until exactly γ of them held."""
    return float(np.median(score.ratios) / np.quantile(score.ratios, GAMMA))


def table(results: dict[tuple[str, float], Backtest]) -> None:
    print("\n| Set (limit) | Predictions | " + " | ".join(f"`{method}`" for method in METHODS) + " |")
    print("|---" * (2 + len(METHODS)) + "|")
    for (name, limit), result in results.items():
        cells = " | ".join(f"{score.kept:.2f} / {score.used:.2f}" for score in result.methods)
        print(f"| {name} ({limit:g}) | {result.predictions} | {cells} |")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    paths = {name: read_paths(Path(sys.argv[1]) / f"{name}.csv") for name in LIMITS}
    print(f"kept / used at γ = {GAMMA:.0%}")
    results = {(name, limit): backtest(paths[name], limit, GAMMA) for name, limit in LIMITS.items()}
    table(results)

    scores = [calibrated(result) for result in results.values()]
    mean_used = float(np.mean([score.used for score in scores]))
    print("\n| `calibrated` | Target | Measured | Met |\n|---|---|---|---|")
    for name, target, figure in (
        ("Least kept", LEAST_KEPT, min(score.kept for score in scores)),
        ("Least used", LEAST_USED, min(score.used for score in scores)),
        ("Mean used", LEAST_MEAN_USED, mean_used),
        ("Mean used, long-term aim", AIM, mean_used),
    ):
        print(f"| {name} | {target:.2f} | {figure:.2f} | {'yes' if figure >= target else 'no'} |")
    print(f"\nMean used with each set's margin chosen in hindsight: {np.mean([in_hindsight(s) for s in scores]):.2f}")

    print("\nThe same sets at other limits")
    table({(name, x): backtest(paths[name], x, GAMMA) for name, limits in OTHER_LIMITS.items() for x in limits})


if __name__ == "__main__":
    main()
