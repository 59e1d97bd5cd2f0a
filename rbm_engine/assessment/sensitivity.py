"""How the due date moves when one assumption or one limit is changed and everything else stays."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Any

from rbm_engine.assessment.context import Context, label
from rbm_engine.assessment.due import date_after
from rbm_engine.assessment.node import assess_node
from rbm_engine.assessment.rollup import least
from rbm_engine.language import Words
from rbm_engine.law_names import FITTED_LAWS
from rbm_engine.result import ParameterResult, Result
from rbm_engine.result.sensitivity import Factor, Trial
from rbm_engine.spec.model.assumptions import Setting
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.failures import Records
from rbm_engine.spec.model.node import Node

NU_STEP = 0.2
LIMIT_STEP = 0.1


def sensitivity(
    spec: Spec, result: Result, *, among: Collection[str] | None = None, limits_of: Collection[str] | None = None
) -> list[Factor]:
    """The factors, the one that moves the date most first. `result` is the assessment of `spec`.

    The study covers the nodes whose ids are `among`, and moves the limits of those in `limits_of`. None means all.
    """
    if result.time_to_maintenance is None:
        return []
    study = _Study(spec, result, [node for node in spec.nodes if among is None or node.id in among])
    factors = [
        # γ moves by halving and doubling the risk 1 − γ, which stays in range and means the same at 90 % and at 99 %.
        study.assumption("gamma", stricter=lambda g: (1 + g) / 2, looser=lambda g: max(0.5, 2 * g - 1)),
        study.assumption("nu", stricter=lambda nu: nu * (1 + NU_STEP), looser=lambda nu: nu * (1 - NU_STEP)),
        *study.laws(),
        *study.limits(limits_of),
    ]
    return sorted(factors, key=lambda factor: -factor.swing)


@dataclass(frozen=True)
class _Study:
    spec: Spec
    result: Result
    nodes: list[Node]

    def _context(self) -> Context:
        return Context(self.spec, Words(self.result.language, self.spec.time_unit), evidence=False)

    def _trial(self, change: str, value: float | str | None, changed: list[Node]) -> Trial:
        """Nodes are independent, so only the changed ones are assessed again."""
        studied = {node.id for node in self.nodes}
        times = {node.id: node.time_to_maintenance for node in self.result.nodes if node.id in studied}
        times |= {node.id: assess_node(self._context(), node)[0].time_to_maintenance for node in changed}
        time, base = least(times.values()), self.result.time_to_maintenance
        shift = None if time is None or base is None else time - base
        return Trial(change, value, time, date_after(self.spec.as_of, time, self.spec.usage_per_year), shift)

    def assumption(self, key: str, **changes: Any) -> Factor:
        def in_force(**place: Any) -> float:
            value: float = getattr(self._context().at(**place).assumptions(), key)
            return value

        def changed(node: Node, change: Any) -> Node:
            parameters = tuple(
                replace(item, settings={**item.settings, key: Setting(change(in_force(node=node, parameter=item)))})
                for item in node.parameters
            )
            return replace(
                node, settings={**node.settings, key: Setting(change(in_force(node=node)))}, parameters=parameters
            )

        values = {in_force(node=node, parameter=item) for node in self.nodes for item in (None, *node.parameters)}
        value = values.pop() if len(values) == 1 else None
        trials = tuple(
            self._trial(name, value and change(value), [changed(node, change) for node in self.nodes])
            for name, change in changes.items()
        )
        return Factor(key, value, trials)

    def laws(self) -> Iterator[Factor]:
        """Only records are fitted by a law; where there are none, the choice moves nothing."""
        fitted = [node for node in self.nodes if isinstance(node.failures, Records)]
        in_use = {self._context().at(node=node).assumptions().law for node in fitted or self.nodes}
        value = in_use.pop() if len(in_use) == 1 else None
        trials = tuple(
            self._trial("law", law, [replace(node, settings={**node.settings, "law": Setting(law)}) for node in fitted])
            for law in FITTED_LAWS
            if law != value and fitted
        )
        yield Factor("law", value, trials)

    def limits(self, node_ids: Collection[str] | None) -> Iterator[Factor]:
        for node, assessed in zip(self.spec.nodes, self.result.nodes, strict=True):
            if node_ids is not None and node.id not in node_ids:
                continue
            for index, found in enumerate(assessed.parameters):
                yield from self._limits_of(node, index, found)

    def _limits_of(self, node: Node, index: int, found: ParameterResult) -> Iterator[Factor]:
        """A limit moves by a share of its distance from the start value: its own size depends on the scale's zero."""
        parameter = node.parameters[index]
        for side, sign in (("max", 1), ("min", -1)):
            limit = getattr(parameter.limit, side)
            if limit is None or found.start is None:
                continue
            step = sign * LIMIT_STEP * (abs(limit - found.start) or abs(limit) or 1.0)
            trials = []
            for change, value in (("stricter", limit - step), ("looser", limit + step)):
                parameters = list(node.parameters)
                parameters[index] = replace(parameter, limit=replace(parameter.limit, **{side: value}))
                trials.append(self._trial(change, value, [replace(node, parameters=tuple(parameters))]))
            yield Factor(side, limit, tuple(trials), label(node), label(found))
