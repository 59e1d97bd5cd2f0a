"""Which column of a header is which."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from rbm_engine.tables import catalogue, words
from rbm_engine.tables.cells.time_units import known_unit
from rbm_engine.tables.cells.value_units import same_unit, trailing_unit
from rbm_engine.tables.faults import listing
from rbm_engine.tables.headings import Heading, phase_in, phase_of
from rbm_engine.tables.table import Context, Options
from rbm_engine.text.dates import parse_clock
from rbm_engine.text.numbers import quoted

# Alone, these head a part of a date more often than an age.
_DATE_PARTS = words.keys("year, month, day, hour, min, start, s, d, y, h, год, месяц, день, рік, місяць, година, мин")
# Optional columns that change the result, so that a misspelt one must not pass for an extra column.
_WEIGHTY = ("phase", "count", "entry", "excluded", "weight")
_ALSO_NEAR = {
    "count": words.keys("n, num, number, weight, шт, штук")
    | catalogue.HEADERS["units"][0]
    | catalogue.HEADERS["failures"][0],
    "weight": words.keys("w, wt"),
}


def rank(head: Heading, name: str, kind: str, time_unit: str) -> int:
    """2 if the header is a name of the column, 1 if it may stand in for one, else 0."""
    if not head.whole:
        return 0
    if name == "time" and head.is_one_of(catalogue.DATE_HEADERS):
        # A failure log's dates yield to its operating times.
        return 1 if kind in ("records", "events") else 2
    for level, tier in zip((2, 1), catalogue.HEADERS[name], strict=True):
        if name not in catalogue.TIMES:
            tail = trailing_unit(head.name) if name == "value" else None
            if head.is_one_of(tier) or (tail and words.key(tail[0]) in tier):
                return level
        elif (
            head.whole in tier
            or head.stem in tier
            or (
                head.first_stem in tier
                and not any(head.stem in catalogue.HEADERS[other][0] for other in catalogue.TIMES)
            )
        ):
            return level
    if name == "time" and head.whole == words.key(time_unit):
        return 1 if head.whole in _DATE_PARTS else 2
    if name == "time" and not head.stem and head.unit.words:
        if head.whole not in _DATE_PARTS:
            return 2
        return int(known_unit(head.unit.words[0]) == time_unit and head.whole != words.key("год"))
    return 0


def find_named(heads: Sequence[Heading], text: str) -> list[int]:
    """The columns that a spec means by a header's text: the whole of it, else its name alone, else a note alone."""
    label, wanted = words.label_key(text), words.key(text)
    for fits in (
        lambda head: words.label_key(head.text) == label,
        lambda head: wanted and head.whole == wanted,
        lambda head: wanted and words.key(head.name) == wanted,
        lambda head: wanted and (tail := trailing_unit(head.name)) and words.key(tail[0]) == wanted,
        lambda head: wanted and wanted in map(words.key, head.notes),
    ):
        if found := [index for index, head in enumerate(heads) if head.text and fits(head)]:
            return found
    return []


def texts_of(choice: str | Sequence[str] | None) -> list[str]:
    """The headers of one entry of `columns`. The word `none` says that the table has no such column."""
    return [text for text in ([choice] if isinstance(choice, str) else choice or ()) if text not in ("", "none")]


@dataclass
class Match:
    """`found` has the columns for each name, more than one only for a wide table, whose `labels` name the series.

    `missing` and `doubts` are messages. Each doubt is about one column.
    """

    heads: Sequence[Heading]
    found: dict[str, list[int]] = field(default_factory=dict)
    labels: list[str] | None = None
    clock: int | None = None
    missing: list[str] = field(default_factory=list)
    doubts: list[tuple[int, str]] = field(default_factory=list)

    @property
    def used(self) -> list[int]:
        clock = [] if self.clock is None else [self.clock]
        return [index for indices in self.found.values() for index in indices] + clock

    def free(self) -> list[int]:
        used = set(self.used)
        return [index for index, head in enumerate(self.heads) if head.text and index not in used]

    def take(self, name: str, indices: list[int]) -> None:
        if len(indices) > 1:
            texts = [self.heads[index].text for index in indices]
            remedy = f"choose one, as in `columns: {{{name}: {_yaml(texts[0])}}}`"
            if name == "value":
                remedy += ", or list several there to read each as a series"
            if len(set(texts)) == 1:
                remedy = "rename or delete all but one, and name that in `columns`"
            self.doubts.append((indices[1], f"{len(texts)} columns could be `{name}`: {listing(texts)}; {remedy}"))
        if indices:
            self.found[name] = indices[:1]


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .-]*", text) else '"' + text[:80].replace('"', '\\"') + '"'


