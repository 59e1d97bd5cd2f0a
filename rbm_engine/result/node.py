"""The result for one node."""

import datetime as dt

from pydantic import Field

from rbm_engine.result.base import AssumedValues, Curve, DueFor, FailureCurve, FiducialLives, Grade, Part
from rbm_engine.result.costs import Costs
from rbm_engine.result.failures import Flow, GroupResult, Mode, Nonparametric, RecordSummary, Statistical, Sufficiency
from rbm_engine.result.parameter import ParameterResult
from rbm_engine.result.rates import Conditions, Rate
from rbm_engine.result.standby import Standby


class Bayes(Part):
    """`parameter` gave the prior; `a`, `b` and `p` are the posterior's. Only in category c is it `applied`."""

    prior: float
    posterior: float
    factor: float
    a: float
    b: float
    p: float
    parameter: str
    nu: float
    update: str
    applied: bool


class Opinion(Part):
    id: str | None
    t1: float
    t2: float
    weight: float


class Experts(Part):
    """`gamma_life` is the paper's. `planning_life` follows `planning_law`, given the last check that was passed."""

    t1: float
    t2: float
    mean: float
    delta: float
    sigma: float
    normal_quantile: float
    gamma_life: float
    opinions: list[Opinion]
    planning_law: str = "normal"
    planning_life: float | None = None


class CheckResult(Part):
    time: float
    passed: bool


class Checks(Part):
    """`passed_at` and `failed_at` are the last such checks since the node's restoration. `rows` are the latest."""

    count: int
    passed_at: float | None
    failed_at: float | None
    rows: list[CheckResult]


class Spares(Part):
    """`required` and `shortage` take the law for known, and count failures alone.

    `recommended` also covers the doubt in the rate, and planned renewals at the age `renewal_interval`.
    """

    units: int
    horizon: float
    risk: float
    law: str
    required: int
    shortage: Curve
    ages: tuple[float, ...] = (0.0,)
    recommended: int | None = None
    renewal_interval: float | None = None


class Availability(Part):
    planned_duration: float
    repair_duration: float
    law: str
    best_interval: float | None
    best: float
    interval: Curve
    value: Curve


class Plan(Part):
    """A time from the node's own evidence: `life` less `elapsed`.

    `method` is `statistical`, `experts`, `expert_limit` or `check`. The life counts from the last restoration, or,
    with `from_now`, from now and given the age survived. `capped` says that the reach of the records cut it short.
    """

    method: str
    life: float
    elapsed: float
    time_to_maintenance: float
    law: str | None = None
    from_now: bool = False
    capped: bool = False
    time_to_repair: float | None = None
    expected_life: float | None = None


class JobCosts(Part):
    """The node's `costs` as they were declared. `hours` is the crew time of a planned repair."""

    planned: float
    failure: float
    hours: float | None = None


class NodeResult(Part):
    """`governed_by` says what set the time: `parameter`, or the method of one of `plans`."""

    id: str
    name: str | None
    rationale: str | None
    category: str
    category_reason: str
    assumptions: AssumedValues
    mean_life: float | None
    gamma_life: float | None
    trend_life: float | None
    time_to_maintenance: float | None
    due_date: dt.date | None
    due_for: DueFor | None = None
    time_to_repair: float | None = None
    repair_date: dt.date | None = None
    time_to_inspection: float | None = None
    inspection_date: dt.date | None = None
    expected_life: float | None = None
    failure_curve: FailureCurve | None = None
    chance_at_repair: float | None = None
    wear: float | None
    grade: Grade | None
    weak_parameter: str | None
    governed_by: str | None
    plans: list[Plan]
    last_maintenance: float | None
    fiducial: FiducialLives | None
    parameters: list[ParameterResult]
    sufficiency: Sufficiency
    records: RecordSummary | None
    statistical: Statistical | None
    bayes: Bayes | None
    experts: Experts | None
    groups: list[GroupResult]
    groups_p_value: float | None
    nonparametric: Nonparametric | None
    flow: Flow | None
    spares: Spares | None
    availability: Availability | None
    checks: Checks | None = None
    rate: Rate | None = None
    standby: Standby | None = None
    conditions: Conditions | None = None
    costs: Costs | None = None
    job_costs: JobCosts | None = None
    access: str = "any"
    modes: list[Mode] = Field(default_factory=list)

    @property
    def governing_plan(self) -> Plan | None:
        """The plan that set the time; None where a parameter or nothing did."""
        return next((plan for plan in self.plans if plan.method == self.governed_by), None)

    @property
    def only_on_demand(self) -> bool:
        """Its evidence is a chance of failing on demand, so it lacks a date by its nature and not for want of data."""
        return self.time_to_maintenance is None and self.rate is not None and not self.parameters

    @property
    def fails_on_demand(self) -> bool:
        """Whether it fails more than 1 − γ of its demands."""
        rate, allowed = self.rate, 1 - self.assumptions.gamma / 100
        return rate is not None and rate.per == "demand" and rate.fails_more_than(allowed)

    @property
    def serving_gamma_life(self) -> float | None:
        """The γ-life by the law that serves. `gamma_life` keeps to the declared law and to the paper's panel."""
        if self.category == "a" and self.statistical and self.statistical.planning_reason:
            return self.statistical.planning_gamma_life
        if self.category == "d" and self.experts and self.experts.planning_life is not None:
            return self.experts.planning_life
        return self.gamma_life
