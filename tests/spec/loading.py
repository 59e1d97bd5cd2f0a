"""Small synthetic specs, loaded from memory."""

import dataclasses
from collections.abc import Mapping

import numpy as np
import pytest

from rbm_engine.errors import InputError
from rbm_engine.spec import MemoryStore, load_from

HEAD = "equipment: {id: pump}\nas_of: 2026-01-01\ntime_unit: hours\n"
PANEL = "nodes:\n- id: n\n  experts: [{t1: 4, t2: 8}]\n"


def load(text, files=None, name="spec.yaml"):
    texts = {name: text, **(files or {})}
    return load_from(MemoryStore({k: v.encode() if isinstance(v, str) else v for k, v in texts.items()}), name)


def errors(text, files=None, name="spec.yaml"):
    with pytest.raises(InputError) as caught:
        load(text, files, name)
    return [str(problem) for problem in caught.value.problems]


def error(text, files=None, name="spec.yaml"):
    """The one error of a spec. A second one would be a false alarm."""
    found = errors(text, files, name)
    assert len(found) == 1, found
    return found[0]


def with_node(*lines, top=""):
    return HEAD + top + "nodes:\n- id: n\n" + "".join(f"  {line}\n" for line in lines)


def with_readings(readings, *lines, top=""):
    return with_node("parameters:", "- id: p", "  limit: {max: 10}", f"  readings: {readings}", *lines, top=top)


def plain(value, skip=()):
    """A loaded spec as nested built-in values, which compare by content."""
    if dataclasses.is_dataclass(value):
        return {f.name: plain(getattr(value, f.name), skip) for f in dataclasses.fields(value) if f.name not in skip}
    if isinstance(value, Mapping):
        return {key: plain(item, skip) for key, item in value.items()}
    if isinstance(value, np.ndarray):
        return [None if np.isnan(item) else item for item in value.tolist()]
    return [plain(item, skip) for item in value] if isinstance(value, tuple) else value


def meaning(spec):
    """The same, without where each thing was written."""
    return plain(spec, skip=("sources", "place", "origin", "tables"))


FULL = """\
spec_version: 1
equipment:
  id: TK21D01
  name: Подпиточный насос
  safety_related: no
document: {organization: Станция, number: 007}
as_of: 2026-06-30
time_unit: hours
usage_per_year: 7000
age: 41200
calendar_interval: 16000
last_overhaul: 18000
downtime:
  - {from: 2026-01-10, to: 2026-02-01}
language: ru
assumptions:
  gamma: {value: 95, rationale: Safety class 2, source: Procedure 12-04}
  nu: 0.6
  grades: [0.1, 0.3, 0.5, 0.9]
nodes:
  - id: bearing
    category: c
    assumptions: {nu: 0.4}
    maintenance: [{time: 18000, kind: overhaul}]
    parameters:
      - id: vibration
        unit: mm/s
        limit: {max: 7.1, min: 0.5}
        initial: 2.0
        readings:
          - [18000, 2.1]
          - [30000, 3.0]
          - {time: 2026-06-01, value: 3.9}
        analogues:
          - {unit: A, time: 0, value: 2}
          - {unit: A, time: 9000, value: 4}
    failures:
      records:
        - {time: 30000, status: failure, count: 2}
        - {time: 45000, status: suspension, entry: 100}
    experts: [{id: E1, t1: 30000, t2: 52000, weight: 2}]
    density: {methods: [root, kernel], basis: haar, terms: 8, resamples: 50}
    spares: {units: 3, horizon: 9000, risk: 1e-7}
    availability: {planned_duration: 72, repair_duration: 400}
  - id: valves
    failures:
      events:
        - {unit: 1, time: 50, event: failure}
        - {unit: 1, time: 90, event: end}
  - id: engines
    failures:
      groups:
        - {id: L1, assigned_life: 1500, units: 68, exposure: 13527, failures: 16}
"""
