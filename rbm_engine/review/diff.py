"""Compare two versions of specs: what changed, what it did to the date, and whether a reason was given."""

import math
from collections.abc import Callable, Iterable
from pathlib import Path

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.review.effects import compare, state_of
from rbm_engine.review.model import ChangeEffect, Diff, EquipmentDiff
from rbm_engine.review.pairing import Pair, paired, paired_versions
from rbm_engine.review.sisters import edited_fleets
from rbm_engine.review.versions import Version, load_version
from rbm_engine.spec import LoadedItem, Spec
from rbm_engine.spec.discovery import no_spec
from rbm_engine.tables.terms.words import item_key
from rbm_engine.text.numbers import quoted

Compared = tuple[list[ChangeEffect], EquipmentDiff | None]


def diff(old: str | Path, new: str | Path, *, root: str | Path | None = None) -> Diff:
    """Compare two versions, and give each change its effect. Many specs or items are paired by equipment id.

    Args:
        old: A spec, a folder, `REV:path` in git, or an issued PDF or result.
        new: A spec, a folder or `REV:path`.
        root: The folder that no path may leave. By default: the git work tree, else the folder given, else the spec's.

    Example:
        >>> import rbm_engine as rbm
        >>> from pathlib import Path
        >>> text = Path("specs/pump.yaml").read_text(encoding="utf-8")
        >>> _ = Path("specs/raised.yaml").write_text(text.replace("max: 7.1", "max: 9"), encoding="utf-8")
        >>> [(change.path, change.flag) for change in rbm.diff("specs/pump.yaml", "specs/raised.yaml").changes]
        [('nodes.bearing.parameters.vibration.limit.max', 'critical')]
    """
    folder = None if root is None else Path(root)
    if Path(new).suffix.lower() == ".pdf":
        raise InputError.at(
            Place(str(new)), "only OLD may be a report; name a spec, or unpack this one with `rbm verify --extract`"
        )
    if Path(old).suffix.lower() in (".pdf", ".json") and (since := _since_issue(str(old), str(new), folder)):
        return _gathered([since], [])
    before, after = _load_both(str(old), str(new), folder)
    found = diff_versions(before, after)
    if not (found.changes or found.unchanged):
        raise no_spec([old, new])
    return found


def diff_versions(
    old: Version, new: Version, progress: Callable[[Iterable[Pair], int], Iterable[Pair]] | None = None
) -> Diff:
    """The same for versions that are loaded. `progress` wraps the pairs of specs, and is given their number."""
    pairs = paired_versions(old, new)
    edited = edited_fleets(pairs)
    compared = [
        compare(before, after, edited) if before and after else _one_sided(before, after)
        for before, after in (progress(pairs, len(pairs)) if progress else pairs)
    ]
    return _gathered(compared, [item for item in (*old.items, *new.items) if item.problems])


def _gathered(compared: list[Compared], failed: list[LoadedItem]) -> Diff:
    changes = [change for found, _ in compared for change in found]
    changes += [
        ChangeEffect(equipment=id, path="unreadable", old=None, new=None, effect=None, flag="critical")
        for id in dict.fromkeys(item.id for item in failed)
    ]
    equipment = [summary for _, summary in compared if summary]
    totals = [item.total for item in equipment if item.old and item.new]
    units = {item.new.time_unit for item in equipment if item.old and item.new}
    total = None if None in totals or len(units) > 1 else math.fsum(value or 0.0 for value in totals)
    errors = list(dict.fromkeys(str(problem) for item in failed for problem in item.problems))
    unchanged = len(compared) - len(equipment)
    return Diff(changes=changes, total=total, equipment=equipment, unchanged=unchanged, errors=errors)


def _since_issue(old: str, new: str, root: Path | None) -> Compared | None:
    """None where `old` is not a report or a result."""
    # Imported here, since comparing two specs should not wait for the PDF reader.
    from rbm_engine.review.baseline import compare_with, is_issued, load_baseline

    if not is_issued(old):
        return None
    baseline, version = load_baseline(Path(old)), load_version(new, old, root)
    id = baseline.result.equipment.id
    issued = baseline.spec
    pairs = paired([*(one for one in baseline.items if one.equipment.id != id), *filter(None, [issued])], version.specs)
    same_key = (spec for spec in version.specs if item_key(spec.equipment.id) == item_key(id))
    spec = next((after for before, after in pairs if before is issued), None) if issued else None
    spec = spec or min(same_key, key=lambda spec: spec.equipment.id != id, default=None)
    if faults := [p for item in version.items if not spec or item.id.startswith(f"{id}/") for p in item.problems]:
        raise InputError(faults)
    if spec is None:
        raise InputError.at(
            Place(new), f"no spec here has the report's equipment id, {quoted(id)}; name the one that has"
        )
    return compare_with(baseline, spec, edited_fleets(pairs))


def _load_both(old: str, new: str, root: Path | None) -> list[Version]:
    versions: list[Version] = []
    problems: list[Problem] = []
    for side, other in ((old, new), (new, old)):
        try:
            versions.append(load_version(side, other, root))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return versions


def _one_sided(old: Spec | None, new: Spec | None) -> tuple[list[ChangeEffect], EquipmentDiff]:
    """Equipment that leaves the folder leaves the plan, so its removal is flagged."""
    id = next(spec.equipment.id for spec in (old, new) if spec)
    before, after = (state_of(spec) if spec else None for spec in (old, new))
    change = ChangeEffect(
        equipment=id, path="equipment", old=old and id, new=new and id, effect=0.0, flag=None if new else "warning"
    )
    return [change], EquipmentDiff(id=id, old=before, new=after, total=None)
