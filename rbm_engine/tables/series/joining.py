"""The last steps for any table: its files are joined, and the rules that need all its rows are applied."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rbm_engine.errors import InputError, Place
from rbm_engine.tables.cells.values import lower_early_bounds
from rbm_engine.tables.cells.words import one_spelling
from rbm_engine.tables.faults import listing
from rbm_engine.tables.rows.subjects import about_different_things, names_subject
from rbm_engine.tables.series.mixed_series import find_mixing, series_numbers, unsettled_labels
from rbm_engine.tables.table import Context, Indices, Labels, Table
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import relation
from rbm_engine.text.numbers import quoted

_FILE = "file"


def joined(tables: Sequence[Table], files: Sequence[str], context: Context) -> Table:
    """One table from several files. A row that an earlier file has too is left out, since exports overlap."""
    _check_files_agree(tables, files, context)
    names = [name for name in catalogue.COLUMNS if any(table.has(name) for table in tables)]
    sizes = [len(table) for table in tables]
    part, starts = np.repeat(np.arange(len(tables)), sizes), np.cumsum([0, *sizes])
    places = [table.place for table in tables]

    def place(row: int, name: str) -> Place:
        return places[part[row]](row - int(starts[part[row]]), name) if 0 <= row < part.size else places[0](-1, name)

    numeric = [name for name in names if name in catalogue.NUMBERS]
    dates = {name: np.concatenate([table.dated(name) for table in tables]) for name in numeric}
    texts = {name: [text for table in tables for text in table.texts(name)] for name in names if name not in numeric}
    whole = Table(
        part.size,
        {name: np.concatenate([table.numbers(name) for table in tables]) for name in numeric},
        {name: one_spelling(cells) if catalogue.COLUMNS[name] == "name" else cells for name, cells in texts.items()},
        {name: flags for name, flags in dates.items() if flags.any()},
        place,
        [table.log for table in tables],
        {flag: np.concatenate([table.flagged(flag) for table in tables]) for each in tables for flag in each.flags},
        [*_joined_labels(tables, context), Labels(_FILE, context.place, files, part.astype(np.int32))],
        part,
        {
            header: np.concatenate([table.beside.get(header, np.full(len(table), np.nan)) for table in tables])
            for header in dict.fromkeys(header for table in tables for header in table.beside)
        },
        tables[0].units,
    )
    if not catalogue.SHAPES[context.kind].dates:
        return whole  # two lives may well be equal
    return _without_repeats(whole, part)


def _check_files_agree(tables: Sequence[Table], files: Sequence[str], context: Context) -> None:
    if unmatched := frozenset.intersection(*(table.log.unmatched_filters for table in tables)):
        option, text = min(unmatched)
        raise InputError.at(
            context.place, f"`{option}` matches no row of {listing(files)} with {quoted(text)}; mend it"
        )
    filled = [(table, file) for table, file in zip(tables, files, strict=True) if len(table)]
    for name in ("phase", "unit", "time", "installed", "inspected", "assigned_life", "units", "id"):
        having = {table.has(name): file for table, file in filled}
        if len(having) > 1:
            message = f"{having[True]} has a column `{name}` and {having[False]} has none; give the files one layout"
            raise InputError.at(context.place, message)
    if len(stresses := {table.units.get("stress", "no unit") for table, _ in filled}) > 1:
        raise InputError.at(context.place, f"the files give the stress in {listing(sorted(stresses))}; use one unit")
    units = [unit for table in tables for unit in table.log.stated_units]
    if any(relation(unit, units[0]).kind != "same" for unit in units):
        raise InputError.at(
            context.place, f"the files give the readings in {listing(units)}; state the parameter's `unit`"
        )


def _joined_labels(tables: Sequence[Table], context: Context) -> list[Labels]:
    columns = [{words.key(labels.header): labels for labels in table.unread} for table in tables]
    found = []
    for header, first in {header: labels for each in reversed(columns) for header, labels in each.items()}.items():
        numbers, codes = {"": 0}, []
        for table, each in zip(tables, columns, strict=True):
            labels = each.get(header) or replace(first, names=[""], codes=np.zeros(len(table), np.int32))
            codes.append(
                np.array([numbers.setdefault(name, len(numbers)) for name in labels.names], np.int32)[labels.codes]
            )
        whole = replace(first, names=list(numbers), codes=np.concatenate(codes))
        one_in_each = all(len(each[header].present()) < 2 for each in columns if header in each)
        several = len(set(map(words.label_key, whole.present()))) > 1
        if one_in_each and several and not first.chosen and names_subject(heading(first.header).name, context):
            raise InputError.at(first.place, about_different_things(whole, context))
        found.append(whole)
    return found


def _without_repeats(table: Table, parts: Indices) -> Table:
    """Without the rows that an earlier part has too."""
    keys = []
    for name in (name for name in catalogue.COLUMNS if table.has(name) and name not in catalogue.SECOND_CLOCKS):
        if name in catalogue.NUMBERS:
            keys.append(np.nan_to_num(table.numbers(name), nan=-1.0))
        else:
            numbers: dict[str | None, int] = {}
            keys.append(np.array([numbers.setdefault(text, len(numbers)) for text in table.texts(name)], float))
    order = np.lexsort((parts, *keys))
    opens = np.ones(len(table), np.bool_)
    opens[1:] = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    part, repeated = parts[order], np.zeros(len(table), np.bool_)
    repeated[order] = part != part[opens][np.cumsum(opens) - 1]
    table.tally("rows_repeated", repeated)
    return table.without(repeated)


def finished(table: Table, context: Context) -> Table:
    """Refuse readings that mix series, and settle those below a detection limit."""
    if "restated" in table.flags and len(table) and catalogue.SHAPES[context.kind].dates:
        table = _without_repeats(table, np.arange(len(table)))
    if table.has("value") and len(table):
        mixing, alike = find_mixing(table)
        if mixing and mixing.place == context.place:
            message = (
                f"the files {listing(mixing.names)} hold different series over the same time; name one series' files"
            )
            raise InputError.at(context.place, message)
        if mixing:
            raise InputError.at(mixing.place, about_different_things(mixing, context))
        if doubtful := {labels.header: "series" for labels in alike if labels.place != context.place}:
            table.logs[0] = replace(table.log, doubtful_columns={**doubtful, **table.log.doubtful_columns})
        if "below_detection" in table.flags:
            lower_early_bounds(table, series_numbers(table))
    if context.kind in ("records", "events"):
        table.unread = [labels for labels in table.unread if not labels.chosen and labels.place != context.place]
    else:
        table.unread = unsettled_labels(table) if context.kind == "readings" else ()
    return table
