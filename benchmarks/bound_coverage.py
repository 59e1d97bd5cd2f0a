"""How often the planning life lies below the true γ-life, and how much of it it uses, on seeded synthetic lives.

    python benchmarks/bound_coverage.py [--replicates N] [--gamma G] [--q Q] [--true-nu NU] [--declare-nu] [--laws dn]

Each cell is the coverage in percent, then the median of planning life over true γ-life. The laws are fitted and
chosen as in an assessment. `default` declares no law, and `default, warned` takes the other bound wherever
`law_matters` prints one. The check against the product-limit curve is left out.
"""

import argparse
import math
from dataclasses import replace

import numpy as np
from scipy import stats

from rbm_engine.laws import FITTED_LAWS, Lifetimes
from rbm_engine.laws.weibull import weibull_shape
from rbm_engine.methods.failures.fitted_law import FittedLaw
from rbm_engine.methods.failures.law_choice import MUCH_EARLIER, LawChoice

ASSUMED_NU = 0.75
INSPECTIONS_PER_MEAN_LIFE = 4


def true_law(name, nu):
    return {
        "exponential": stats.expon(),
        "weibull": stats.weibull_min(weibull_shape(nu)),
        "lognormal": stats.lognorm(math.sqrt(math.log1p(nu**2))),
        "dn": stats.invgauss(nu**2, scale=nu**-2),
        "dm": stats.fatiguelife(nu),
    }[name]


def complete(lives, failures, mean, random):
    return Lifetimes(lives[:failures], lives[:failures])


def suspended(lives, failures, mean, random):
    """Units that entered service evenly over half a mean life, reviewed on the day of the last counted failure."""
    starts = random.uniform(0, mean / 2, lives.size)
    review = np.sort(starts + lives)[failures - 1]
    failed = starts + lives <= review
    time = np.where(failed, lives, review - starts)
    return Lifetimes(time[time > 0], np.where(failed, time, np.inf)[time > 0])


def intervals(lives, failures, mean, random):
    """Every failure is found at the next of evenly spaced inspections."""
    step = mean / INSPECTIONS_PER_MEAN_LIFE
    before = np.floor(lives[:failures] / step)
    return Lifetimes(before * step, (before + 1) * step)


SAMPLES = {"complete": complete, "suspended": suspended, "intervals": intervals}


def ratios(law, sample, failures, options):
    """Planning life over true γ-life: a row for each replicate, and a column for each way to choose the law."""
    random = np.random.default_rng([FITTED_LAWS.index(law), failures, list(SAMPLES).index(sample)])
    truth = true_law(law, options.true_nu)
    nu = options.true_nu if options.declare_nu else ASSUMED_NU
    mean, found = truth.mean(), []
    for times in truth.rvs((options.replicates, failures * options.units_per_failure), random_state=random):
        lives = SAMPLES[sample](times, failures, mean, random).merged()
        terms = options.gamma, options.q, nu
        if options.no_auto:
            found.append([FittedLaw(law, lives, *terms, nu_declared=options.declare_nu).planning_life])
            continue
        default = LawChoice.of(lives, "dn", *terms, nu_declared=options.declare_nu)
        serving = (default.fits[law], replace(default, declared="auto").serving[0], default.serving[0], default.rival)
        own, auto, unwarned, rival = (fit.planning_life for fit in serving)
        found.append([own, auto, unwarned, rival if rival < MUCH_EARLIER * unwarned else unwarned])
    return np.array(found) / truth.isf(options.gamma)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replicates", type=int, default=400)
    parser.add_argument("--gamma", type=float, default=0.95)
    parser.add_argument("--q", type=float, default=0.95)
    parser.add_argument("--true-nu", type=float, default=ASSUMED_NU)
    parser.add_argument("--laws", nargs="+", choices=FITTED_LAWS, default=FITTED_LAWS)
    parser.add_argument("--samples", nargs="+", choices=SAMPLES, default=list(SAMPLES))
    parser.add_argument("--failures", nargs="+", type=int, default=[3, 5, 10, 50])
    parser.add_argument("--units-per-failure", type=int, default=5, help="in a suspended sample")
    parser.add_argument("--declare-nu", action="store_true", help="plan at the true ν, and not at the default")
    parser.add_argument("--no-auto", action="store_true")
    options = parser.parse_args()
    error = 100 * math.sqrt(options.q * (1 - options.q) / options.replicates)
    print(f"γ = {options.gamma}, q = {options.q}, true ν = {options.true_nu}; standard error {error:.1f} points.\n")
    print("| True law | Sample | `law` | d = " + " | ".join(map(str, options.failures)) + " |")
    print("|---|---|---|" + "--:|" * len(options.failures))
    for law in options.laws:
        for sample in options.samples:
            found = np.array([ratios(law, sample, failures, options) for failures in options.failures])
            for name, rows in zip((law, "auto", "default", "default, warned"), found.transpose(2, 0, 1), strict=False):
                cells = [f"{100 * np.mean(row <= 1):.1f} / {np.median(row):.2f}" for row in rows]
                print(f"| {law} | {sample} | {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
