"""Repair by condition: from a YAML spec to a γ-percent life, a due date and a report.

The names below are the public API. Each is imported on first use, so that `rbm check` does not wait for scipy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from rbm_engine.errors import InputError, RbmError
from rbm_engine.version import __version__

if TYPE_CHECKING:
    from rbm_engine.assessment import assess
    from rbm_engine.laws import fit_law
    from rbm_engine.plant.batch import assess_many
    from rbm_engine.plant.output import write_plan
    from rbm_engine.plant.plan import make_plan
    from rbm_engine.publish import write_report
    from rbm_engine.result import Result
    from rbm_engine.review.diff import diff
    from rbm_engine.review.verify import verify
    from rbm_engine.spec import load_items, load_spec

__all__ = [
    "InputError",
    "RbmError",
    "Result",
    "__version__",
    "assess",
    "assess_many",
    "diff",
    "fit_law",
    "load_items",
    "load_spec",
    "make_plan",
    "verify",
    "write_plan",
    "write_report",
]

_HOMES = {
    "Result": "result",
    "assess": "assessment",
    "assess_many": "plant.batch",
    "diff": "review.diff",
    "fit_law": "laws",
    "load_items": "spec",
    "load_spec": "spec",
    "make_plan": "plant.plan",
    "verify": "review.verify",
    "write_plan": "plant.output",
    "write_report": "publish",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
