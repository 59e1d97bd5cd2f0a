"""Life laws, and their fit to records of failures."""

from rbm_engine.law_names import FITTED_LAWS
from rbm_engine.laws.base import Law
from rbm_engine.laws.catalogue import make_law
from rbm_engine.laws.dm import DM
from rbm_engine.laws.dn import DN, dn_quantile
from rbm_engine.laws.exponential import Exponential
from rbm_engine.laws.fitting import Fit, fit_law
from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.lognormal import Lognormal
from rbm_engine.laws.normal import Normal
from rbm_engine.laws.weibull import Weibull

__all__ = [
    "DM",
    "DN",
    "FITTED_LAWS",
    "Exponential",
    "Fit",
    "Law",
    "Lifetimes",
    "Lognormal",
    "Normal",
    "Weibull",
    "dn_quantile",
    "fit_law",
    "make_law",
]
