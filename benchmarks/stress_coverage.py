"""How often a life that was carried to another stress lies below the true γ-life, on seeded synthetic lives.

    python benchmarks/stress_coverage.py [--replicates N]

Lives follow the power model with an exponent of 3 at the stresses 2, 3 and 4, and are carried to 1. Each cell is the
coverage in percent at γ = q = 95 %, then the median of planning life over true γ-life.
"""

import argparse
import json

import numpy as np
from scipy import stats

from rbm_engine.assessment import outline
from rbm_engine.spec import MemoryStore, load_from

LAWS = {"weibull": stats.weibull_min(2.0), "lognormal": stats.lognorm(0.6)}
UNITS_PER_STRESS = (2, 4, 10)


def planning_life(law, units, random):
    stress = np.repeat([2.0, 3.0, 4.0], units)
    lives = LAWS[law].rvs(stress.size, random_state=random) / stress**3
    records = [{"stress": s, "time": life, "status": "failure"} for s, life in zip(stress, lives, strict=True)]
    node = {"id": "n", "failures": {"records": records}, "conditions": {"model": "power", "at": 1}}
    spec = {"equipment": {"id": "E"}, "as_of": "2026-01-01", "time_unit": "years", "age": 0, "nodes": [node]}
    store = MemoryStore({"spec.yaml": json.dumps(spec | {"assumptions": {"law": law}}).encode()})
    return outline(load_from(store, "spec.yaml")).time_to_maintenance


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicates", type=int, default=100)
    replicates, random = parser.parse_args().replicates, np.random.default_rng(0)
    print("| Law |", " | ".join(f"{3 * units} failures" for units in UNITS_PER_STRESS), "|")
    for law, true in LAWS.items():
        shares = [
            np.array([planning_life(law, units, random) for _ in range(replicates)]) / true.isf(0.95)
            for units in UNITS_PER_STRESS
        ]
        print(f"| {law} |", " | ".join(f"{100 * np.mean(one <= 1):.0f}, {np.median(one):.2f}" for one in shares), "|")


if __name__ == "__main__":
    main()
