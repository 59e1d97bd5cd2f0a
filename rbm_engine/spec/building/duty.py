"""A node's `standby`, `conditions` and `costs`, each checked against the data that it needs."""

import numpy as np

from rbm_engine.spec.building.stress import stress_range
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.model.failures import Demands, Failures, Records
from rbm_engine.spec.model.node import Conditions, Costs, Standby
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.duty import CostsForm
from rbm_engine.spec.schema.node import NodeForm


def standby_of(node: NodeForm, failures: Failures | None, problems: Problems) -> Standby | None:
    if (form := node.standby) is None:
        return None
    if isinstance(failures, Demands) or _has_no_failures(node):
        has = "only demands, which give no rate in time" if failures else "no `failures`"
        problems.add(
            node.at.keys["standby"].place,
            f"`standby` needs a failure rate, and the node has {has}; "
            "give `failures: {count, exposure}`, with the time on standby as the exposure",
        )
    return Standby(form.unavailability or 0.0, form.repair_duration or 0.0, form.test_duration or 0.0)


def conditions_of(node: NodeForm, failures: Failures | None, problems: Problems) -> Conditions | None:
    form = node.conditions
    if form is None or form.model is None or form.stress is None:
        return None
    least, wanted = stress_range(form.model, failures.stress_unit if isinstance(failures, Records) else None)
    if form.stress <= least:
        problems.add(form.value_of("at").place, f"`at` is {shown(form.stress)}; write {wanted}")
    if (failures is not None or _has_no_failures(node)) and (fault := why_not_carried(failures, form.stress)):
        problems.add(node.at.keys["conditions"].place, fault)
    return Conditions(form.model, form.stress)


def why_not_carried(failures: Failures | None, at: float) -> str | None:
    """What keeps these data from giving lives at the stress `at`, with its remedy; None if nothing does."""
    if not isinstance(failures, Records) or failures.stress is None:
        return "`conditions` needs `failures.records` with a `stress` column; add it, or name it under `columns`"
    if (failures.stress == at).all():
        return None
    failed = np.isfinite(failures.time_to)
    levels = np.unique(failures.stress[failed])
    if levels.size < 2:
        found = f"all are at {shown(levels[0])}" if levels.size else "there are none"
        return (
            f"`conditions` needs failures at two stresses or more to learn what stress does, and {found}; "
            "add records, or delete `conditions` to take the lives as they are"
        )
    if failures.count[failed].sum() < 3:
        return "`conditions` needs three failures or more, since any line fits two; add records, or delete `conditions`"
    return None


def costs_of(node: NodeForm, default: CostsForm | None, timeline: Timeline, problems: Problems) -> Costs | None:
    """The node's keys over those at the top of the spec."""
    own, forms = node.costs, [form for form in (default, node.costs) if form]
    given = {key: value for form in forms for key in CostsForm.keys if (value := getattr(form, key)) is not None}
    if (own is None and given.keys() <= {"discount"}) or any(form.faulty for form in forms):
        return None
    if missing := [key for key in ("planned", "failure") if key not in given]:
        wanted = " and ".join(f"`{key}`" for key in missing)
        problems.add(forms[-1].at.place, f"`costs` lacks {wanted}; give both, as in `costs: {CostsForm.example}`")
        return None
    if own and own.discount and timeline.known and timeline.usage is None:
        problems.add(
            own.value_of("discount").place,
            f"a yearly `discount` cannot be turned into {timeline.unit}; add `usage_per_year`, or delete `discount`",
        )
    return Costs(**given, inherited=own is None)


def _has_no_failures(node: NodeForm) -> bool:
    """Failure data that could not be read are not reported as missing too."""
    return node.failures is None and "failures" not in node.faulty
