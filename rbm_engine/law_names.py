"""The one list of the laws that are fitted to failure records. It imports nothing, so a spec is checked without scipy.

Each name is a module of `rbm_engine.laws` that defines `FAMILY`.
"""

FITTED_LAWS = ("exponential", "weibull", "lognormal", "dn", "dm")
