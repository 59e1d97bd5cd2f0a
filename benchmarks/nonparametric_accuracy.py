"""L1 error of the density estimates on synthetic lives: python benchmarks/nonparametric_accuracy.py [SAMPLES]

The error is ∫|estimate − density| from 0 to the last observation of the whole sample of 100. An estimate counts as
0 after its own last observation. A fall compares mean errors over the same samples, ± one standard error.
"""

import sys

import numpy as np
from nonparametric_samples import LAWS, METHODS, by_interval, draw, exact, on_the_right, table
from scipy import stats

from rbm_engine.methods.nonparametric import estimate_density

SAMPLES = int(sys.argv[1]) if len(sys.argv) > 1 else 100
BASES = ("cosine", "fourier", "legendre", "hermite", "laguerre", "haar")
SHARES = (0.4, 0.6, 0.8)


def samples(law, make):
    """Pairs of 100 true lives and what `make` turns them into. Every cell of one law starts from the same lives."""
    for index in range(SAMPLES):
        random = np.random.default_rng([2026, index])
        times = draw(law, 100, random)
        yield times, make(times, random)


def error(method, law, lives, whole, **options):
    time = np.linspace(0, np.where(whole.time_to < np.inf, whole.time_to, whole.time_from).max(), 1001)
    estimate = estimate_density(method, lives, 0.9, 0.9, resamples=0, seed=0, **options)
    density = 0 if estimate is None else np.interp(time, estimate.time, estimate.density, right=0)
    return np.trapezoid(np.abs(density - law.pdf(time)), time)


def exact_part(lives):
    return exact(lives.time_from[lives.time_from == lives.time_to])


def fall(before, after):
    ratio = np.mean(after) / np.mean(before)
    spread = np.std(np.array(after) - ratio * np.array(before), ddof=1) / np.mean(before) / np.sqrt(len(before))
    return 100 * (1 - ratio), 100 * spread


def shown_fall(before, after):
    return "{:.1f} ± {:.1f}".format(*fall(before, after))


def plain_kernel_rows():
    """120 gamma(4) lives, 60 % of them known by interval, against scipy's kernel estimate of the exact ones alone."""
    law, errors, plain = stats.gamma(4), {method: [] for method in METHODS}, []
    for index in range(2 * SAMPLES):
        random = np.random.default_rng([2026, index])
        lives = by_interval(law, draw(law, 120, random), 0.6, random)
        time = np.linspace(0, lives.time_to.max(), 1001)
        plain.append(np.trapezoid(np.abs(stats.gaussian_kde(exact_part(lives).time_from)(time) - law.pdf(time)), time))
        for method in METHODS:
            errors[method].append(error(method, law, lives, lives))
    return [(method, f"{np.mean(found):.3f}", shown_fall(plain, found)) for method, found in errors.items()]


def censoring_rows(censor, uncensored):
    for method in METHODS:
        for name, law in LAWS.items():
            for share in SHARES:
                alone, together = [], []
                for _, lives in samples(law, lambda t, r, law=law, share=share: censor(law, t, share, r)):
                    alone.append(error(method, law, exact_part(lives), lives))
                    together.append(error(method, law, lives, lives))
                ceiling = [f"{fall(alone, uncensored[method, name])[0]:.1f}"] if uncensored else []
                errors = f"{np.mean(alone):.3f}", f"{np.mean(together):.3f}"
                yield method, name, f"{100 * share:.0f}", *errors, shown_fall(alone, together), *ceiling


def rule_rows():
    cases = [lambda law, t, r, s=spacing: by_interval(law, t, 0.8, r, s) for spacing in (0.25, 1, 2)]
    cases += [lambda law, t, r, s=share: on_the_right(law, t, s, r) for share in (0.4, 0.8)]
    for method in METHODS[:2]:
        for name, law in LAWS.items():
            cells = []
            for case in cases:
                drawn = [lives for _, lives in samples(law, lambda t, r, law=law, case=case: case(law, t, r))]
                means = [
                    np.mean([error(method, law, lives, lives, censoring=rule) for lives in drawn])
                    for rule in ("self_consistent", "uniform")
                ]
                cells.append("{:.3f} / {:.3f}".format(*means))
            yield method, name, *cells


def basis_rows():
    for method in METHODS[1:]:
        for name, law in LAWS.items():
            drawn = [lives for _, lives in samples(law, lambda t, r, law=law: by_interval(law, t, 0.8, r))]
            cells = []
            for basis in BASES:
                alone = [error(method, law, exact_part(lives), lives, basis=basis) for lives in drawn]
                together = [error(method, law, lives, lives, basis=basis) for lives in drawn]
                cells.append(f"{np.mean(together):.3f} ({fall(alone, together)[0]:.0f})")
            yield method, name, *cells


def prior_rows(uncensored):
    for method in METHODS:
        for name, law in LAWS.items():
            cells = []
            for size, scale in ((100, 1), (200, 1), (100, 2), (200, 2), (200, 1.2)):
                drawn = samples(law, lambda _, r, law=law, size=size, scale=scale: exact(scale * draw(law, size, r)))
                helped = [error(method, law, exact(times), exact(times), prior=prior) for times, prior in drawn]
                cells.append(shown_fall(uncensored[method, name], helped))
            yield method, name, *cells


def main():
    uncensored = {
        (method, name): [error(method, law, lives, lives) for _, lives in samples(law, lambda t, _: exact(t))]
        for method in METHODS
        for name, law in LAWS.items()
    }
    start = ["Estimate", "Law", "Censored, %", "L1, exact lives alone", "L1, all records", "Fall, %"]
    table("Against a plain kernel estimate", ["Estimate", "L1", "Fall, %"], plain_kernel_rows())
    table("Interval censoring", [*start, "Fall with nothing hidden, %"], censoring_rows(by_interval, uncensored))
    table("Right censoring", start, censoring_rows(on_the_right, None))
    cases = ["80 % in intervals of 0.25 sd", "of 1 sd", "of 2 sd", "40 % suspended", "80 % suspended"]
    table("L1 error, self-consistent / uniform", ["Estimate", "Law", *cases], rule_rows())
    table("L1 error by basis with 80 % in intervals (and its fall, %)", ["Estimate", "Law", *BASES], basis_rows())
    priors = ["100 lives", "200", "100 at twice the scale", "200 at twice", "200 at 1.2 times"]
    table("Fall in L1 error with a prior sample, %", ["Estimate", "Law", *priors], prior_rows(uncensored))


if __name__ == "__main__":
    main()
