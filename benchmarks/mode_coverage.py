"""How often the planning life of a part with several failure modes lies below its true γ-life, on synthetic lives.

    python benchmarks/mode_coverage.py [REPLICATES]

Each cell is the coverage in percent, then the median of planning life over true γ-life, at γ = q = 95 %.
"""

import sys

import numpy as np

from rbm_engine.laws import Lifetimes, Weibull
from rbm_engine.laws.derived import Competing
from rbm_engine.methods.failures.fitted_law import FittedLaw
from rbm_engine.methods.failures.modes import CompetingModes, split_by_mode

CASES = {
    "Random and wear, shapes 1 and 4": (Weibull(1, 3), Weibull(4, 1)),
    "Four like modes, shape 2": (Weibull(2, 1),) * 4,
}
SIZES = (20, 60, 200)


def ratio(laws, size, random):
    each = np.array([law.scale * random.weibull(law.shape, size) for law in laws])
    parts = split_by_mode(Lifetimes(each.min(axis=0), each.min(axis=0)), each.argmin(axis=0).astype(str))
    fits = [FittedLaw("weibull", lives.merged(), 0.95, 0.95, 0.75, nu_declared=False) for lives, _ in parts.values()]
    return CompetingModes(fits, 0.95, 0.95).life_left_lower(0.0) / Competing(laws).gamma_life(0.95)


def main():
    replicates, random = int(sys.argv[1]) if len(sys.argv) > 1 else 100, np.random.default_rng(0)
    print("| Weibull modes | Lives = " + " | ".join(map(str, SIZES)) + " |\n|---|" + "--:|" * len(SIZES))
    for name, laws in CASES.items():
        rows = [np.array([ratio(laws, size, random) for _ in range(replicates)]) for size in SIZES]
        print(
            f"| {name} | " + " | ".join(f"{100 * np.mean(row <= 1):.0f} / {np.median(row):.2f}" for row in rows) + " |"
        )


if __name__ == "__main__":
    main()
