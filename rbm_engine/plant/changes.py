"""What has changed since an earlier plan, and why."""

import datetime as dt
import math
from pathlib import Path

from pydantic import ValidationError

from rbm_engine.errors import InputError, Place
from rbm_engine.language import Words
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.plant.model import Change, Plan, Work
from rbm_engine.plant.rows import is_distant
from rbm_engine.spec.sources.stores import read_named
from rbm_engine.text.dates import YEAR
from rbm_engine.text.decoding import decode

_MONTH = dt.timedelta(31)
# A maintenance that is recorded by date shifts a little on the meter whenever the meter is read anew.
_METER_DRIFT = 0.02


def read_plan(path: str | Path) -> Plan:
    remedy = "give the plan.json that `rbm plan --format json` wrote"
    data = read_named(Path(path), TABLE_BYTES)
    if data.startswith((b"%PDF", b"PK")):
        raise InputError.at(Place(str(path)), f"only a plan's JSON can be compared; {remedy}")
    try:
        return Plan.model_validate_json(decode(data, str(path))[0])
    except ValidationError as error:
        fault = error.errors()[0]
        where = "".join(f"{step}: " for step in fault["loc"])
        raise InputError.at(Place(str(path)), f"this is not a plan ({where}{fault['msg']}); {remedy}") from None


def with_changes(plan: Plan, old: Plan) -> Plan:
    """What needs the planner comes first: repairs before inspections, and each by its earlier date."""
    before, after = _Listing(old), _Listing(plan)
    pairs = [(before.work.get(key), after.work.get(key)) for key in after.work | before.work]
    found = [change for was, now in pairs if (change := _change(was, now, before, after))]

    def order(one: Change) -> tuple[object, ...]:
        return one.routine, one.kind != "repair", min(one.date or dt.date.max, one.old_date or dt.date.max)

    return plan.model_copy(update={"since": old.as_of, "changes": sorted(found, key=order)})


class _Listing:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.words = plan, Words(plan.language, as_of=plan.as_of)
        self.work = {(one.id, one.node, one.kind): one for one in plan.all_work}
        self.nodes = {(one.id, one.node): one for one in self.work.values()}
        self.files = {item.id: item.file for item in plan.items if not item.errors}
        self.outages = {outage.id: outage for outage in plan.outages}
        self.starts: dict[str | None, dt.date] = {outage.id: outage.start for outage in plan.outages}
        self._failed = {item.id or Path(item.file).name for item in plan.items if item.errors}

    def absence(self, work: Work, other: "_Listing") -> str | None:
        """Why this plan has nothing on a node of the `other`. A spec that did not load is known only by its file."""
        if (work.id, work.node) in self.nodes:
            return None
        name = Path(other.files.get(work.id, "")).name
        if work.id in self._failed or name in self._failed:
            return "failed"
        return "node" if work.id in self.files else "equipment"


def _change(was: Work | None, now: Work | None, before: _Listing, after: _Listing) -> Change | None:
    work = now or was
    assert work is not None
    code = _why_moved(was, now, before, after) if was and now else _why_listed(work, now is not None, before, after)
    if code is None:
        return None
    return Change(
        **work.model_dump(include={"id", "node", "kind", "node_name"}),
        change="gone" if now is None else "moved" if was else "new",
        date=now and now.date,
        outage=now and now.outage,
        old_date=was and was.date,
        old_outage=was and was.outage,
        code=code,
        cause=after.words(f"plan.cause.{code}"),
        routine=_is_routine(was, now, code, after.words),
    )


def _is_routine(was: Work | None, now: Work | None, code: str, words: Words) -> bool:
    """An inspection that was made and is next due later, or a date that is still too far ahead to act on."""
    if code in ("limit", "assumptions") or code.startswith(("new_", "gone_")):
        return False
    if all(is_distant(one, words) for one in (was, now) if one):
        return True
    if was is None or now is None:
        return code == "unlisted" and now is not None and now.status != "cannot_wait" and now.outage is None
    if was.outage != now.outage or was.date is None or now.date is None or now.status == "cannot_wait":
        return False
    if now.kind == "inspection" and code in ("readings", "checks") and now.date > was.date:
        return True
    return words.due(was.date) == words.due(now.date)


def _why_listed(work: Work, is_new: bool, before: _Listing, after: _Listing) -> str:
    """Why work is in only one of the plans."""
    lacking, having = (before, after) if is_new else (after, before)
    absence = lacking.absence(work, having)
    if is_new and absence in (None, "node") and not before.plan.work:
        return "unlisted"
    if absence:
        return f"{'new' if is_new else 'gone'}_{absence}"
    evidence = _evidence(before.nodes[work.id, work.node], after.nodes[work.id, work.node], before, after)
    if work.kind == "inspection" and evidence != "repaired" and (work.id, work.node, "repair") in lacking.work:
        return "inspection_first" if is_new else "repair_first"
    return evidence


def _why_moved(was: Work, now: Work, before: _Listing, after: _Listing) -> str | None:
    """None where it has not moved. An overdue inspection is dated with each plan, which is no move."""
    if was.date is None or now.date is None:
        shifted = was.date != now.date
    else:
        shifted = abs(now.date - was.date) > _MONTH and not (now.kind == "inspection" and _both_due(was, now))
    if not shifted and was.outage == now.outage:
        return None
    evidence = _evidence(was, now, before, after)
    if was.outage == now.outage or evidence == "repaired":
        return evidence
    if now.moved_from and (not shifted or now.moved_from == was.outage):
        return "no_room"
    if shifted:
        return evidence
    left = before.outages.get(was.outage or "")
    if left and after.plan.as_of and (left.end or left.start) < after.plan.as_of:
        return "outage_over"
    if was.moved_from:
        return "room"
    same = all(before.starts.get(id) == after.starts.get(id) for id in (was.outage, now.outage))
    return evidence if same else "outages"


def _both_due(was: Work, now: Work) -> bool:
    return was.time_left == now.time_left == 0


def _usage_explains(was: Work, now: Work, old: float | None, new: float | None) -> bool:
    """A measured usage drifts every month, so it is the cause only if it accounts for most of the move."""
    if old is None or new is None:
        return old != new
    if was.kind != now.kind or was.date is None or now.date is None or now.time_left is None or was.date == now.date:
        return False
    return now.time_left * YEAR * (1 / new - 1 / old) / (now.date - was.date).days > 0.5


def _evidence(was: Work, now: Work, before: _Listing, after: _Listing) -> str:
    if was.basis is None or now.basis is None:
        return "release" if was.wear is None or now.wear is None or math.isclose(was.wear, now.wear) else "wear"
    if now.basis.restored > was.basis.restored * (1 + _METER_DRIFT):
        return "repaired"
    if _usage_explains(was, now, was.basis.usage, now.basis.usage):
        return "duty"
    known = (key for key, digest in now.basis.digests.items() if was.basis.digests.get(key, digest) != digest)
    return next(known, "reassessed" if before.plan.release == after.plan.release else "release")
