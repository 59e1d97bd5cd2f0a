"""fit_law against SurPyval, lifelines, reliability and scipy, on seeded synthetic lives.

    pip install -e '.[benchmark]'
    python benchmarks/fit_speed.py

Times are the best CPU time of several calls, from the arrays to the parameters. A peer counts only if its parameters
agree with ours.
"""

import math
import time
import warnings

import lifelines
import numpy as np
import surpyval
from reliability.Fitters import Fit_Weibull_2P
from scipy import stats

from rbm_engine.laws import fit_law

AGREEMENT = 2e-3
PEERS = ("SurPyval", "lifelines", "reliability", "scipy")


def suspended(n):
    """Weibull lives, with a rival Weibull time that stops 30 % of them."""
    random = np.random.default_rng(n)
    life, stop = 1000 * random.weibull(1.5, n), 1000 * (7 / 3) ** (1 / 1.5) * random.weibull(1.5, n)
    return np.minimum(life, stop), np.where(life <= stop, life, np.inf)


def inspected(law, n):
    """Each life lies in an interval of its own, so that no fitter gains by joining equal rows."""
    random = np.random.default_rng(n)
    life = 1000 * (random.weibull(1.5, n) if law == "weibull" else random.wald(1, 1 / 0.75**2, n))
    return life * random.uniform(0.7, 1, n), life * random.uniform(1, 1.3, n)


def suspended_peers(start, end):
    failed = np.isfinite(end)

    def with_surpyval():
        return surpyval.Weibull.fit(x=start, c=(~failed).astype(int)).params[::-1]

    def with_lifelines():
        fit = lifelines.WeibullFitter().fit(start, failed)
        return fit.rho_, fit.lambda_

    def with_reliability():
        quiet = {"show_probability_plot": False, "print_results": False}
        fit = Fit_Weibull_2P(failures=start[failed], right_censored=start[~failed], **quiet)
        return fit.beta, fit.alpha

    def with_scipy():
        return stats.weibull_min.fit(stats.CensoredData.right_censored(start, ~failed), floc=0)[::2]

    return dict(zip(PEERS, (with_surpyval, with_lifelines, with_reliability, with_scipy), strict=True))


def weibull_interval_peers(start, end):
    def with_lifelines():
        fit = lifelines.WeibullFitter().fit_interval_censoring(start, end)
        return fit.rho_, fit.lambda_

    return {
        "SurPyval": lambda: surpyval.Weibull.fit(xl=start, xr=end).params[::-1],
        "lifelines": with_lifelines,
        "scipy": lambda: stats.weibull_min.fit(stats.CensoredData.interval_censored(start, end), floc=0)[::2],
    }


def dn_interval_peers(start, end):
    def with_surpyval():
        mean, shape = surpyval.InverseGaussian.fit(xl=start, xr=end).params
        return mean, math.sqrt(mean / shape)

    def with_scipy():
        nu_squared, _, scale = stats.invgauss.fit(stats.CensoredData.interval_censored(start, end), floc=0)
        return nu_squared * scale, math.sqrt(nu_squared)

    return {"SurPyval": with_surpyval, "scipy": with_scipy}


def best_time(call):
    """The least CPU time in 2 s of calls, two at least, and the last result."""
    times = []
    while len(times) < 2 or sum(times) < 2:
        begun = time.process_time()
        result = call()
        times.append(time.process_time() - begun)
    return min(times), result


def compare(title, law, records, make_peers, target):
    ours, fit = best_time(lambda: fit_law(law, *records))
    cells, times = dict.fromkeys(PEERS, "cannot"), {}
    for name, call in make_peers(*records).items():
        seconds, parameters = best_time(call)
        cells[name] = f"{1000 * seconds:,.1f}"
        if np.allclose(parameters, list(fit.parameters.values()), rtol=AGREEMENT):
            times[name] = seconds
        else:
            cells[name] += " (other answer)"
    ratio = min(times.values()) / ours
    verdict = f"{target}, {'met' if ratio >= target else 'missed'}"
    print(f"| {title} | {1000 * ours:,.2f} | {' | '.join(cells.values())} | {ratio:.1f} | {verdict} |", flush=True)


def main():
    warnings.simplefilter("ignore")
    print(f"| Records | `fit_law`, ms | {' | '.join(PEERS)} | Times faster than the best | Target |")
    print("|---|--:|--:|--:|--:|--:|--:|---|")
    for n in (100, 10_000, 1_000_000):
        compare(f"Weibull, 30 % suspended, n = {n:,}", "weibull", suspended(n), suspended_peers, 10)
    compare("Weibull, intervals, n = 10,000", "weibull", inspected("weibull", 10_000), weibull_interval_peers, 5)
    compare("DN, intervals, n = 10,000", "dn", inspected("dn", 10_000), dn_interval_peers, 5)


if __name__ == "__main__":
    main()
