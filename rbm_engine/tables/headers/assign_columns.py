"""Which column of a header is which."""

import re
from collections.abc import Sequence

from rbm_engine.tables.faults import as_yaml
from rbm_engine.tables.headers.header_match import Match, find_named, rank
from rbm_engine.tables.headers.misspelt import doubt_misspelt
from rbm_engine.tables.headers.record_headers import required_of_records
from rbm_engine.tables.headers.survey_headers import take_dates_across
from rbm_engine.tables.headers.value_headers import take_phases, take_value
from rbm_engine.tables.table import Context, Options, chosen_headers
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading
from rbm_engine.text.dates import parse_clock
from rbm_engine.text.numbers import quoted

# A date with one of these words is not when the row's reading was taken or its work was done.
# A laboratory dates each step, and only the first says when the machine was in that state.
_SAMPLING = words.listed("dates_of_rows.sampling")
_AFTER_SAMPLING = words.listed("dates_of_rows.after_sampling")
_OTHER_DATES = words.listed("dates_of_rows.other_dates")
_EARLIER = words.stems("dates_of_rows.earlier")
_RUN_FLAGS = words.listed("dates_of_rows.run_flags")
_WORK_DONE = words.listed("dates_of_rows.work_done")
_TAKEN_APART = ("time", "value", "mode", *catalogue.SECOND_CLOCKS, *catalogue.OF_ONE_FORM)


def match_header(heads: Sequence[Heading], below: Sequence[Sequence[str]], options: Options, context: Context) -> Match:
    """`below` holds the first rows under the header."""
    match, shape = Match(heads, below), catalogue.SHAPES[context.kind]
    for text in options.ignore:
        match.ignored.update(find_named(heads, text))
    _take_chosen(match, options)
    if "time" in shape.names and ("time" in match.found or "time" not in options.columns):
        _take_time(match, options, context)
    if "value" in shape.names and not options.reshapes and not {"time", "value"} & {*match.found, *options.columns}:
        take_dates_across(match, options, context)
    for name in shape.names:
        has_columns = name in _TAKEN_APART or (name in ("unit", "phase") and match.labels)
        if not has_columns and name not in options.columns:
            match.take(name, match.best(name, context))
    if "value" in shape.names and "value" not in options.columns and not match.across:
        take_value(match, context)
        if "value" not in match.found and "time" in match.found and "time" not in options.columns:
            _take_survey_instead(match, options, context)
    if match.labels and "phase" in match.found:
        match.doubts.append(
            (match.found["phase"][0], "the table has a `phase` column and a column for each phase; keep one")
        )
    _take_by_words(match, options, context)
    if "mode" in shape.names and "mode" not in options.columns:  # last, since a cause may serve as the status
        is_status = context.kind == "records" and "status" not in match.found and "status" not in options.columns
        is_status &= "time" in match.found and not (options.every_row or match.best("inspected", context))
        match.take("status" if is_status else "mode", match.best("mode", context)[:1])
    for name in _required(match, options, context):
        if name not in match.found and not chosen_headers(options.columns.get(name)):
            match.missing.append((name, None))
    if not match.missing:
        _doubt_earlier_date(match)
        doubt_misspelt(match, options, context)
    return match


def _take_survey_instead(match: Match, options: Options, context: Context) -> None:
    """Beside its dates, a survey may have a column that passes for a time, such as `t-min` or `Hours`."""
    time = match.found.pop("time")
    take_dates_across(match, options, context)
    if not match.across:
        match.found = {"time": time} | match.found


def _required(match: Match, options: Options, context: Context) -> list[str]:
    if context.kind == "records":
        return required_of_records(match, options, context)
    given_otherwise = {
        "time": match.across,
        "unit": match.labels or (options.observed_to and "unit" not in options.columns),
        "event": options.every_row,
    }
    return [name for name in catalogue.SHAPES[context.kind].required if not given_otherwise.get(name)]


