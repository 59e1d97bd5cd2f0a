"""The levels of the ready profiles, as values for one parameter of a spec."""

from dataclasses import dataclass

from rbm_engine.starter.profiles import PROFILES, Levels, Profile
from rbm_engine.tables.terms.value_units import relation
from rbm_engine.web.yaml_edit import KeyPath, Plain, parsed, value_at

SIDES = (("limit", "min"), ("limit", "max"), ("alert", "min"), ("alert", "max"))


@dataclass(frozen=True)
class ReadyLevels:
    name: str
    profile: Profile
    levels: Levels

    @property
    def sides(self) -> dict[str, Plain]:
        """A profile that sets no limit leaves the user's own."""
        given = {"limit": self.levels.limit, "alert": self.levels.alert}
        written = {key: parsed(text, self.name) for key, text in given.items() if text}
        return {f"{key}.{side}": value_at(written, (key, side)) for key, side in SIDES if key in written}

    @property
    def values(self) -> dict[KeyPath, Plain]:
        values: dict[KeyPath, Plain] = {tuple(key.split(".")): value for key, value in self.sides.items()}
        return values | {("unit",): self.levels.unit, ("kind",): self.levels.kind}


def ready_for(unit: str) -> dict[str, ReadyLevels]:
    """Those in the parameter's unit, or all if it has none."""
    return {
        f"{name}/{levels.id}": ReadyLevels(name, profile, levels)
        for name, profile in PROFILES.items()
        for levels in profile.parameters
        if not unit or relation(unit, levels.unit).kind == "same"
    }
