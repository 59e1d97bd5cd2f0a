"""How the due date moves when one assumption or one limit is changed and everything else stays."""

import math
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from rbm_engine.assessment.context import Context, label
from rbm_engine.assessment.node import AssessedNode, assess_node
from rbm_engine.assessment.system.schedule import equipment_schedule, gamma_is_for_equipment
from rbm_engine.language import Words
from rbm_engine.law_names import FITTED_LAWS
from rbm_engine.result import ParameterResult, Result
from rbm_engine.result.sensitivity import Factor, Trial
from rbm_engine.spec.model.assumptions import Setting
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.failures import Records
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter

NU_STEP = 0.2
LIMIT_STEP = 0.1
# Times this close, as a share of the time or the age, differ only by rounding.
_SAME = 1e-6


def sensitivity(
    spec: Spec, result: Result, *, among: Collection[str] | None = None, limits_of: Collection[str] | None = None
) -> list[Factor]:
    """The factors, the one that moves the date most first. `result` is the assessment of `spec`.

    The study covers the nodes whose ids are `among`, and moves the limits of those in `limits_of`. None means all.
    """
    if result.time_to_maintenance is None:
        return []
    if gamma_is_for_equipment(spec):
        among = None
    study = _Study(spec, result, [node for node in spec.nodes if among is None or node.id in among])
    factors = [
        # γ moves by halving and doubling the risk 1 − γ, which stays in range and means the same at 90 % and at 99 %.
        study.assumption("gamma", stricter=lambda g: (1 + g) / 2, looser=lambda g: max(0.5, 2 * g - 1)),
        study.assumption("nu", stricter=lambda nu: nu * (1 + NU_STEP), looser=lambda nu: nu * (1 - NU_STEP)),
        *study.laws(),
        *study.limits(limits_of),
    ]
    trials = [trial for factor in factors for trial in factor.trials]
    by_repair = any(trial.repair_shift for trial in trials) and any(one.repair_shift != one.shift for one in trials)
    factors = [replace(factor, moves=study.moves(factor), by_repair=by_repair) for factor in factors]
    # The default ν serves only some methods. Where it moves nothing, it was not used.
    used = [factor for factor in factors if factor.moves or factor.key != "nu" or study.declares("nu")]
    # Equal swings keep their order, whatever their last digits.
    return sorted(used, key=lambda factor: -float(f"{factor.swing:.6g}"))


