"""Lays a spec over the chain of profiles that it extends."""

import re
from dataclasses import replace

from rbm_engine.errors import InputError
from rbm_engine.limits import EXTENDS_DEPTH, SPEC_BYTES
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.spec.yaml.tree import List, Map, Reference, Scalar, Value, is_blank, is_null, kind_of
from rbm_engine.text.numbers import quoted

SPEC_VERSION = 1

_BY_ID = ("nodes", "parameters")
_FAILURE_KINDS = (
    {"records"},
    {"groups"},
    {"events", "renewal"},
    {"count", "exposure", "prior"},
    {"count", "demands", "prior"},
)


def with_profiles(top: Map, size: int, files: Files, problems: Problems) -> Map | None:
    """The merged spec, or None if a file of the chain cannot be read. `size` counts the spec's values."""
    chain = [top]
    try:
        while True:
            _check_version(chain[-1])
            name = chain[-1].entries.get("extends")
            if name is None or is_null(name):
                break
            profile, size = _profile(name, chain, size, files, problems)
            chain.append(profile)
    except InputError as error:
        problems.extend(error.problems)
        return None
    merged = chain.pop()
    while chain:
        merged = laid_over(merged, chain.pop())
    return merged


def laid_over(under: Map, over: Map) -> Map:
    """`over` wins where the two differ. Nodes and parameters are paired by id."""
    return _merge_maps(under, over, "")


def _check_version(top: Map) -> None:
    """A newer format may use any key in a new way, so nothing else in such a file is judged."""
    version = top.entries.get("spec_version")
    number = re.fullmatch(r"[0-9]{1,9}(?:\.[0-9]+)?", version.text) if isinstance(version, Scalar) else None
    if version and number and float(number[0]) > SPEC_VERSION:
        raise InputError.at(
            version.place,
            f"spec_version {number[0]} is newer than this rbm, which reads version {SPEC_VERSION}; upgrade rbm",
        )


def _profile(name: Value, chain: list[Map], size: int, files: Files, problems: Problems) -> tuple[Map, int]:
    if not isinstance(name, Scalar):
        raise InputError.at(
            name.place, f"`extends` is {kind_of(name)}; give one path, and let that profile extend the next"
        )
    if len(chain) > EXTENDS_DEPTH:
        raise InputError.at(
            name.place, f"the chain of `extends` passes the limit of {EXTENDS_DEPTH} profiles; join some of them"
        )
    path, data = files.read(name, SPEC_BYTES)
    label = files.store.label(path)
    if any(top.file.path == path for top in chain):
        cycle = " → ".join([*(top.file.label for top in chain), label])
        raise InputError.at(name.place, f"`extends` runs in a cycle ({cycle}); remove one of its links")
    document = read_yaml(data, path, label, size)
    problems.extend(document.problems)
    if not isinstance(document.top, Map):
        raise InputError.at(
            name.place, f"{quoted(name.text)} is not a profile; name a YAML file with keys such as `assumptions`"
        )
    return document.top, document.size


def _merge(under: Value, over: Value, key: str, parent: str) -> Value:
    if is_blank(over):
        return under
    if isinstance(over, Reference):
        return replace(over, fallback=under)
    if parent == "assumptions":
        return _merge_setting(under, over)
    if isinstance(under, Map) and isinstance(over, Map):
        return _merge_maps(under, over, key)
    if key in _BY_ID and isinstance(under, List) and isinstance(over, List):
        return _merge_by_id(under, over)
    return over


def _merge_maps(under: Map, over: Map, key: str) -> Map:
    entries, keys = dict(under.entries), dict(under.keys)
    if key == "failures":
        for name in _other_failure_keys(set(under.entries), set(over.entries)):
            del entries[name]
    for name, value in over.entries.items():
        entries[name] = _merge(entries[name], value, name, key) if name in entries else value
        if entries[name] is not under.entries.get(name):
            keys[name] = over.keys[name]
    return Map(over.file, over.mark, entries, keys)


def _other_failure_keys(under: set[str], over: set[str]) -> set[str]:
    """The profile's keys that belong to another kind of failure data than the spec gives.

    A prior goes with its kind: one per hour says nothing of demands.
    """
    known = set[str]().union(*_FAILURE_KINDS)
    given = [kind for kind in _FAILURE_KINDS if over & known <= kind]
    if not over & known - {"prior"} or not given or any(under & known <= kind for kind in given):
        return set()
    return under & known


def _merge_setting(under: Value, over: Value) -> Value:
    """A new value drops the profile's rationale and source, which argued for the old one."""
    if isinstance(over, Map) and isinstance(reference := over.entries.get("value"), Reference):
        return replace(over, entries=over.entries | {"value": replace(reference, fallback=under)})
    if not isinstance(over, Map) or ("value" in over.entries and not is_blank(over.entries["value"])):
        return over
    if not isinstance(under, Map):
        under = Map(under.file, under.mark, {"value": under}, {"value": Scalar(under.file, under.mark, "value")})
    return _merge_maps(under, over, "")


def id_of(item: Value) -> str | None:
    name = item.entries.get("id") if isinstance(item, Map) else None
    if isinstance(name, Reference):
        return f"{{column: {name.header.strip()}}}"
    return name.text.strip() if isinstance(name, Scalar) else None


def _merge_by_id(under: List, over: List) -> List:
    """The profile's items first. An id that one file repeats stays repeated, to be reported later."""
    items = list(under.items)
    unmatched = {name: index for index, item in enumerate(items) if (name := id_of(item))}
    for item in over.items:
        if (index := unmatched.pop(id_of(item) or "", None)) is None:
            items.append(item)
        else:
            items[index] = _merge(items[index], item, "", "")
    return List(over.file, over.mark, items)
