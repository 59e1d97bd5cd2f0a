"""How often the one-sided 90 % bands hold on synthetic data: python benchmarks/nonparametric_coverage.py [SAMPLES]

SAMPLES applies to the smooth estimates. The product-limit bound and the failure flow take ten times as many.
"""

import sys

import numpy as np
from nonparametric_samples import LAWS, METHODS, by_interval, draw, entering_late, exact, on_the_right, table

from rbm_engine.methods.flow import failure_flow
from rbm_engine.methods.nonparametric import estimate_density, product_limit

SAMPLES = int(sys.argv[1]) if len(sys.argv) > 1 else 100
GAMMA = Q = 0.9
CASES = {
    "exact": lambda law, size, random: exact(draw(law, size, random)),
    "60 % in intervals": lambda law, size, random: by_interval(law, draw(law, size, random), 0.6, random),
    "60 % suspended": lambda law, size, random: on_the_right(law, draw(law, size, random), 0.6, random),
    "half enter late": lambda law, size, random: entering_late(law, size, 0.5, random),
}


def generators(count):
    return (np.random.default_rng([2027, index]) for index in range(count))


def held_and_used(bounds, law):
    life = law.isf(GAMMA)
    return f"{100 * np.mean(np.array(bounds) <= life):.0f} / {np.median(bounds) / life:.2f}"


def both_sides(held):
    """`held` has the axes sample, side and age."""
    return "{:.0f} / {:.0f}".format(*100 * np.mean(held, axis=(0, 2)))


def product_limit_rows():
    for name, law in LAWS.items():
        ages = law.ppf([0.1, 0.25, 0.5, 0.75])
        for case, make in CASES.items():
            cells, held = [], []
            for size in (10, 30, 100, 1000):
                curves = [product_limit(make(law, size, random), GAMMA, Q) for random in generators(10 * SAMPLES)]
                cells.append(held_and_used([curve.gamma_life_lower for curve in curves], law))
                for curve in curves if size == 100 else ():
                    step, truth = np.searchsorted(curve.time, ages, side="right") - 1, law.sf(ages)
                    beyond = ages > curve.time[-1]
                    held.append([(curve.survival_low[step] <= truth) | beyond, curve.survival_high[step] >= truth])
            yield name, case, *cells, both_sides(held)


def smooth_rows():
    for method in METHODS:
        for name, law in LAWS.items():
            ages = law.ppf([0.1, 0.25, 0.5])
            truths = {"density": law.pdf(ages), "survival": law.sf(ages), "hazard": law.pdf(ages) / law.sf(ages)}
            for case in list(CASES)[:3]:
                held, bounds = {curve: [] for curve in truths}, []
                for index, random in enumerate(generators(SAMPLES)):
                    found = estimate_density(method, CASES[case](law, 100, random), GAMMA, Q, seed=index)
                    bounds.append(found.gamma_life_lower)
                    for curve, truth in truths.items():
                        # A hazard band that has stopped is NaN here, and counts as a miss.
                        bands = (np.array(getattr(found, f"{curve}_{side}"), float) for side in ("low", "high"))
                        low, high = (np.interp(ages, found.time, band) for band in bands)
                        held[curve].append([low <= truth, high >= truth])
                yield method, name, case, *map(both_sides, held.values()), held_and_used(bounds, law)


def flow_rows():
    """20 units with M(t) = 3 t^shape, watched to an age between 0.7 and 1. Half start at an age below 0.5."""
    ages = np.array([0.2, 0.4, 0.6, 0.8])
    for shape, spread in ((1, 0), (2, 0), (1, 0.7), (2, 0.7)):
        held, ageing = {"mcf": [], "kernel": [], "projection": []}, []
        for random in generators(10 * SAMPLES):
            start, end = random.uniform(0, 0.5, 20) * (np.arange(20) % 2), random.uniform(0.7, 1, 20)
            own = random.gamma(spread**-2, spread**2, 20) if spread else np.ones(20)
            counts = random.poisson(3 * own * (end**shape - start**shape))
            windows = zip(start**shape, end**shape, counts, strict=True)
            flow = failure_flow(start, end, [random.uniform(*window) ** (1 / shape) for window in windows], Q)
            step = np.searchsorted(flow.mcf.time, ages, side="right") - 1
            held["mcf"].append([flow.mcf.low[step] <= 3 * ages**shape, flow.mcf.high[step] >= 3 * ages**shape])
            for method in ("kernel", "projection"):
                rate, truth = getattr(flow, method), 3 * shape * ages ** (shape - 1)
                low, high = (np.interp(ages, rate.time, band) for band in (rate.rate_low, rate.rate_high))
                held[method].append([low <= truth, high >= truth])
            ageing.append(flow.ageing)
        yield shape, spread, *map(both_sides, held.values()), f"{100 * np.mean(ageing):.1f}"


def main():
    sizes = ["10 lives", "30", "100", "1,000"]
    table("Product limit", ["Law", "Records", *sizes, "Survival bands, 100 lives"], product_limit_rows())
    curves = ["Density", "Survival", "Hazard", "γ-life bound"]
    table("Smooth estimates", ["Estimate", "Law", "Records", *curves], smooth_rows())
    header = ["Shape", "CV of the units' rates", "Mean cumulative function", "Kernel", "Projection", "Ageing found, %"]
    table("Failure flow", header, flow_rows())


if __name__ == "__main__":
    main()