def _take_chosen(match: Match, options: Options) -> None:
    for name, choice in options.columns.items():
        texts = chosen_headers(choice)
        for text in texts:
            indices = find_named(match.heads, text)
            if not indices:
                match.missing.append((name, text))
            elif indices[0] in match.ignored:
                match.doubts.append((indices[0], f"{quoted(text)} is in both `columns` and `ignore`; keep one"))
            elif indices[0] in match.used:
                match.doubts.append((indices[0], f"`columns` names the column {quoted(text)} twice; name it once"))
            elif name == "value" and len(texts) == 1 and take_phases(match, indices, {words.key(text)}):
                continue
            else:
                earlier = match.found.get(name, [])
                match.take(name, indices)
                match.found[name] = earlier + match.found[name]
        if name == "value" and texts and not isinstance(choice, str) and match.labels is None:
            match.labels = texts


def _take_time(match: Match, options: Options, context: Context) -> None:
    """A date column may have its time of day in a column beside it."""
    takes_dates = catalogue.SHAPES[context.kind].dates
    for index in match.free() if takes_dates else ():
        if match.heads[index].is_one_of(catalogue.CLOCK_HEADERS):
            cells = [cell for cell in match.sample(index) if re.search(r"\d", cell)]
            if cells and 2 * sum(parse_clock(cell) is not None for cell in cells) > len(cells):
                match.clock = index
                break
    best = match.best("time", context)
    # `Running` heads an hour meter, and also a flag.
    flags = [i for i in best if match.heads[i].whole in _RUN_FLAGS and all(map(words.is_yes_or_no, match.sample(i)))]
    best = [index for index in best if index not in flags] or best
    two_clocks = "meter" in catalogue.SHAPES[context.kind].names
    two_clocks &= options.columns.keys().isdisjoint(catalogue.SECOND_CLOCKS)
    meters = [index for index in best if index not in flags and _is_meter(match, index, context)]
    if "time" not in match.found:
        if takes_dates and all(catalogue.is_year_header(match.heads[index].name) for index in best):
            best = _containing_date(match, context) or best
        best = best or (_unheaded_dates(match) if takes_dates else [])
        others = [index for index in best if index not in meters]
        is_pair = two_clocks and len(meters) == len(others) == 1 and meters[0] in best and match.holds_dates(others[0])
        match.take("time", meters if is_pair else best)
    if "time" not in match.found and match.clock is not None:
        match.found["time"], match.clock = [match.clock], None
    elif "time" in match.found and two_clocks:
        if match.holds_dates(match.found["time"][0]):
            name, second = "meter", [index for index in meters if index in match.free()]
        else:
            dates = [index for index in best if index in match.free()] or _containing_date(match, context)
            name, second = "date", list(filter(match.holds_dates, dates))
        match.take(name, second if len(second) == 1 else [])


def _unheaded_dates(match: Match) -> list[int]:
    """A data frame saves its index under no header."""
    blank = [index for index, head in enumerate(match.heads[:1]) if re.fullmatch(r"(Unnamed: 0)?", head.text)]
    return [index for index in blank if match.sample(index) and match.holds_dates(index)]


def _doubt_earlier_date(match: Match) -> None:
    """Dated by the previous survey, the current reading would make the wear look slow."""
    time, values = match.found.get("time", []), match.found.get("value", [])
    earlier = [any(w.startswith(_EARLIER) for w in words.tokens(match.heads[i].text)) for i in (*time, *values[:1])]
    if earlier == [True, False] and any(match.sample(i) and match.holds_dates(i) for i in match.free()):
        date, value = (quoted(match.heads[found[0]].text) for found in (time, values))
        message = f"{date} is not when {value} was read; name its own date in `columns`, or read both with `stack`"
        match.doubts.append((time[0], message))


def _is_meter(match: Match, index: int, context: Context) -> bool:
    """In a list of work, a bare `Hours` may be each job's duration."""
    head = match.heads[index]
    is_other = head.is_one_of(catalogue.DATE_HEADERS) or catalogue.is_year_header(head.name)
    is_named = rank(head, "time", "", context.time_unit) == 2 and (bool(head.stem) or context.kind == "readings")
    return is_named and len(head.name) > 1 and not is_other and match.holds_numbers(index)


