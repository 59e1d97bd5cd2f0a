"""Redundant groups, checked to form a tree over the nodes."""

from rbm_engine.errors import Place
from rbm_engine.spec.model.redundancy import RedundantGroup
from rbm_engine.spec.problems import Problems, nearest
from rbm_engine.spec.schema.node import NodeForm
from rbm_engine.spec.schema.redundancy import RedundancyForm
from rbm_engine.spec.yaml.tree import List
from rbm_engine.text.numbers import quoted

_DEEPEST = 20


def redundancy_of(forms: list[RedundancyForm], nodes: list[NodeForm], problems: Problems) -> tuple[RedundantGroup, ...]:
    named: dict[str, NodeForm | RedundancyForm] = {node.id: node for node in nodes if node.id}
    for form in forms:
        if form.id and (earlier := named.setdefault(form.id, form)) is not form:
            problems.add(
                form.value_of("id").place,
                f"the id {quoted(form.id)} is repeated from {earlier.value_of('id').place}; give the group its own",
            )
    holders: dict[str, str] = {}
    for form in forms:
        for member, place in _members(form):
            if member not in named:
                near = nearest(member, named)
                remedy = f"did you mean {quoted(near)}?" if near else "write the `id` of one"
                problems.add(place, f"no node or group has the id {quoted(member)}; {remedy}")
            elif member in holders:
                problems.add(
                    place,
                    f"{quoted(member)} already stands in the group {quoted(holders[member])}, and would count twice; "
                    "list it once, and leave a part that several trains share outside their groups",
                )
            else:
                holders[member] = form.id or ""
        if form.nodes and form.need and form.need > len(form.nodes):
            problems.add(
                form.value_of("need").place,
                f"`need` is {form.need}, and the group lists {len(form.nodes)}; write from 1 to {len(form.nodes)}",
            )
    before = problems.count
    for form in reversed(forms):
        # Every group of a circle has the same fault.
        if problems.count == before:
            _check_nesting(form, holders, problems)
    return tuple(
        RedundantGroup(form.id, tuple(sorted(form.nodes)), form.need, form.common_cause)
        for form in forms
        if form.id and form.nodes and form.need
    )


def _members(form: RedundancyForm) -> list[tuple[str, Place]]:
    listed = form.at.entries.get("nodes")
    if not form.nodes or not isinstance(listed, List):
        return []
    return [(member, item.place) for member, item in zip(form.nodes, listed.items, strict=True)]


def _check_nesting(form: RedundancyForm, holders: dict[str, str], problems: Problems) -> None:
    chain = [form.id or ""]
    while (holder := holders.get(chain[-1])) and holder not in chain and len(chain) <= _DEEPEST:
        chain.append(holder)
    if holder and holder == form.id:
        circle = " in ".join(map(quoted, [*chain, holder]))
        problems.add(form.value_of("id").place, f"the group holds itself ({circle}); take it out of one `nodes` list")
    elif len(chain) > _DEEPEST:
        problems.add(form.at.place, f"groups are nested more than {_DEEPEST} deep here; join some of them")
