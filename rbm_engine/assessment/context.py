"""What the steps of one assessment share: the spec, the language and the findings so far."""

import hashlib
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from typing import Any, Protocol

from rbm_engine.language import Words
from rbm_engine.result import Finding
from rbm_engine.result.base import AssumedValues, Severity
from rbm_engine.spec.model.assumptions import Assumptions, Settings, in_force
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter

SEVERITIES: tuple[Severity, ...] = ("critical", "warning", "info")


class Named(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def name(self) -> str | None: ...


def label(item: Named) -> str:
    return item.name or item.id


@lru_cache(maxsize=256)
def assumed_values(assumptions: Assumptions) -> AssumedValues:
    return AssumedValues(**{**asdict(assumptions), "gamma": round(100 * assumptions.gamma, 10)})


@dataclass(frozen=True)
class Context:
    """The place in the spec that is being assessed. Without `evidence`, whatever cannot move a date is passed over."""

    spec: Spec
    words: Words
    evidence: bool = True
    findings: list[Finding] = field(default_factory=list)
    departures: set[str] = field(default_factory=set)
    node: Node | None = None
    parameter: Parameter | None = None
    phase: str | None = None

    def at(self, **place: Any) -> "Context":
        return replace(self, **place)

    def assumptions(self) -> Assumptions:
        return in_force(self.spec.equipment.safety_related, *self._settings())

    def declares(self, key: str) -> bool:
        """Whether the spec states this assumption, here or further out."""
        return any(key in settings and settings[key].declared for settings in self._settings())

    def _settings(self) -> list[Settings]:
        return [level.settings for level in (self.spec, self.node, self.parameter) if level is not None]

    def seed(self, purpose: str) -> int:
        """A seed of this node's own, so that adding a node does not change another's draws."""
        name = f"{self.assumptions().seed}/{self.node.id if self.node else ''}/{purpose}"
        return int.from_bytes(hashlib.sha256(name.encode()).digest()[:8])

    def subject(self) -> str:
        """The node, the parameter and the phase, as a message names them."""
        names = [label(level) for level in (self.node, self.parameter) if level is not None]
        if self.phase is not None:
            names.append(self.words("terms.phase", name=self.phase))
        return ", ".join(names)

    def add_finding(self, key: str, severity: Severity = "warning", /, **values: Any) -> None:
        """Record a finding. `key` is its code, with a dotted variant where the code has several wordings."""
        code = key.partition(".")[0]
        text = self.words(f"findings.{key}", **values)
        self.findings.append(
            Finding(
                code=code,
                severity=severity,
                node=self.node.id if self.node else None,
                parameter=self.parameter.id if self.parameter else None,
                message=f"{self.subject()}: {text}" if self.node else text,
            )
        )
