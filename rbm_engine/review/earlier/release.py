"""What must be known of an earlier release to tell its genuine reports from altered ones."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rbm_engine.result import NodeResult, Result
from rbm_engine.review.printed import PageOne
from rbm_engine.spec import Spec
from rbm_engine.spec.model.assumptions import Setting, in_force


@dataclass(frozen=True)
class Correction:
    """A change made since the release: in a node where it `applies`, these `fields` and `findings` may differ.

    `applies` sees the recomputed node and result, never the stored ones, which anyone could have edited. A field is
    a dotted prefix within a node, or within the result after a `/`.
    """

    reason: str
    applies: Callable[[NodeResult, Result], bool]
    fields: tuple[str, ...]
    findings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Release:
    """`defaults` gives its assumptions for equipment that is, or is not, safety related.

    `contradictions` lists where a result breaks the release's own rules. `findings` are the codes that it knew; of
    those, a later rule may also raise the `widened`, and may no longer raise the `narrowed`. `is_new_refusal` knows
    the messages with which inputs that it misread are now refused. `drop_added_rows` takes the rows that it
    never listed out of a recomputed result's JSON.
    """

    defaults: Callable[[bool], Mapping[str, Any]]
    page_one: Callable[[Result], PageOne]
    contradictions: Callable[[Result], Iterable[str]]
    drop_added_rows: Callable[[Any], None]
    findings: frozenset[str]
    widened: frozenset[str]
    narrowed: frozenset[str]
    corrections: tuple[Correction, ...]
    is_new_refusal: Callable[[str, Result], bool]

    def with_defaults(self, spec: Spec) -> Spec:
        """The spec with each default that has changed since set to this release's."""
        safety_related = spec.equipment.safety_related
        today = in_force(safety_related)
        changed = {
            key: Setting(value, declared=False)
            for key, value in self.defaults(safety_related).items()
            if value != getattr(today, key)
        }
        return replace(spec, settings={**changed, **spec.settings})
