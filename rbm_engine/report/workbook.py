"""One result as a workbook."""

from collections.abc import Iterator

from rbm_engine.assessment.context import label
from rbm_engine.language import Words
from rbm_engine.report.detail import ranked_nodes
from rbm_engine.report.headline import words_of
from rbm_engine.report.sheets import Cell, Due, Graded, Sheet, workbook
from rbm_engine.result import Finding, NodeResult, ParameterResult, Result
from rbm_engine.result.parameter import Corrosion


def result_workbook(result: Result) -> bytes:
    words = words_of(result)
    return workbook(_sheets(result, words), words, result.as_of)


def _sheets(result: Result, words: Words) -> Iterator[Sheet]:
    summary = {
        "equipment": result.equipment.id,
        "name": result.equipment.name,
        "as_of": result.as_of,
        "grade": Graded(result.grade),
        "wear": result.wear,
        "weak_link": label(result.node(result.weak_link)),
        "due_date": Due(result.due_date),
        "time_left": result.time_to_maintenance,
        "gamma_life": result.gamma_life,
        "time_unit": words.unit,
        "survival": result.survival_to_due,
        **_schedule(result, words),
    }
    yield Sheet("summary", [summary])
    nodes = ranked_nodes(result)
    yield Sheet(
        "nodes",
        [
            {
                "node": node.id,
                "name": node.name,
                "category": words.term(node.category, "category"),
                "grade": Graded(node.grade),
                "wear": node.wear,
                "due_date": Due(node.due_date),
                "time_left": node.time_to_maintenance,
                "mean_life": node.mean_life,
                "gamma_life": node.serving_gamma_life,
                "trend_life": node.trend_life,
                "time_unit": words.unit,
                **_schedule(node, words),
            }
            for node in nodes
        ],
    )
    yield Sheet(
        "parameters",
        [
            {
                "node": node.id,
                "parameter": item.id,
                "name": item.name,
                "phase": item.phase,
                "unit": item.unit,
                "min": item.limit.min,
                "max": item.limit.max,
                "start_value": item.start,
                "current": item.current,
                "rate": item.rate,
                "wear": item.wear,
                "time_left": item.time_to_maintenance,
                "mean_life": item.mean_life,
                "gamma_life": item.gamma_life,
                "trend_life": item.trend_life,
                "time_unit": words.unit,
                "due_date": Due(item.due_date),
                **_schedule(item, words),
                **_measured(item),
            }
            for node in nodes
            for item in node.parameters
        ],
    )
    yield Sheet(
        "recommendations",
        [
            {
                "node": item.node,
                "parameter": item.parameter,
                "action": words.term(item.action, "action"),
                "due_date": Due(item.due_date),
                "message": item.message,
            }
            for item in result.recommendations
        ],
    )
    yield Sheet("findings", [finding_row(item, words) for item in result.findings])
    yield Sheet(
        "assumptions",
        [
            {
                "node": row.node,
                "parameter": row.parameter,
                "assumption": words(name) if words.has(name := f"report.assumption.{row.key}") else row.key,
                "value": "; ".join(map(words.exact, row.value)) if isinstance(row.value, list) else row.value,
                "origin": f"{row.file}:{row.line}" if row.file else words("report.assumptions.default"),
                "rationale": row.rationale,
                "source": row.source,
            }
            for row in result.assumption_origins
        ],
    )


def _schedule(part: Result | NodeResult | ParameterResult, words: Words) -> dict[str, Cell]:
    return {
        "due_for": part.due_for and words(f"plan.kind.{part.due_for}"),
        "inspection_date": Due(part.inspection_date),
        "time_to_inspection": part.time_to_inspection,
        "repair_date": Due(part.repair_date),
        "time_to_repair": part.time_to_repair,
        "expected_life": part.expected_life,
        "chance_at_repair": part.chance_at_repair,
    }


def _measured(parameter: ParameterResult) -> dict[str, Cell]:
    last, corrosion = parameter.last_reading, parameter.corrosion
    by_api = corrosion.model_dump() if corrosion else dict.fromkeys(Corrosion.model_fields)
    return {"last_reading": last.value if last else None, "last_reading_date": last.date if last else None, **by_api}


def finding_row(finding: Finding, words: Words) -> dict[str, Cell]:
    return {
        "severity": words.term(finding.severity, "severity"),
        "code": finding.code,
        "node": finding.node,
        "message": finding.message,
    }
