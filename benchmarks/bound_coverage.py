"""How often category a's lower bound lies below the true γ-life, on seeded synthetic lives.

    python benchmarks/bound_coverage.py [--replicates N] [--laws dn weibull]

Prints the tables of the docs, then the constant of rbm_engine/methods/coverage.py.
"""

import argparse
import math

import numpy as np
from scipy import stats

from rbm_engine.laws import FITTED_LAWS, Lifetimes
from rbm_engine.laws.bounds import Profile, exponential_bound, profile_bound
from rbm_engine.laws.fitting import maximise
from rbm_engine.laws.weibull import weibull_shape

GAMMA = 0.90
NU = 0.75
FAILURES = (1, 2, 3, 5, 10, 20, 50, 200)
LEVELS = (0.80, 0.90, 0.95, 0.99)
UNITS_PER_FAILURE = 5
TRUTH = {
    "exponential": stats.expon(),
    "weibull": stats.weibull_min(weibull_shape(NU)),
    "lognormal": stats.lognorm(math.sqrt(math.log1p(NU**2))),
    "dn": stats.invgauss(NU**2, scale=NU**-2),
    "dm": stats.fatiguelife(NU),
}
SCORES = stats.norm.ppf(LEVELS)


def censored_fleet(lives, starts, failures):
    """Units that entered service at different dates, reviewed on the day of the d-th failure."""
    review = np.sort(starts + lives)[failures - 1]
    failed = starts + lives <= review
    time = np.where(failed, lives, review - starts)
    return Lifetimes(time[time > 0], np.where(failed, time, np.inf)[time > 0])


def covers(law, lives, true_life, cross_check):
    """For each q, whether the bound is at most the true life."""
    if law == "exponential":
        return [exponential_bound(lives.failures, lives.exposure, GAMMA, q) <= true_life for q in LEVELS]
    # The bound is below the truth just when the estimate is, or the profile at the truth is within u_q²/2 of
    # its top. One point of the profile then settles every q.
    peak = maximise(law, lives, NU)
    with np.errstate(all="ignore"):
        profile = Profile(law, lives, peak, GAMMA)
        truth = math.log(true_life) - profile.likelihood.log_unit
        covered = profile.deviation(truth) <= SCORES
    if cross_check:
        assert list(covered) == [profile_bound(law, lives, peak, GAMMA, q) <= true_life for q in LEVELS]
    return covered


def measure(law, failures, censored, replicates):
    random = np.random.default_rng([FITTED_LAWS.index(law), failures, censored])
    truth = TRUTH[law]
    true_life, mean = truth.isf(GAMMA), truth.mean()
    hits = np.zeros(len(LEVELS))
    samples = truth.rvs((replicates, failures * (UNITS_PER_FAILURE if censored else 1)), random_state=random)
    for index, times in enumerate(samples):
        lives = Lifetimes(times, times)
        if censored:
            lives = censored_fleet(times, random.uniform(0, mean / 2, times.size), failures)
        hits += covers(law, lives, true_life, cross_check=index < 20)
    return hits / replicates


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replicates", type=int, default=4000)
    parser.add_argument("--laws", nargs="+", choices=FITTED_LAWS, default=FITTED_LAWS)
    options = parser.parse_args()
    cells = {
        (law, censored): np.round(1000 * np.array([measure(law, d, censored, options.replicates) for d in FAILURES]).T)
        for law in options.laws
        for censored in (False, True)
    }
    for q in (0.90, 0.95):
        error = 100 * math.sqrt(q * (1 - q) / options.replicates)
        print(f"q = {q:.2f}, standard error {error:.1f} points. Bold is more than 2 points under q.\n")
        print("| Law | Sample | d = " + " | ".join(map(str, FAILURES)) + " |\n|---|---|" + "--:|" * len(FAILURES))
        for (law, censored), table in cells.items():
            row = [f"**{x / 10}**" if x < round(1000 * q) - 20 else f"{x / 10}" for x in table[LEVELS.index(q)]]
            print(f"| {law} | {'censored' if censored else 'complete'} | {' | '.join(row)} |")
        print()
    print("```python\n_PER_MILLE = {")
    for (law, censored), table in cells.items():
        if law != "exponential":
            rows = "".join(f"        {tuple(map(int, row))},\n" for row in table)
            print(f'    ("{law}", {censored}): (\n{rows}    ),')
    print("}\n```")


if __name__ == "__main__":
    main()
