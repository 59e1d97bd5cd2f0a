"""The whole piece of equipment: rank the nodes, name the weak link, and set the due date."""

from rbm_engine.assessment.advice.duty import duty_recommendations, group_recommendations
from rbm_engine.assessment.advice.logistics import further_recommendations
from rbm_engine.assessment.advice.recommendations import recommend
from rbm_engine.assessment.clock import check_clock
from rbm_engine.assessment.context import SEVERITIES, Context
from rbm_engine.assessment.inputs import input_files, tables_read
from rbm_engine.assessment.node import assess_node
from rbm_engine.assessment.origins import assumption_origins
from rbm_engine.assessment.rollup import fiducial_lives, greatest, least, urgency, worst_grade
from rbm_engine.assessment.schedule.dates import against_calendar
from rbm_engine.assessment.schedule.deadline import curve_fields
from rbm_engine.assessment.system.schedule import EquipmentSchedule
from rbm_engine.assessment.system.summary import describe_system, survival_to_due
from rbm_engine.language import Words
from rbm_engine.result import Result
from rbm_engine.result.equipment import Document, Equipment
from rbm_engine.spec.model.equipment import Spec


def assess(spec: Spec, *, language: str | None = None) -> Result:
    """Assess one piece of equipment: its nodes' lives, its weak link, its dates and its findings.

    Args:
        spec: What `load_spec` returned.
        language: en, ru or uk, for the messages and the report. By default it is the spec's.

    Example:
        >>> import rbm_engine as rbm
        >>> result = rbm.assess(rbm.load_spec("specs/paper-experts.yaml"))
        >>> round(result.gamma_life, 1), result.time_unit
        (4.0, 'months')
    """
    return _assess(Context(spec, Words(language or spec.language, spec.time_unit, spec.as_of)))


def outline(spec: Spec) -> Result:
    """The same categories, grades and times as `assess` gives, without the evidence that cannot move them."""
    return _assess(Context(spec, Words(spec.language, spec.time_unit, spec.as_of), evidence=False))


def _assess(context: Context) -> Result:
    spec, words = context.spec, context.words
    assessed = [assess_node(context, node) for node in spec.nodes]
    nodes = [node for node, _ in assessed]
    ranked = sorted(nodes, key=urgency)
    whole = EquipmentSchedule(spec, assessed)
    timing = whole.schedule
    time = timing.time_to_maintenance
    if spec.usage_per_year is None:
        context.add_finding("no_calendar", unit=spec.time_unit)
    check_clock(context)
    tables = tables_read(context) if context.evidence else []

    chance, system = survival_to_due(context, whole), describe_system(context, whole)
    rank = {node.id: place for place, node in enumerate(ranked)}
    findings = sorted(
        context.findings, key=lambda item: (SEVERITIES.index(item.severity), rank.get(item.node or "", -1))
    )
    result = Result(
        equipment=Equipment.model_validate(spec.equipment),
        as_of=spec.as_of,
        time_unit=spec.time_unit,
        age=spec.age,
        gamma_life=least(node.gamma_life for node in nodes),
        trend_life=least(node.trend_life for node in nodes),
        **timing.result_fields(spec),
        **curve_fields(whole.curve, timing),
        survival_to_due=chance,
        wear=greatest(node.wear for node in nodes),
        grade=worst_grade([node.grade for node in nodes if node.parameters or node.grade]),
        weak_link=ranked[0].id,
        ranking=list(rank),
        fiducial=fiducial_lives(node.fiducial for node in nodes),
        calendar=against_calendar(spec, time, timing.time_to_repair, nodes, findings),
        findings=findings,
        recommendations=[],
        nodes=nodes,
        language=words.language,
        rationale=spec.rationale,
        usage_per_year=spec.usage_per_year,
        age_given=spec.age_given,
        document=Document.model_validate(spec.document),
        assumption_origins=assumption_origins(context, nodes) if context.evidence else [],
        departures=sorted(context.departures),
        files=input_files(spec) if context.evidence else [],
        tables=tables,
        system=system,
    )
    result.recommendations.extend(
        [
            *(recommend(node, result, words) for node in ranked),
            *group_recommendations(system, result.ranking, words),
            *(advice for node in ranked for advice in further_recommendations(node, words)),
            *(advice for node in ranked for advice in duty_recommendations(node, spec, words)),
        ]
    )
    result._spec = spec
    return result
