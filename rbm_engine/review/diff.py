"""Compare two versions of specs: what changed, what it did to the date, and whether a reason was given."""

import math
from pathlib import Path

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.review.effects import compare, state_of
from rbm_engine.review.model import ChangeEffect, Diff, EquipmentDiff
from rbm_engine.review.sisters import edited_fleets
from rbm_engine.review.versions import Version, load_version
from rbm_engine.spec import Spec
from rbm_engine.spec.discovery import no_spec
from rbm_engine.text.numbers import quoted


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
        compared, failed = [since], []
    else:
        versions = _load_both(str(old), str(new), folder)
        pairs = _pairs(*versions)
        failed = [item for version in versions for item in version.items if item.problems]
        edited = edited_fleets(pairs)
        compared = [
            compare(before, after, edited) if before and after else _one_sided(before, after) for before, after in pairs
        ]
    if not compared and not failed:
        raise no_spec([old, new])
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


def _since_issue(old: str, new: str, root: Path | None) -> tuple[list[ChangeEffect], EquipmentDiff | None] | None:
    """None where `old` is not a report or a result."""
    # Imported here, since comparing two specs should not wait for the PDF reader.
    from rbm_engine.review.baseline import compare_with, is_issued, load_baseline

    if not is_issued(old):
        return None
    baseline, version = load_baseline(Path(old)), load_version(new, old, root)
    id = baseline.result.equipment.id
    spec = next((spec for spec in version.specs if spec.equipment.id == id), None)
    if faults := [p for item in version.items if not spec or item.id.startswith(f"{id}/") for p in item.problems]:
        raise InputError(faults)
    if spec is None:
        raise InputError.at(
            Place(new), f"no spec here has the report's equipment id, {quoted(id)}; name the one that has"
        )
    specs = {one.equipment.id: one for one in version.specs}
    return compare_with(baseline, spec, edited_fleets((one, specs.get(one.equipment.id)) for one in baseline.items))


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


def _pairs(old: Version, new: Version) -> list[tuple[Spec | None, Spec | None]]:
    if old.is_one_equipment and new.is_one_equipment:
        return [(old.specs[0], new.specs[0])]
    before, after = ({spec.equipment.id: spec for spec in version.specs} for version in (old, new))
    # One file against a folder asks about that equipment alone.
    ids = before | after if old.is_folder == new.is_folder else after if old.is_folder else before
    # An item that one side cannot read was neither added nor removed.
    items = [*old.items, *new.items]
    unreadable = {item.key for item in items if item.problems and item.id == item.key}
    left_out = {item.id for item in items if item.key in unreadable and not (item.id in before and item.id in after)}
    return [(before.get(id), after.get(id)) for id in sorted(ids.keys() - left_out)]


def _one_sided(old: Spec | None, new: Spec | None) -> tuple[list[ChangeEffect], EquipmentDiff]:
    """Equipment that leaves the folder leaves the plan, so its removal is flagged."""
    id = next(spec.equipment.id for spec in (old, new) if spec)
    before, after = (state_of(spec) if spec else None for spec in (old, new))
    change = ChangeEffect(
        equipment=id, path="equipment", old=old and id, new=new and id, effect=0.0, flag=None if new else "warning"
    )
    return [change], EquipmentDiff(id=id, old=before, new=after, total=None)
