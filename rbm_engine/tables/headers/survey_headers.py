"""A survey, which has a row for each point and a column for each date."""

import re
from collections import Counter
from itertools import pairwise

from rbm_engine.tables.faults import as_yaml
from rbm_engine.tables.files.grid import letters_of
from rbm_engine.tables.headers.header_match import Match
from rbm_engine.tables.table import Context, Options
from rbm_engine.tables.terms import words
from rbm_engine.text.dates import day_readings
from rbm_engine.text.numbers import quoted

_CLOCK = r"(?:[ T]\d\d?:\d\d(?::\d\d)?)?"
_DAY = re.compile(
    rf"(?<![\d.])(?:\d{{1,4}}([./-])\d\d?\1\d{{2,4}}|\d\d?[ -][^\W\d]{{3,10}}[ -]\d{{2,4}}"
    rf"|[^\W\d]{{3,9}} \d\d?, \d{{4}}){_CLOCK}"
)
_MONTHS = (
    re.compile(r"(?<!\d)(?P<y>\d{4})[-/.](?P<m>\d\d)\b"),
    re.compile(r"\b(?P<m>\d\d?|[^\W\d]{3,10})[ ./-](?P<y>\d{4})\b"),
)
_YEAR = re.compile(r"(?<![\d.,])(?:19[5-9]|20\d)\d(?![\d]|[.,]\d)")
# What is worked out from the survey stands beside it, and often names its years.
_DERIVED = words.listed("survey_headers.derived")
_LATEST = words.listed("survey_headers.latest")


def _dated_part(text: str) -> tuple[str, str]:
    """A text's date, as a cell would hold it, and the text without it. The date is empty if there is none."""
    found, date = _DAY.search(text), ""
    if found and (day_readings(found[0].partition(" 00:")[0]) or found[1]):
        date = found[0]
    for form in _MONTHS:
        if not date and (found := form.search(text)):
            date = f"{found['y']}-{found['m']}-01" if found["m"].isdigit() else f"1 {found['m']} {found['y']}"
            date = date if day_readings(date) else ""
    if not date and (found := _YEAR.search(text)):
        date = found[0]
    return (date, f"{text[: found.start()]} {text[found.end() :]}") if found and date else ("", text)


def date_in(text: str) -> tuple[str, str] | None:
    """A header's date, and the key of its other words."""
    date, rest = _dated_part(text)
    marks = words.listed("survey_headers.year_marks")
    return (date, "".join(w for w in words.tokens(re.sub(r"[(\[].*", "", rest)) if w not in marks)) if date else None


def without_date(text: str) -> str:
    """`Thickness, mm` for `Thickness 2024, mm`."""
    rest = " ".join(re.sub(r"\(\s*\)|\b[гр]\.", "", _dated_part(text)[1]).split())
    return rest.replace(" ,", ",").strip(" ,_-")


def is_derived(header: str) -> bool:
    return not _DERIVED.isdisjoint(words.tokens(header))


def is_latest(header: str) -> bool:
    return not _LATEST.isdisjoint(words.tokens(header))


def take_dates_across(match: Match, options: Options, context: Context) -> None:
    """The columns of readings are those whose headers hold a date, and otherwise the same words."""
    dated = {index: found for index in match.free() if (found := date_in(match.heads[index].text))}
    if options.date_format in ("excel", "excel1904"):
        dated |= {i: (match.heads[i].text, "") for i in match.free() if re.fullmatch(r"\d{5}", match.heads[i].text)}
    dated = {i: found for i, found in dated.items() if not is_derived(match.heads[i].text)}
    others = [match.heads[index].text for index in match.free() if index not in dated]
    # A row of data has dates too, but it has numbers beside them or dates below them.
    if not dated or any(re.fullmatch(r"[\d\s.,+-]+", text) for text in others) or any(map(match.holds_dates, dated)):
        return
    wordings = Counter(rest for _, rest in dated.values())
    own = [rest for rest in wordings if rest and rest in (words.key(name) for name in context.names if name)]
    wording = own[0] if own else wordings.most_common(1)[0][0]
    taken = [index for index, (_, rest) in dated.items() if rest == wording]
    if len(taken) < 2 and (wording or not others or dated[taken[0]][0].isdigit()):
        return
    for index in match.free():
        text = match.heads[index].text
        if index in dated:
            is_odd = dated[index][1] != wording and not (own and wordings[dated[index][1]] > 1)
        else:
            is_odd = index > taken[-1] and is_latest(text) and match.holds_numbers(index)
        if is_odd and not is_derived(text):
            message = (
                f"the column {quoted(text)} may be one more survey; head it like {quoted(match.heads[taken[0]].text)}, "
                f"or set `ignore: [{as_yaml(text)}]`"
            )
            match.doubts.append((index, message))
    # Under a date that is merged over several columns, the first alone would be read.
    parts = [index for index in taken if index + 1 < len(match.heads) and not match.heads[index + 1].text]
    parts = [index for index in parts if match.sample(index + 1)]
    if parts := parts or [b for a, b in pairwise(taken) if dated[a] == dated[b] and match.heads[a] != match.heads[b]]:
        step = f"unpivot: {{from: {letters_of(taken[0])}, headers: [Date, Phase]}}"
        match.doubts.append((parts[0], f"this date stands over several columns; read them all with `{step}`"))
    match.found["value"], match.across = taken, [dated[index][0] for index in taken]
