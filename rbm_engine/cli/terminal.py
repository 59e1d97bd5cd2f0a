"""Text for the terminal."""

import re

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain(text: str) -> str:
    """Show control characters from a spec as escapes, so that they cannot act on the terminal."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text).replace("\u00a0", " ")
