"""Which symbols and sources a report needs to explain."""

import re

from rbm_engine.result import Result

# Each symbol's key in the glossary, and the markup by which a page is seen to use it.
SYMBOLS = {
    "opts": "ОПТС|ВПТС",
    "maintenance": "ТО[иі]Р",
    "gamma": "γ",
    "gamma_life": "<i>T</i><sub>γ</sub>",
    "mu": "μ",
    "nu": "ν",
    "q": r"<i>q</i>|\bq\b",
    "xi": "ξ",
    "time_left": "τ",
    "dn": r"\bDN\b",
    "dm": r"\bDM\b",
    "normal": "Φ|<i>u</i><sub>",
    "x": "<i>x</i>₀",
    "rate": "<i>a</i> =",
    "wear": "<i>w</i>",
    "quantile": "<i>X</i>",
    "trend_life": "<i>T</i><sub>(?:line|лин|лін)",
    "failures": "<i>d</i>",
    "survival": r"<i>R</i>\(",
    "lower": "<sub>γ,<i>q</i>",
    "aic": r"\bAIC\b|ln <i>L</i>",
    "factor": "<i>k</i> =",
    "bessel": "<i>K</i><sub>",
    "range": "<i>T</i>₁",
    "sigma": "<i>σ</i>",
    "alpha": "α",
    "critical_rate": "<i>v</i>",
    "group": "Σ<i>T</i>",
}
_DRAWING = re.compile(r"<path [^>]*>")


def symbols_in(markup: str) -> list[str]:
    text = _DRAWING.sub("", markup)
    return [key for key, pattern in SYMBOLS.items() if re.search(pattern, text)]


def sources_used(result: Result) -> list[str]:
    used = {"komarov"}
    for node in result.nodes:
        present = {
            "farhadzade": node.parameters,
            "anipko": node.groups,
            "thesis": node.flow
            or node.spares
            or node.availability
            or (node.nonparametric and node.nonparametric.smooth),
            "nureg": node.rate and node.rate.prior,
            "api570": any(item.corrosion for item in node.parameters),
        }
        used |= {source for source, found in present.items() if found}
    return [source for source in ("komarov", "farhadzade", "anipko", "thesis", "nureg", "api570") if source in used]
