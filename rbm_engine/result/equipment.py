"""The result for one piece of equipment."""

import datetime as dt
from typing import Literal

from pydantic import PrivateAttr

from rbm_engine.result.base import DueFor, FailureCurve, FiducialLives, Grade, Part, Severity
from rbm_engine.result.inputs import InputFile, TableRead
from rbm_engine.result.node import NodeResult, Plan
from rbm_engine.result.parameter import ParameterResult
from rbm_engine.result.system import System
from rbm_engine.spec.model.equipment import Spec

Verdict = Literal["put_off", "keep", "sooner", "undecided"]


class Equipment(Part):
    id: str
    name: str | None
    safety_related: bool


class Document(Part):
    organisation: str | None
    number: str | None
    prepared: str | None
    checked: str | None
    approved: str | None


class Finding(Part):
    code: str
    severity: Severity
    node: str | None
    parameter: str | None
    message: str


class Recommendation(Part):
    node: str
    parameter: str | None
    action: str
    due_date: dt.date | None
    message: str


class Assumption(Part):
    """One assumption and its origin. `file` is null for a default; `node` is null for the whole spec.

    `used` is false where nothing in this result depends on it.
    """

    key: str
    value: int | float | str | list[float]
    node: str | None = None
    parameter: str | None = None
    file: str | None = None
    line: int | None = None
    rationale: str | None = None
    source: str | None = None
    used: bool = True


class Calendar(Part):
    """The next overhaul by the present calendar. `margin` is the time to maintenance less `time_to_overhaul`."""

    interval: float
    time_to_overhaul: float
    overhaul_date: dt.date | None
    margin: float | None
    verdict: Verdict


class Result(Part):
    """The assessment of one piece of equipment. The manual's page "The result" lists its fields.

    Times are in `time_unit`. `age_given` is false where the age was taken from the records.

    Example:
        >>> import rbm_engine as rbm
        >>> result = rbm.assess(rbm.load_spec("specs/pump.yaml"))
        >>> result.node("coupling").category
        'd'
        >>> rbm.Result.model_validate_json(result.model_dump_json()) == result
        True
    """

    result_version: Literal[1] = 1
    equipment: Equipment
    as_of: dt.date
    time_unit: str
    age: float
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
    survival_to_due: float | None
    wear: float | None
    grade: Grade | None
    weak_link: str
    ranking: list[str]
    fiducial: FiducialLives | None
    calendar: Calendar | None
    findings: list[Finding]
    recommendations: list[Recommendation]
    nodes: list[NodeResult]
    language: str
    rationale: str | None
    usage_per_year: float | None
    age_given: bool
    document: Document
    assumption_origins: list[Assumption]
    departures: list[str]
    files: list[InputFile]
    tables: list[TableRead]
    system: System | None = None

    _spec: Spec | None = PrivateAttr(None)

    @property
    def spec(self) -> Spec | None:
        """The spec that was assessed, which the report attaches. None for a result read back from JSON."""
        return self._spec

    def node(self, id: str) -> NodeResult:
        return {node.id: node for node in self.nodes}[id]

    def scheduled(self, node: NodeResult) -> NodeResult:
        """The node with the dates by which work on it is due: its own, or earlier ones that the equipment's γ sets."""
        if (system := self.system) is None:
            return node
        earlier: dict[str, object] = {}
        for nodes, whole, time_field, date_field in (
            (system.due_nodes, self, "time_to_maintenance", "due_date"),
            (system.due_nodes, system, "time_to_inspection", "inspection_date"),
            (system.repair_nodes, self, "time_to_repair", "repair_date"),
        ):
            own, time = getattr(node, time_field), getattr(whole, time_field)
            if node.id in nodes and (own is None or time < own):
                earlier |= {time_field: time, date_field: getattr(whole, date_field)}
        if "time_to_repair" in earlier and node.failure_curve:
            earlier["chance_at_repair"] = node.failure_curve.at(self.time_to_repair or 0.0)
        return node.model_copy(update=earlier) if earlier else node

    @property
    def weak_source(self) -> ParameterResult | Plan | None:
        """What gives the weak link its life: a parameter, or a plan from the node's own evidence."""
        node = self.node(self.weak_link)
        parameter = next((item for item in node.parameters if item.id == node.weak_parameter), None)
        plan = min(node.plans, key=lambda plan: plan.time_to_maintenance, default=None)
        if parameter is None or plan is None:
            return parameter or plan
        # A result of 0.1.0 has no `due_for`, and each of its times is for a repair.
        repair = parameter.time_to_repair if parameter.due_for else parameter.time_to_maintenance
        return parameter if repair is not None and repair <= plan.time_to_maintenance else plan

    def __eq__(self, other: object) -> bool:
        # A result equals its own JSON read back, though that has no spec behind it.
        return isinstance(other, Result) and self.__dict__ == other.__dict__
