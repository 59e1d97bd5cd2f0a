"""How much a prior sample from similar units may count."""

import numpy as np
from scipy.special import expit

from rbm_engine.methods.nonparametric.grid import TINY, Binned

_PERIODS = 4
_SPREAD = 0.5
# The prior adds at most this many failures for each of the node's own, so that it cannot drown them.
_MOST_PER_FAILURE = 2
_NEGLIGIBLE = 0.01


def prior_weight(own: Binned, prior: Binned) -> float:
    """The weight of one prior life, where one of the node's own counts as 1.

    It is the posterior probability, from even odds, that both samples have one law. Under the alternative their log
    hazard ratio is normal with standard deviation τ, either once for all ages or afresh in each of four periods. A
    log-rank score U with variance V then has the Bayes factor exp(τ²U²/(2 + 2τ²V))/√(1 + τ²V).

    A few own failures cannot expose a wrong prior, so it never counts for more than twice their number.
    """
    if not prior.stop.any():
        return 0.0
    ours, theirs = own.sample(), prior.sample()
    failed, prior_failed = ours.failures(), theirs.failures()
    at_risk, prior_at_risk = ours.at_risk(failed)[0], theirs.at_risk(prior_failed)[0]
    pooled = (failed + prior_failed)[0]
    share = at_risk / np.maximum(at_risk + prior_at_risk, TINY)
    score, variance = failed[0] - pooled * share, pooled * share * (1 - share)
    if variance.sum() < _NEGLIGIBLE:
        return 0.0
    period = np.minimum(_PERIODS * (np.cumsum(variance) - variance / 2) / variance.sum(), _PERIODS - 1).astype(int)
    u = np.append(score.sum(), np.bincount(period, score))
    inflation = 1 + _SPREAD**2 * np.append(variance.sum(), np.bincount(period, variance))
    log_factor = ((_SPREAD * u) ** 2 / inflation - np.log(inflation)) / 2
    same = float(expit(np.log(2) - np.logaddexp(log_factor[0], log_factor[1:].sum())))
    return 0.0 if same < _NEGLIGIBLE else same * min(1.0, float(_MOST_PER_FAILURE * failed.sum() / prior_failed.sum()))
