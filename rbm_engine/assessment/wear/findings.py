"""What the reader should know about one phase of a parameter, and about the method that plans it."""

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.wear.corrections import report_corrections
from rbm_engine.assessment.wear.phases import Phase
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.wear.decimal_slip import slipped
from rbm_engine.methods.wear.diagnostics import diagnose
from rbm_engine.methods.wear.planning import BY_FORECAST, Evidence, remaining_law
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter

_OUTLIERS_NAMED = 20
_DEPARTURES = {
    "dn": "from_last_reading",
    "calibrated": "calibration",
    "forecast": "forecast",
    "sisters": "sister_bound",
}
_CLEARLY_PAST = 1.5


def report_phase(context: Context, phase: Phase, assumed: Assumptions) -> None:
    found, parameter = phase.trend, context.parameter
    assert parameter is not None
    report_corrections(context, phase.as_read, phase.corrections, found.current)
    _report_state(context, phase, assumed)
    _report_start(context, phase, parameter.initial)
    _report_alert(context, phase, parameter)
    if context.evidence:
        _report_diagnosis(context, phase, assumed)
        _report_odd_readings(context, phase)
    if any(item.rate is not None and not item.weight for item in found.interval_rates):
        context.departures.add("short_intervals")
    if found.planning_rate != found.rate:
        context.departures.add("planning_rate")


def _report_state(context: Context, phase: Phase, assumed: Assumptions) -> None:
    found, ahead = phase.trend, phase.forecast
    if found.exceeded:
        context.add_finding("limit_exceeded", "critical", value=found.current, limit=found.limit)
    elif found.start_exceeded:
        context.add_finding("start_past_limit", value=found.wear_start, limit=found.limit)
    if ahead and ahead.near_limit:
        context.add_finding(
            "near_limit.cycle" if ahead.readings.cycle else "near_limit.scatter",
            level=ahead.level,
            limit=ahead.readings.axis.limit,
        )
    if not found.measured:
        context.add_finding("no_reading_since_maintenance", time=found.origin, value=found.start)
    if not found.start_known and not (ahead and assumed.planning in BY_FORECAST):
        context.add_finding("start_value_unknown", value=found.wear_start)
    if found.rate is None:
        context.add_finding("no_rate.one_reading", "critical")
    elif assumed.planning not in BY_FORECAST and found.life_rate is None:
        context.add_finding("no_degradation.no_life")
    elif assumed.planning in BY_FORECAST and ahead and ahead.deadline().repair is None:
        context.add_finding("no_degradation.within_scatter", "info")


def _report_start(context: Context, phase: Phase, initial: float | None) -> None:
    found = phase.trend
    if phase.poor_start is not None:
        context.add_finding("poor_restoration", value=found.wear_start, used=phase.poor_start)
    elif not phase.new_at_zero and len(found.intervals) == 1 and found.start_known:
        if initial is None:
            context.add_finding("age_assumed.first_reading", value=found.wear_start)
        elif found.wear_start != found.start:
            context.departures.add("wear_from_new")


def _report_alert(context: Context, phase: Phase, parameter: Parameter) -> None:
    now = phase.trend.intervals[-1]
    # A suspect last reading does not clear the alert that the one before it raised.
    since = -2 if phase.forecast and phase.forecast.readings.suspect_last else -1
    last = now.value[now.time >= now.time[since:][0]].tolist() if len(now.time) else []
    for level, sign in ((parameter.alert.max, 1), (parameter.alert.min, -1)):
        if level is not None and (past := [value for value in last if sign * (value - level) >= 0]):
            context.add_finding("alert_exceeded", value=sign * max(sign * value for value in past), alert=level)


def _report_diagnosis(context: Context, phase: Phase, assumed: Assumptions) -> None:
    age, time, ahead = context.spec.age, phase.series.time, phase.forecast
    by_forecast = assumed.planning in BY_FORECAST
    # A forecast measures the scatter and the bend for itself.
    diagnosis = diagnose(phase.trend, time, None if by_forecast else assumed.nu, age)
    if diagnosis.bend_p is not None:
        context.add_finding("accelerating.straight_line")
    elif by_forecast and ahead and ahead.pace() == "speeding" and ahead.deadline().repair is not None:
        context.add_finding("accelerating.followed")
    if diagnosis.implied_nu is not None:
        context.add_finding("scatter_exceeds_nu", implied=diagnosis.implied_nu, nu=assumed.nu)
    if diagnosis.stale_gap is not None:
        context.add_finding("stale_reading", since=age - float(time[-1]), gap=diagnosis.stale_gap)


def _report_odd_readings(context: Context, phase: Phase) -> None:
    found, ahead, words = phase.trend, phase.forecast and phase.forecast.readings, context.words
    odd = set(ahead.outliers if ahead else ())
    for part in found.intervals:
        far = slipped(part.value)
        odd.update(zip(part.time[far].tolist(), part.value[far].tolist(), strict=True))
    outliers = sorted(odd)
    if outliers:
        named = "; ".join(
            words("terms.reading_at", value=value, time=time) for time, value in outliers[-_OUTLIERS_NAMED:]
        )
        key = "outlying_reading.last" if ahead and ahead.suspect_last else "outlying_reading.earlier"
        context.add_finding(key, count=len(outliers), readings=named)
    if ahead and (step := ahead.step):
        key = "level_shift.better" if step.improves else "level_shift.worse"
        context.add_finding(key, time=step.time, before=step.before, after=step.after)
    if ahead and ahead.unseen_job is not None:
        context.add_finding("restoration_not_seen", time=ahead.unseen_job)


def report_method(context: Context, found: Evidence, deadline: Deadline, assumed: Assumptions) -> None:
    method, life = deadline.method, found.life(deadline.method)
    if found.trend.wear >= 1 or deadline.promised is None:
        return
    if method in _DEPARTURES:
        context.departures.add(_DEPARTURES[method])
    if method == "dn" and assumed.planning != "dn":
        context.add_finding("nu_limits_date", "info", nu=assumed.nu)
    if method in ("fiducial", "dn_from_restoration") and life and (law := remaining_law(found.trend)):
        held = law.sf(max(life - found.spent(method), 0.0))
        if round(held, 9) < assumed.gamma:
            context.add_finding("gamma_not_held", method=method, held=held, gamma=assumed.gamma)


def report_unsupported(context: Context, found: Evidence, assumed: Assumptions) -> None:
    """A chosen method is obeyed, and the reader is told where the readings call for a much earlier repair."""
    method = found.serving(assumed.planning)
    if method == "forecast" or found.is_due_now(method) or found.forecast is None:
        return
    own, life = found.forecast.deadline(), found.life(method)
    if own.repair is None or own.median is None:
        return
    # Near the limit the time to repair falls to 0, and any date would be many times that.
    if life is None or life - found.spent(method) > max(_CLEARLY_PAST * own.repair, own.median / 2):
        context.add_finding("date_not_supported", "critical", method=method, life=own.repair)
