"""One labelled figure of page one."""

import re
from dataclasses import dataclass

_LONGEST_NAME = 70


@dataclass(frozen=True)
class Figure:
    """`field` is the path in the result of what `value` prints, where that is one value. A `unit` is not claimed."""

    key: str
    label: str
    value: str
    field: str | None = None
    unit: str = ""


def clipped(text: str, most: int = _LONGEST_NAME) -> str:
    text = re.sub(r"[^\S\u00a0]+", " ", text).strip()
    return text if len(text) <= most else f"{text[: most - 1]}…"
