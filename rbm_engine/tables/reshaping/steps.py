"""`fill_down`, `stack`, `unpivot` and `add`, in that order."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rbm_engine.errors import InputError, Place
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.files.sheets import open_grids
from rbm_engine.tables.headers.finder import find_header, past_column_numbers
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.reshaping.frame import Frame, Strand, frame_of, interleaved
from rbm_engine.tables.reshaping.titles import added_column
from rbm_engine.tables.reshaping.unpivot import plain_headers, unpivoted
from rbm_engine.tables.table import Context, Options
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import measures, relation
from rbm_engine.text.numbers import quoted


def plain_grids(data: bytes, file: str, options: Options, context: Context, wanted: str | None = None) -> list[Grid]:
    """A file's tables after the steps. Where no sheet is named, those on which the steps fail are passed over."""
    grids, errors = [], []
    for grid in open_grids(data, file, options, context, wanted):
        try:
            grids.append(reshaped(grid, options, context.place))
        except InputError as error:
            errors.append(grid.naming_sheet(error))
    if errors and (options.sheet is not None or not grids):
        raise InputError(problem for error in errors for problem in error.problems)
    return grids


def reshaped(grid: Grid, options: Options, place: Place) -> Grid:
    """Kept with the grid, since many parameters name one table. `place` is where the spec names it."""
    if not options.reshapes:
        return grid
    steps = repr((options.header_row, options.fill_down, options.stack, options.unpivot, options.add, options.ignore))
    if steps not in grid.reshaped:
        frame = _frame(grid, options)
        for header in options.fill_down:
            frame = _filled_down(frame, _named(frame, [header], "fill_down", place))
        if options.stack:
            frame = _stacked(frame, options.stack, place)
        if options.unpivot:
            frame = unpivoted(frame, options.unpivot, options.ignore, place)
        added = [added_column(frame, header, source) for header, source in options.add.items()]
        frame = replace(frame, strands=frame.strands + added)
        new = [*options.add, *options.stack, *(options.unpivot.headers if options.unpivot else ())]
        for header in new:
            if sum(words.label_key(strand.header) == words.label_key(header) for strand in frame.strands) > 1:
                raise InputError.at(place, f"{grid.file} has a column {quoted(header)} already; choose another name")
        grid.reshaped[steps] = frame.grid(restated=bool(options.stack))
    return grid.reshaped[steps]


def _frame(grid: Grid, options: Options) -> Frame:
    header = find_header(grid, options)
    if header is None:
        raise InputError.at(Place(grid.file), "no header was found; add one, or give its row in `header_row`")
    if options.unpivot is None:
        return frame_of(grid, header.row, header.body, [head.text for head in header.match.heads])
    end = min(header.row + len(options.unpivot.headers), len(grid.head))
    return frame_of(grid, header.row, past_column_numbers(grid, header.row, end), plain_headers(grid, header.row, end))


def _named(frame: Frame, texts: Sequence[str], key: str, place: Place) -> list[Strand]:
    heads = [heading(strand.header) for strand in frame.strands]
    if absent := [text for text in texts if not find_named(heads, text)]:
        headers = listing((head.text for head in heads if head.text), 12)
        raise InputError.at(place, f"`{key}` names {listing(absent)}, but {frame.source.file} has only {headers}")
    return list(dict.fromkeys(frame.strands[index] for text in texts for index in find_named(heads, text)))


def _filled_down(frame: Frame, named: list[Strand]) -> Frame:
    def filled(strand: Strand) -> Strand:
        return strand.of(np.maximum.accumulate(np.where(strand.cells != "", np.arange(strand.cells.size), 0)))

    return replace(frame, strands=[filled(strand) if strand in named else strand for strand in frame.strands])


def _stacked(frame: Frame, stack: Mapping[str, Sequence[str]], place: Place) -> Frame:
    groups = {}
    for name, texts in stack.items():
        group = _named(frame, texts, "stack", place)
        notes = [note for text in (name, *(strand.header for strand in group)) for note in heading(text).notes]
        units = list(filter(measures, notes))
        if any(relation(unit, units[0]).kind != "same" for unit in units):
            raise InputError.at(place, f"`stack` would join {listing(units)} under {quoted(name)}; use one unit")
        header = f"{name} ({units[0]})" if units and not heading(name).notes else name
        groups[header] = group
    if len(counts := {len(group) for group in groups.values()}) > 1:
        raise InputError.at(place, "the lists of `stack` name unequally many columns; give each reading its own date")
    added = [interleaved(header, group) for header, group in groups.items()]
    frame = frame.repeated(counts.pop(), [strand for group in groups.values() for strand in group], added)
    filled = np.any([[not words.is_left_empty(cell) for cell in strand.cells] for strand in added], axis=0)
    filled[np.flatnonzero(np.diff(frame.lines, append=-1))] = True  # an item with no readings keeps its row
    return replace(frame, strands=[strand.of(filled) for strand in frame.strands], lines=frame.lines[filled])