def _best(match: Match, name: str, context: Context) -> list[int]:
    ranks = {index: rank(match.heads[index], name, context.kind, context.time_unit) for index in match.free()}
    top = max(ranks.values(), default=0)
    return [index for index, level in ranks.items() if level == top > 0]


def _take_chosen(match: Match, options: Options) -> None:
    for name, choice in options.columns.items():
        texts = texts_of(choice)
        for text in texts:
            indices = find_named(match.heads, text)
            if not indices:
                match.missing.append(f"no column is headed {quoted(text)}, which `columns` gives for `{name}`")
            elif indices[0] in match.used:
                match.doubts.append((indices[0], f"`columns` names the column {quoted(text)} twice; name it once"))
            elif name == "value" and len(texts) == 1 and _take_phases(match, indices, {words.key(text)}):
                continue
            else:
                earlier = match.found.get(name, [])
                match.take(name, indices)
                match.found[name] = earlier + match.found[name]
        if name == "value" and texts and not isinstance(choice, str) and match.labels is None:
            match.labels = texts


def _take_phases(match: Match, indices: list[int], names: set[str]) -> bool:
    phases = {index: phase for index in indices if (phase := phase_of(match.heads[index], frozenset(names)))}
    if len(phases) < 2 or len({words.key(phase) for phase in phases.values()}) < len(phases):
        return False
    match.found["value"], match.labels = list(phases), list(phases.values())
    # A fourth phase under an unusual name, such as D or N, must not pass for an extra column: it may be the worst.
    first = words.key(match.heads[match.found["value"][0]].name)
    stem = first if first in names else first.removesuffix(words.key(match.labels[0]))
    for index in match.free():
        name = words.key(match.heads[index].name)
        if name.startswith(stem) and len(name) - len(stem) <= 1 and name not in ("", "n"):
            message = (
                f"{quoted(match.heads[index].text)} may be one more phase; list them all in `columns: {{value: [...]}}`"
            )
            match.doubts.append((index, message))
    return True


def _take_value(match: Match, context: Context) -> None:
    """The parameter's own column or one called `value`; or a column for each phase of either."""
    names = [name for name in context.names if name]
    free = match.free()
    own = [i for name in names for i in find_named([match.heads[i] for i in free], name)]
    own = [free[i] for i in dict.fromkeys(own) if not _only_a_note(match.heads[free[i]], names)]
    if context.kind == "readings":
        named = [index for index in free if not phase_in(match.heads[index].name)]
        if _take_phases(match, named, set(map(words.key, names))):
            return
        if not own and _take_phases(match, named, set(catalogue.HEADERS["value"][0])):
            return
    general = [i for i in _best(match, "value", context) if i not in own]
    if own:
        general = [i for i in general if rank(match.heads[i], "value", context.kind, context.time_unit) == 2]
    if own or general:
        taken = {words.key(match.heads[i].name) for i in general}
        numbered = [i for i in free if re.sub(r"(?<=\D)\d$", "", words.key(match.heads[i].name)) in taken]
        match.take("value", list(dict.fromkeys(own + general + numbered)))
    elif context.kind == "readings" and _take_phases(match, free, set()):
        return
    elif len(free) == 1 and _could_be_value(match.heads[free[0]], context.value_unit):
        match.take("value", free)


def _could_be_value(head: Heading, unit: str | None) -> bool:
    """Being the only other column is not enough, since the spec may name another parameter's file."""
    if unit and any(same_unit(note, unit) for note in head.notes):
        return True
    return words.key(head.name.partition(" ")[0]) in catalogue.HEADERS["value"][0]


def _only_a_note(head: Heading, names: list[str]) -> bool:
    """`Current (A)` is not the column of a parameter called A."""
    return not any(head.whole.startswith(words.key(name)) or len(name) > 3 for name in names)


