"""Headers that are close to an optional column's, and so must not pass for extra columns."""

import difflib
import re

from rbm_engine.tables.faults import as_yaml
from rbm_engine.tables.headers.header_match import Match, find_named
from rbm_engine.tables.table import Context, Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading
from rbm_engine.text.numbers import quoted

_CHANGE_THE_RESULT = ("phase", "count", "entry", "excluded", "weight", "assigned_life", "units")
_OTHER_NEAR_HEADERS = {
    "count": words.listed("misspelt.near_count") | catalogue.HEADERS["units"][0] | catalogue.HEADERS["failures"][0],
    "weight": words.listed("misspelt.near_weight"),
}


def _resembles(head: Heading, name: str) -> bool:
    known = [word for word in catalogue.HEADERS[name][0] if len(word) > 3]
    name_key = words.key(head.name)
    if name_key in _OTHER_NEAR_HEADERS.get(name, ()) and "№" not in head.text:
        return True
    if any(words.key(word) in catalogue.HEADERS[name][0] for word in re.split(r"[\s_]+", head.name)):
        return True
    if len(name_key) < 3 or name_key in words.listed("misspelt.look_like_count"):
        return False
    shortened = any(word.startswith(name_key) for word in known if len(word) < 11)
    return shortened or bool(difflib.get_close_matches(name_key, known, n=1, cutoff=0.79))


def doubt_misspelt(match: Match, options: Options, context: Context) -> None:
    if context.kind == "events" or "inspected" in match.found:
        return  # a log has many columns of numbers, so there they are only warned of
    filters = [index for text in (*options.where, *options.except_) for index in find_named(match.heads, text)]
    for name in catalogue.SHAPES[context.kind].optional:
        if (
            name not in _CHANGE_THE_RESULT
            or name in match.found
            or name in options.columns
            or (name == "phase" and match.labels)
        ):
            continue
        for index in match.free():
            cells = [row[index] for row in match.below if index < len(row)]
            numbering = len(cells) > 2 and cells == [str(row + 1) for row in range(len(cells))]
            measured = name == "phase" and any(re.fullmatch(r"-?\d+[.,]\d+", cell) for cell in cells)
            if index not in filters and not numbering and not measured and _resembles(match.heads[index], name):
                text = match.heads[index].text
                remedy = (
                    f"if it is, set `columns: {{{name}: {as_yaml(text)}}}`, and if not, `columns: {{{name}: none}}`"
                )
                match.doubts.append((index, f"the column {quoted(text)} may be meant as `{name}`; {remedy}"))
