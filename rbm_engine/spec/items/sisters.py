"""`analogues: others`: each life of the same parameter on the other items, as a sister's path."""

import hashlib
import math
import statistics
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from rbm_engine.limits import FLEET_LIVES
from rbm_engine.methods.wear.correction import Condition, corrected
from rbm_engine.methods.wear.intervals import split
from rbm_engine.spec.model.assumptions import in_force
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Fleet, Limit, Parameter, Series

# A life that went this share of the way to its limit shows how wear ends, so a sample keeps some of those.
_WORN, _LEAST_WORN = 0.7, 15


@dataclass(frozen=True, eq=False)
class Member:
    """One parameter of one item. Those with one `template` and one parameter id are sisters."""

    name: str
    template: str | None
    spec: Spec
    node: Node
    parameter: Parameter
    takes_others: bool


@dataclass(frozen=True, eq=False)
class _Life:
    owner: Member
    path: Series
    wear: float


def with_sisters(members: Sequence[Member]) -> dict[Parameter, Parameter]:
    """For each parameter that asks for them, the same with its sisters and its fleet."""
    fleets: dict[Hashable, list[Member]] = defaultdict(list)
    for member in members:
        fleets[member.template, member.parameter.id, member.parameter.unit, member.spec.time_unit].append(member)
    found = {}
    for alike in fleets.values():
        if not (asking := [member for member in alike if member.takes_others]):
            continue
        all_lives = [life for member in sorted(alike, key=lambda one: one.name) for life in _lives(member)]
        lives = _sample(all_lives)
        initials = {member.parameter.initial for member in alike}
        usages = [member.spec.usage_per_year for member in alike if member.spec.usage_per_year]
        fleet = Fleet(
            tuple(life.path for life in lives),
            tuple(life.owner.parameter.limit for life in lives),
            len(all_lives),
            initials.pop() if len(initials) == 1 else None,
            statistics.median(usages) if usages else None,
        )
        for member in asking:
            sisters = tuple(life.path for life in lives if life.owner is not member)
            found[member.parameter] = replace(member.parameter, analogues=sisters, fleet=fleet)
    return found


def at_reference(
    parameter: Parameter, series: Series, restorations: Sequence[float], scale: str
) -> tuple[Series, list[float | None]]:
    """The series under its `corrected_for`, and each column's slope."""
    if not parameter.corrected_for:
        return series, []
    conditions = [Condition(series.beside[one.column], one.at, one.halves_every) for one in parameter.corrected_for]
    logarithmic = scale == "log" and bool((series.value > 0).all())
    value, slopes = corrected(series.time, series.value, conditions, sorted(restorations), logarithmic=logarithmic)
    return replace(series, value=value), slopes


def _lives(member: Member) -> Iterator[_Life]:
    """A path for each stretch between restorations, timed from its start. Of several phases, the most worn."""
    parameter, limit = member.parameter, member.parameter.limit
    work = member.node.maintenance if parameter.maintenance is None else parameter.maintenance
    times = [job.time for job in work]
    scale = in_force(True, member.spec.settings, member.node.settings, parameter.settings).scale
    by_phase = [
        split(phase.time, phase.value, times, upper=limit.max, lower=limit.min, initial=parameter.initial)
        for phase, _ in (at_reference(parameter, read, times, scale) for read in parameter.phases)
    ]
    for number, phases in enumerate(zip(*by_phase, strict=True), 1):
        name = f"{member.name} ({number})" if times else member.name
        paths = [
            Series(name, one.time - one.opening, one.value, limit=limit)
            for one in phases
            if len(set(one.time.tolist())) > 1
        ]
        if lives := [_Life(member, path, _wear(path, limit)) for path in paths]:
            yield max(lives, key=lambda life: life.wear)


def _wear(path: Series, limit: Limit) -> float:
    """The largest share of the way from the first reading to a limit."""
    start = float(path.value[0])
    sides = ((limit.max, float(path.value.max())), (limit.min, float(path.value.min())))
    shares = ((worst - start) / (end - start) for end, worst in sides if end is not None and end != start)
    return max(shares, default=0.0)


def _sample(lives: list[_Life]) -> list[_Life]:
    """At most FLEET_LIVES, with worn and other lives in proportion.

    They are drawn by a hash of the name, so the choice ignores how long a life was, and new readings seldom change it.
    """
    if len(lives) <= FLEET_LIVES:
        return lives
    shuffled = sorted(lives, key=lambda life: hashlib.sha256((life.path.name or "").encode()).digest())
    worn, others = ([life for life in shuffled if (life.wear >= _WORN) == wanted] for wanted in (True, False))
    chosen = worn[: max(_LEAST_WORN, math.ceil(FLEET_LIVES * len(worn) / len(lives)))]
    kept = {*chosen, *others[: FLEET_LIVES - len(chosen)]}
    return [life for life in lives if life in kept]
