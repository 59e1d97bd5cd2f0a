"""rbm 0.1.0: its defaults and findings, and what has been corrected since."""

from typing import Any

from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.review.earlier.misread_0_1_0 import has_reading_between_jobs, is_new_refusal, was_misread
from rbm_engine.review.earlier.page_0_1_0 import page_one
from rbm_engine.review.earlier.release import Correction, Release
from rbm_engine.review.earlier.rules_0_1_0 import contradictions

_FINDINGS = """
    accelerating age_assumed ageing analogue_not_wearing analogue_without_rate assigned_life_not_met backtest_failed
    better_law beyond_data category_mismatch constant_rate expert_check_failed experts_disagree experts_too_uncertain
    exposure_extends_life failures_conflict failures_excluded few_analogues few_realisations gamma_not_held
    groups_differ identical_rates inspection_as_maintenance insufficient_failures limit_exceeded low_coverage
    no_calendar no_degradation no_estimate no_failures no_rate no_reading_since_maintenance outlying_reading overdue
    poor_restoration readings_skipped scatter_exceeds_nu shape_fixed sisters_stopped_early stale_reading
    start_past_limit start_value_unknown too_few_lives
"""


def _defaults(safety_related: bool) -> dict[str, Any]:
    level, error = (0.95, 0.05) if safety_related else (0.90, 0.10)
    return {
        "gamma": level,
        "q": level,
        "xi": error,
        "nu": 0.75,
        "law": "dn",
        "rate": "least_squares",
        "start_value": "last_restoration",
        "planning": "dn",
        "update": "mean_life",
        "delta": 0.0,
        "alpha": 0.01,
        "grades": (0.2, 0.4, 0.6, 0.8),
        "seed": 0,
        # It had no such keys, and behaved like this.
        "scale": "linear",
        "wear_out": "assumed",
    }


def _has_finding(node: NodeResult, result: Result, *codes: str) -> bool:
    return any(finding.node == node.id and finding.code in codes for finding in result.findings)


def _drop_added_rows(result: Any) -> None:
    for parameter in (parameter for node in result["nodes"] for parameter in node["parameters"]):
        if backtest := parameter["backtest"]:
            backtest["methods"] = [row for row in backtest["methods"] if row["method"] not in ("forecast", "auto")]


def _declined(parameter: ParameterResult) -> bool:
    chosen = parameter.assumptions.planning
    return chosen in ("fiducial", "calibrated") and parameter.planned_by != chosen


_GRADE = ("grade", "parameters.grade", "/grade")
_TIME = (
    *("time_to_maintenance", "due_date", "governed_by", "/time_to_maintenance", "/due_date", "/survival_to_due"),
    *("/weak_link", "/ranking", "/calendar.margin"),
)
_PARAMETER_TIME = ("parameters.time_to_maintenance", "parameters.phases.time_to_maintenance", "weak_parameter")
_ROOT_LIVES = tuple(f"statistical.{name}" for name in ("mean_life", "gamma_life", "gamma_life_lower", "planning_life"))
_FROM_DATA = (
    *(name for name in NodeResult.model_fields if name not in ("id", "name", "rationale", "assumptions")),
    *("/tables", "/age", "/gamma_life", "/trend_life", "/wear", "/fiducial", "/calendar", *_GRADE, *_TIME),
)

_CORRECTIONS = (
    Correction(
        "A table is now read differently: stops, cancelled work, units, years, counts or failure codes were misread.",
        was_misread,
        _FROM_DATA,
        tuple(_FINDINGS.split()),
    ),
    Correction(
        "A reading on a day with two jobs now goes with the earlier job, whatever the order of the rows.",
        has_reading_between_jobs,
        _FROM_DATA,
        tuple(_FINDINGS.split()),
    ),
    Correction(
        "The advice and the verdict on the calendar now follow the repair date and the lead time.",
        lambda node, result: True,
        ("/recommendations", "/calendar.verdict"),
    ),
    Correction(
        "The root estimate now converges to one answer, and is averaged over its terms.",
        lambda node, result: bool(node.nonparametric and node.nonparametric.root),
        ("nonparametric.root",),
        ("beyond_data",),
    ),
    Correction(
        "The root estimate, which sets this date, now converges to one answer.",
        lambda node, result: bool(node.statistical and node.statistical.planning_law == "root"),
        _ROOT_LIVES,
    ),
    Correction(
        "Failures now plan by one law that agrees with them, with a safer bound, and limit the date in any category.",
        lambda node, result: node.statistical is not None,
        (
            *("statistical.planning_life", "statistical.planning_law", "plans", "spares", "availability"),
            *("parameters.life_factor", *_PARAMETER_TIME, *_TIME),
        ),
        (
            *("age_assumed", "better_law", "beyond_data", "constant_rate", "failures_conflict", "low_coverage"),
            *("no_estimate", "overdue", "shape_fixed", "too_few_lives"),
        ),
    ),
    Correction(
        "A node's lives are now those of the law that plans it.",
        lambda node, result: node.category == "a",
        ("mean_life", "gamma_life", "/gamma_life"),
    ),
    Correction(
        "Experts now plan by a law that suits a wide or divided panel, and no repair falls after their T2.",
        lambda node, result: node.experts is not None,
        ("plans", "spares", "availability", *_TIME),
        ("age_assumed", "experts_too_uncertain", "no_estimate", "overdue"),
    ),
    Correction(
        "Spares are now counted for parts of their real age.",
        lambda node, result: node.spares is not None,
        ("spares",),
    ),
    Correction(
        "A part near its limit, or poorly restored, is now unsatisfactory at best.",
        lambda node, result: _has_finding(node, result, "near_limit", "poor_restoration"),
        _GRADE,
    ),
    Correction(
        "A backtest now scores each method as it plans.",
        lambda node, result: any(parameter.backtest for parameter in node.parameters),
        ("parameters.backtest",),
        ("backtest_failed",),
    ),
    Correction(
        "A planning method that declines now falls back to the forecast.",
        lambda node, result: any(map(_declined, node.parameters)),
        ("parameters.planned_by", "parameters.planning_life", "parameters.elapsed", *_PARAMETER_TIME, *_TIME),
        ("overdue",),
    ),
    Correction(
        "The forecast, which serves where the method declines, may find that another phase governs.",
        lambda node, result: any(_declined(item) and len(item.phases) > 1 for item in node.parameters),
        ("parameters", "mean_life", "gamma_life", "trend_life", "bayes", "/gamma_life", "/trend_life"),
    ),
)

RELEASE = Release(
    defaults=_defaults,
    page_one=page_one,
    contradictions=contradictions,
    drop_added_rows=_drop_added_rows,
    findings=frozenset(_FINDINGS.split()),
    widened=frozenset({"outlying_reading", "poor_restoration", "inspection_as_maintenance"}),
    narrowed=frozenset({"accelerating", "outlying_reading"}),
    corrections=_CORRECTIONS,
    is_new_refusal=is_new_refusal,
)