def _take_time(match: Match, below: Sequence[Sequence[str]], context: Context) -> None:
    """A date column may have its time of day in a column beside it."""
    if catalogue.SHAPES[context.kind].dates:
        for index in match.free():
            if match.heads[index].is_one_of(catalogue.CLOCK_HEADERS):
                cells = [row[index] for row in below if index < len(row) and re.search(r"\d", row[index])]
                if cells and 2 * sum(parse_clock(cell) is not None for cell in cells) > len(cells):
                    match.clock = index
                    break
    if "time" not in match.found:
        match.take("time", _best(match, "time", context))
    if "time" not in match.found and match.clock is not None:
        match.found["time"], match.clock = [match.clock], None


def _resembles(head: Heading, name: str) -> bool:
    known = [word for word in catalogue.HEADERS[name][0] if len(word) > 3]
    name_key = words.key(head.name)
    if name_key in _ALSO_NEAR.get(name, ()) and "№" not in head.text:
        return True
    if any(words.key(word) in catalogue.HEADERS[name][0] for word in re.split(r"[\s_]+", head.name)):
        return True
    if len(name_key) < 3 or name_key in words.keys("country, counter, account, height, качество"):
        return False
    shortened = any(word.startswith(name_key) for word in known if len(word) < 11)
    return shortened or bool(difflib.get_close_matches(name_key, known, n=1, cutoff=0.79))


def _doubt_misspelt(match: Match, below: Sequence[Sequence[str]], options: Options, context: Context) -> None:
    filters = [index for text in (*options.where, *options.except_) for index in find_named(match.heads, text)]
    for name in catalogue.SHAPES[context.kind].optional:
        if name not in _WEIGHTY or name in match.found or name in options.columns or (name == "phase" and match.labels):
            continue
        for index in match.free():
            cells = [row[index] for row in below if index < len(row)]
            numbering = len(cells) > 2 and cells == [str(row + 1) for row in range(len(cells))]
            measured = name == "phase" and any(re.fullmatch(r"-?\d+[.,]\d+", cell) for cell in cells)
            if index not in filters and not numbering and not measured and _resembles(match.heads[index], name):
                text = match.heads[index].text
                remedy = f"if it is, set `columns: {{{name}: {_yaml(text)}}}`, and if not, `columns: {{{name}: none}}`"
                match.doubts.append((index, f"the column {quoted(text)} may be meant as `{name}`; {remedy}"))


def match_header(heads: Sequence[Heading], below: Sequence[Sequence[str]], options: Options, context: Context) -> Match:
    """`below` holds the first rows under the header."""
    match, shape = Match(heads), catalogue.SHAPES[context.kind]
    _take_chosen(match, options)
    if "time" in shape.names and ("time" in match.found or "time" not in options.columns):
        _take_time(match, below, context)
    for name in shape.names:
        if name in ("time", "value") or name in options.columns or (name in ("unit", "phase") and match.labels):
            continue
        match.take(name, _best(match, name, context))
    if "value" in shape.names and "value" not in options.columns:
        _take_value(match, context)
    if match.labels and "phase" in match.found:
        match.doubts.append(
            (match.found["phase"][0], "the table has a `phase` column and a column for each phase; keep one")
        )

    required = [name for name in shape.required if not (name == "unit" and match.labels)]
    if context.kind == "records":
        required = _records_form(match, options)
    for name in required:
        if name not in match.found and not texts_of(options.columns.get(name)):
            wanted = f"`{name}`" + "".join(f" or {quoted(each)}" for each in context.names if each and name == "value")
            example = "HEADER" if name != "value" else "HEADER, or a list of headers"
            match.missing.append(f"no column is headed {wanted}; name it in `columns: {{{name}: {example}}}`")
    if not match.missing:
        _doubt_misspelt(match, below, options, context)
    return match


def _records_form(match: Match, options: Options) -> list[str]:
    """The columns that the table's form requires. A bare `from` or `to` beside a time and a status is an extra."""
    ends = [name for name in ("time_from", "time_to") if name in match.found]
    if "time" in match.found and "status" in match.found:
        for name in ends:
            if name not in options.columns and match.heads[match.found[name][0]].stem not in catalogue.HEADERS[name][0]:
                del match.found[name]
    elif (
        len(ends) == 2
        and "time" in match.found
        and match.heads[match.found["time"][0]].is_one_of(catalogue.DATE_HEADERS)
    ):
        del match.found["time"]
    intervals = "time_from" in match.found or "time_to" in match.found
    return ["time_from", "time_to"] if intervals else ["time", "status"]