@dataclass(frozen=True)
class _Study:
    spec: Spec
    result: Result
    nodes: list[Node]

    def _context(self) -> Context:
        return Context(self.spec, Words(self.result.language, self.spec.time_unit), evidence=False)

    @cached_property
    def _unchanged(self) -> dict[str, AssessedNode]:
        """A result lacks its nodes' risks, which only a γ for the equipment needs."""
        if gamma_is_for_equipment(self.spec):
            return {node.id: assess_node(self._context(), node) for node in self.nodes}
        studied = {node.id for node in self.nodes}
        return {node.id: (node, []) for node in self.result.nodes if node.id in studied}

    def _trial(self, change: str, value: float | str | None, changed: list[Node], spec: Spec | None = None) -> Trial:
        """Only the changed nodes are assessed again. `spec` holds the equipment's own assumptions, if they change."""
        nodes = self._unchanged | {node.id: assess_node(self._context(), node) for node in changed}
        times = equipment_schedule(spec or self.spec, nodes.values())
        times = replace(
            times,
            time_to_maintenance=self._unless_same(times.time_to_maintenance, self.result.time_to_maintenance),
            time_to_repair=self._unless_same(times.time_to_repair, self.result.time_to_repair),
        )
        dates = times.result_fields(self.spec)
        return Trial(
            change,
            value,
            times.time_to_maintenance,
            dates["due_date"],
            _shift(times.time_to_maintenance, self.result.time_to_maintenance),
            times.time_to_repair,
            dates["repair_date"],
            _shift(times.time_to_repair, self.result.time_to_repair),
        )

    def _unless_same(self, time: float | None, before: float | None) -> float | None:
        """`before`, where the two differ by rounding alone. The result may have been computed on another machine."""
        if time is None or before is None:
            return time
        return before if abs(time - before) <= _SAME * max(abs(before), self.spec.age) else time

    def moves(self, factor: Factor) -> bool:
        before = self.result.time_to_maintenance, self.result.time_to_repair
        return any((trial.time_to_maintenance, trial.time_to_repair) != before for trial in factor.trials)

    def _places(self) -> list[Context]:
        context = self._context()
        return [context.at(node=node, parameter=item) for node in self.nodes for item in (None, *node.parameters)]

    def declares(self, key: str) -> bool:
        return any(place.declares(key) for place in self._places())

    def assumption(self, key: str, **changes: Callable[[float], float]) -> Factor:
        def setting(change: Callable[[float], float], node: Node | None, parameter: Parameter | None = None) -> Setting:
            """A default stays a default: a ν that is declared also bounds a forecast."""
            place = self._context().at(node=node, parameter=parameter)
            return Setting(change(getattr(place.assumptions(), key)), declared=place.declares(key))

        def changed(node: Node, change: Callable[[float], float]) -> Node:
            parameters = tuple(
                replace(item, settings={**item.settings, key: setting(change, node, item)}) for item in node.parameters
            )
            return replace(node, settings={**node.settings, key: setting(change, node)}, parameters=parameters)

        values = {getattr(place.assumptions(), key) for place in self._places()}
        value = values.pop() if len(values) == 1 else None
        trials = tuple(
            self._trial(
                name,
                value and change(value),
                [changed(node, change) for node in self.nodes],
                replace(self.spec, settings={**self.spec.settings, key: setting(change, None)}),
            )
            for name, change in changes.items()
        )
        return Factor(key, value, trials)

    def laws(self) -> Iterator[Factor]:
        """Only records are fitted by a law, and a declared `shape` settles which."""
        fitted = [node for node in self.nodes if isinstance(node.failures, Records)]
        fitted = [node for node in fitted if self._context().at(node=node).assumptions().shape is None]
        if not fitted:
            return
        in_use = {self._context().at(node=node).assumptions().law for node in fitted}
        value = in_use.pop() if len(in_use) == 1 else None
        trials = tuple(
            self._trial("law", law, [replace(node, settings={**node.settings, "law": Setting(law)}) for node in fitted])
            for law in FITTED_LAWS
            if law != value
        )
        yield Factor("law", value, trials)

    def limits(self, node_ids: Collection[str] | None) -> Iterator[Factor]:
        for node, assessed in zip(self.spec.nodes, self.result.nodes, strict=True):
            if node_ids is not None and node.id not in node_ids:
                continue
            for index, found in enumerate(assessed.parameters):
                yield from self._limits_of(node, index, found)

    def _limits_of(self, node: Node, index: int, found: ParameterResult) -> Iterator[Factor]:
        parameter = node.parameters[index]
        for side, sign in (("max", 1), ("min", -1)):
            limit = getattr(parameter.limit, side)
            if limit is None or found.start is None:
                continue
            values = _moved_limits(limit, found.start, sign, logarithmic=found.assumptions.scale == "log")
            trials = []
            for change, value in zip(("stricter", "looser"), values, strict=True):
                parameters = list(node.parameters)
                parameters[index] = replace(parameter, limit=replace(parameter.limit, **{side: value}))
                trials.append(self._trial(change, value, [replace(node, parameters=tuple(parameters))]))
            yield Factor(side, limit, tuple(trials), label(node), label(found))


def _moved_limits(limit: float, start: float, sign: int, *, logarithmic: bool) -> tuple[float, float]:
    """The stricter and the looser limit. `sign` is 1 for an upper limit and −1 for a lower one.

    A limit moves by a share of its distance from the start value, since its own size depends on the scale's zero.
    """
    if logarithmic and min(limit, start) > 0:
        factor = math.exp(sign * LIMIT_STEP * (abs(math.log(limit / start)) or 1.0))
        return limit / factor, limit * factor
    step = sign * LIMIT_STEP * (abs(limit - start) or abs(limit) or 1.0)
    return limit - step, limit + step


def _shift(changed: float | None, before: float | None) -> float | None:
    return None if changed is None or before is None else changed - before
