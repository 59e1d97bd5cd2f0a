"""Users' text and plain data as YAML, with comments in a column of their own."""

import json
import re
from collections.abc import Iterable, Mapping
from typing import Any

from rbm_engine.spec.schema.base import UNFILLED

_COMMENT_COLUMN, _WIDEST = 40, 100


class Unfilled:
    """Stands for a value that the user must give."""


def scalar(text: str) -> str:
    """A user's text as one YAML value."""
    is_plain = re.fullmatch(r"\w(?:[\w ./-]*\w)?", text) and text.casefold() != "null" and text != UNFILLED
    return text if is_plain else re.sub("[\x7f-\x9f\u2028\u2029\ufeff]", " ", json.dumps(text, ensure_ascii=False))


def flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{scalar(key)}: {flow(entry)}" for key, entry in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, float):
        return f"{value:.12g}"
    return UNFILLED if value is Unfilled else scalar(str(value))


def line(text: str, comment: str = "") -> str:
    return f"{text:<{_COMMENT_COLUMN - 2}}  # {' '.join(comment.split())}" if comment else text


def entry(key: str, value: Mapping[str, Any], comment: str = "") -> list[str]:
    """On one line, or else with a line for each of its keys."""
    if len(text := f"{key}: {flow(value)}") <= _WIDEST:
        return [line(text, comment)]
    return [line(f"{key}:", comment), *(f"  {scalar(name)}: {flow(each)}" for name, each in value.items())]


def indented(lines: Iterable[str], *, as_item: bool = False) -> list[str]:
    """Comments keep their column."""
    moved = [re.sub(r"(?<=\S)  (?= {2,}# )", "", text, count=1) for text in lines]
    return [("- " if as_item and not number else "  ") + text for number, text in enumerate(moved)]
