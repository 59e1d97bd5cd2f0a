"""What was read and what was not, as `rbm check` and `rbm init --from` print it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rbm_engine.cli.terminal import plain
from rbm_engine.spec.sources.readout import Readout, SeriesRead, Unused
from rbm_engine.tables.faults import listing

_MOST_SERIES, _MOST_UNUSED, _WIDEST = 24, 12, 44


def readout_lines(found: Readout) -> list[str]:
    lines = [*_series_lines(found.series), *_unused_lines(found.unused)]
    return [plain(line.replace("\n", " ")) for line in lines]


def _series_lines(series: Sequence[SeriesRead]) -> Iterator[str]:
    if not series:
        return
    # One series of each parameter comes first, so that a long list still shows every column.
    firsts = {(each.parameter, each.file, each.sheet): number for number, each in reversed(list(enumerate(series)))}
    shown = sorted(list(dict.fromkeys([*sorted(firsts.values()), *range(len(series))]))[:_MOST_SERIES])
    rows = [["Series", "Column", "Readings", "First", "Last", "Last value"], *(_row(series[n]) for n in shown)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    yield f"  {lines[0]}"
    for (file, sheet), group in groupby(enumerate(shown, 1), lambda at: (series[at[1]].file, series[at[1]].sheet)):
        yield f"{_source(file, sheet)}:"
        yield from (f"  {lines[row]}" for row, _ in group)
    if len(series) > len(shown):
        yield f"  and {len(series) - len(shown)} more; `rbm check --json` lists them all"


def _row(series: SeriesRead) -> list[str]:
    name = " / ".join(filter(None, (series.equipment, series.node, series.parameter, series.phase)))
    times = [each if isinstance(each, str) else f"{each:.10g}" for each in (series.first, series.last)]
    value = f"{series.last_value:.6g} {series.unit or ''}"
    return [_short(name), _short(series.column or "in the spec"), str(series.count), *times, value]


def _short(text: str) -> str:
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST // 2]}…{text[1 - _WIDEST // 2 :]}"


def _source(file: str, sheet: str | None) -> str:
    return f"{file} [{sheet}]" if sheet else file


def _unused_lines(unused: Sequence[Unused]) -> Iterator[str]:
    lines = []
    for (file, sheet, kind), group in groupby(unused, lambda each: (each.file, each.sheet, each.kind)):
        names = [each.name for each in group]
        some = listing(names).replace("'", "") if kind == "rows" else listing(names)
        noun = kind if kind == "rows" else kind + "s" * (len(names) > 1)
        lines.append(f"  {_source(file, sheet)}: {noun} {some}" if kind != "file" else f"  {file}")
    yield from ["Not used:", *lines[:_MOST_UNUSED]] if lines else []
    if len(lines) > _MOST_UNUSED:
        yield f"  and {len(lines) - _MOST_UNUSED} more; `rbm check --json` lists them all"
