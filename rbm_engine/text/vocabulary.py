"""The word lists of `words.yaml`, by their dotted names."""

from pathlib import Path

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SECTIONS: dict[str, dict[str, str]] = yaml.load(Path(__file__).with_name("words.yaml").read_bytes(), _LOADER)


def word_list(name: str) -> list[str]:
    section, _, entry = name.partition(".")
    return [word.strip() for word in _SECTIONS[section][entry].split(",") if word.strip()]


def meanings(section: str) -> dict[str, str]:
    """Each word of a section, with the name of the entry that lists it."""
    return {word: entry for entry in _SECTIONS[section] for word in word_list(f"{section}.{entry}")}


def pattern(name: str) -> str:
    return _SECTIONS["pattern"][name].replace("\n", "")
