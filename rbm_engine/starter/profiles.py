"""Ready profiles: published levels for common parameters."""

import textwrap
from dataclasses import dataclass

from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.starter.yaml_text import line, scalar
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.value_units import relation


@dataclass(frozen=True)
class Levels:
    """`limit` and `alert` are written as in a spec. A `limit` of None is left to the user."""

    id: str
    name: str
    unit: str
    limit: str | None
    alert: str | None = None
    kind: str | None = None


@dataclass(frozen=True)
class Profile:
    standard: str
    subject: str
    node: str
    parameters: tuple[Levels, ...]
    remark: str


def _vibration(standard: str, subject: str, new: float, alert: float, limit: float) -> Profile:
    levels = Levels("vibration", "Vibration velocity", "mm/s", f"max: {limit}", f"max: {alert}", "vibration")
    remark = (
        "Velocities are rms. The alert is the boundary of zones B and C, and the limit that of C and D. "
        f"New machines mostly run below {new} mm/s, but `initial` is what your own machine showed when new."
    )
    return Profile(standard, subject, "bearing", (levels,), remark)


def _insulation(subject: str, least: int) -> Profile:
    levels = Levels("insulation", "Insulation resistance", "MΩ", f"min: {least}", kind="insulation")
    remark = "Give the one-minute reading, corrected to 40 °C."
    return Profile("IEEE 43", subject, "winding", (levels,), remark)


_GASES = {
    "H2": ("Hydrogen", 150),
    "CH4": ("Methane", 130),
    "C2H6": ("Ethane", 90),
    "C2H4": ("Ethylene", 280),
    "C2H2": ("Acetylene", 20),
    "CO": ("Carbon monoxide", 600),
    "CO2": ("Carbon dioxide", 14000),
}

PROFILES = {
    "vibration-large-rigid": _vibration("ISO 20816-3", "machines over 300 kW on rigid supports", 2.3, 4.5, 7.1),
    "vibration-large-flexible": _vibration("ISO 20816-3", "machines over 300 kW on flexible supports", 3.5, 7.1, 11.0),
    "vibration-medium-rigid": _vibration("ISO 20816-3", "machines of 15–300 kW on rigid supports", 1.4, 2.8, 4.5),
    "vibration-medium-flexible": _vibration("ISO 20816-3", "machines of 15–300 kW on flexible supports", 2.3, 4.5, 7.1),
    "pump-small": _vibration("ISO 10816-7", "category I pumps up to 200 kW", 2.5, 4.0, 6.6),
    "pump-large": _vibration("ISO 10816-7", "category I pumps over 200 kW", 3.5, 5.0, 7.6),
    "insulation-form-wound": _insulation("modern form-wound coils", 100),
    "insulation-random-wound": _insulation("random-wound coils", 5),
    "battery": Profile(
        "IEEE 450",
        "the capacity of a battery",
        "battery",
        (Levels("capacity", "Capacity", "%", "min: 80"),),
        "Give each test's result as a percentage of the rated capacity.",
    ),
    "transformer-gases": Profile(
        "IEC 60599",
        "gases in transformer oil",
        "oil",
        tuple(Levels(id, name, "ppm", None, f"max: {typical}") for id, (name, typical) in _GASES.items()),
        "Healthy transformers reach these values, which are the tops of the typical ranges. So they are alerts, and "
        "each limit is yours to set. Delete the gases that you do not measure.",
    ),
}


def profiles_for(name: str, unit: str | None, kind: str | None) -> dict[str, Levels]:
    """The profiles with levels for such a parameter, in its unit."""

    def fits(levels: Levels) -> bool:
        names = {words.key(name), *map(words.key, name.split())}
        is_same = levels.kind == kind if levels.kind else not names.isdisjoint(map(words.key, (levels.id, levels.name)))
        return is_same and unit is not None and relation(unit, levels.unit).kind == "same"

    return {key: levels for key, profile in PROFILES.items() for levels in profile.parameters if fits(levels)}


def profile_text(name: str) -> str:
    profile = PROFILES[name]
    preface = (
        f"Levels of {profile.standard} for {profile.subject}. The figures agree in two public transcriptions, and were "
        f"not checked against the standard itself. Check them against your plant's own documents. {profile.remark}",
        f"A spec takes them with `extends` and this file's path, and adds its readings to the node `{profile.node}` "
        f"and the parameter `{profile.parameters[0].id}`. Rename either here to match your spec.",
    )
    lines = [text for part in preface for text in textwrap.wrap(part, 110, initial_indent="# ", subsequent_indent="# ")]
    lines += ["spec_version: 1", "nodes:", f"  - id: {profile.node}", "    parameters:"]
    source = f"{profile.standard}, {profile.subject}; from public transcriptions, not from the standard itself"
    for levels in profile.parameters:
        limit = f"        limit: {{{levels.limit or f'max: {UNFILLED}'}}}"
        lines += [f"      - id: {levels.id}", f"        name: {levels.name}", f"        unit: {scalar(levels.unit)}"]
        lines.append(limit if levels.limit else line(limit, "the standard gives none"))
        lines += [f"        alert: {{{levels.alert}}}"] if levels.alert else []
        lines += [f"        kind: {levels.kind}"] if levels.kind else []
        lines.append(f"        rationale: {scalar(source if levels.limit else f'The alert follows {source}')}")
    return "\n".join([*lines, ""])
