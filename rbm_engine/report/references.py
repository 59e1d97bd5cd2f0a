"""Which symbols and sources a report needs to explain."""

from rbm_engine.result import Result

_SYMBOLS = {
    "always": (
        "opts",
        "maintenance",
        "gamma",
        "gamma_life",
        "mu",
        "nu",
        "q",
        "xi",
        "time_left",
        "d_min",
        "dn",
        "normal",
    ),
    "trend": ("x", "rate", "wear", "quantile", "trend_life"),
    "forecast": ("outlook", "horizon"),
    "failures": ("failures", "survival", "lower", "aic", "dm"),
    "bayes": ("factor", "bessel"),
    "experts": ("range", "sigma"),
    "fleet": ("alpha", "critical_rate"),
    "groups": ("group",),
}
_SOURCES = {"always": "komarov", "trend": "farhadzade", "groups": "anipko", "thesis": "thesis", "rate": "nureg"}


def _topics(result: Result) -> set[str]:
    topics = {"always"}
    for node in result.nodes:
        present = {
            "trend": node.parameters,
            "forecast": any(item.forecast and item.assumptions.planning != "dn" for item in node.parameters),
            "failures": node.statistical,
            "bayes": node.bayes,
            "experts": node.experts,
            "fleet": node.fiducial,
            "groups": node.groups,
            "rate": node.rate and node.rate.prior,
            "thesis": node.flow
            or node.spares
            or node.availability
            or (node.nonparametric and node.nonparametric.smooth),
        }
        topics |= {topic for topic, found in present.items() if found}
    return topics


def symbols_used(result: Result) -> list[str]:
    topics = _topics(result)
    return [symbol for topic, symbols in _SYMBOLS.items() if topic in topics for symbol in symbols]


def sources_used(result: Result) -> list[str]:
    topics = _topics(result)
    return [source for topic, source in _SOURCES.items() if topic in topics]