def _is_sampling(header: str) -> bool:
    found = words.tokens(header)
    return not _SAMPLING.isdisjoint(found) and _AFTER_SAMPLING.isdisjoint(found)


def _containing_date(match: Match, context: Context) -> list[int]:
    """The columns with a header such as `Sample Date`, else such as `Completed`, else such as `Year`."""
    heads = {index: match.heads[index] for index in match.free()}
    heads = {index: head for index, head in heads.items() if _OTHER_DATES.isdisjoint(words.tokens(head.text))}
    if any(catalogue.is_date_header(head.text) and _is_sampling(head.text) for head in heads.values()):
        heads = {index: head for index, head in heads.items() if _AFTER_SAMPLING.isdisjoint(words.tokens(head.text))}
    return (
        [
            index
            for index, head in heads.items()
            if catalogue.is_date_header(head.text)
            and ";" not in head.text
            and (match.holds_dates(index) or match.holds_numbers(index) or not match.sample(index))
        ]
        or [index for index, head in heads.items() if head.whole in _WORK_DONE and match.holds_dates(index)]
        or [
            index
            for index, head in heads.items()
            if catalogue.is_year_header(head.name)
            and all(re.fullmatch(r"(?:19|20)\d\d", cell) for cell in match.sample(index) or ["-"])
        ]
    )


def _take_by_words(match: Match, options: Options, context: Context) -> None:
    """A last resort for a required column: a header that contains its word, or cells that hold its words."""
    for name in catalogue.SHAPES[context.kind].required:
        if name in match.found or name in options.columns:
            continue
        if name == "unit" and not match.labels:
            subjects = catalogue.EQUIPMENT_WORDS | (catalogue.POINT_WORDS if match.across else frozenset())
            match.take(
                name, [index for index in match.free() if catalogue.names_one_of(match.heads[index].name, subjects)]
            )
        elif name in words.OUTCOMES:
            known = {*words.OUTCOMES[name], *map(words.key, options.failure_codes)}
            free = [index for index in match.free() if not match.heads[index].is_one_of(catalogue.NOTE_HEADERS)]
            found = [
                index
                for index in free
                if any(
                    len(cell) > 2 and not cell.isdigit() and words.key(cell) in known - {"left", "right"}
                    for cell in match.sample(index)
                )
            ]
            match.take(name, found if len(found) == 1 else [])


def why_missing(match: Match, name: str, chosen: str | None, context: Context) -> str:
    """The message for a missing column, with the likeliest header in its remedy."""
    if chosen is not None:
        return f"no column is headed {quoted(chosen)}, which `columns` gives for `{name}`"
    wanted = f"`{name}`" + "".join(f" or {quoted(each)}" for each in context.names if each and name == "value")
    free = match.free()
    dates, numbers = list(filter(match.holds_dates, free)), list(filter(match.holds_numbers, free))
    numbers.sort(key=lambda index: match.heads[index].stem == "start")  # a life ends at its stop
    if name in catalogue.NUMBERS:
        likely = (
            numbers[::-1]
            if name == "value"
            else dates + numbers
            if name in catalogue.DATED and context.kind != "records"
            else numbers + dates
        )
    else:
        likely = [index for index in free if index not in dates + numbers]
    header = as_yaml(match.heads[likely[0]].text) if likely else "HEADER"
    otherwise = {
        "status": ", or set `every_row: failure` if all the rows are failures",
        "event": ", or set `every_row: failure` if all the rows are failures",
        "value": ", where a list reads several series",
    }
    if name == "status" and any(match.heads[index].is_one_of(catalogue.HEADERS["failures"][0]) for index in numbers):
        otherwise[name] = ", or, if the rows are counts of failures with their exposures, give the table as `groups`"
    return f"no column is headed {wanted}; name it, as in `columns: {{{name}: {header}}}`{otherwise.get(name, '')}"
