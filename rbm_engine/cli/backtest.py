"""`rbm backtest`: how often each planning method would have kept its promise on a table of wear paths."""

import json
import re
from pathlib import Path
from typing import Any

import click

from rbm_engine.cli import options
from rbm_engine.cli.terminal import plain
from rbm_engine.errors import InputError, Place
from rbm_engine.language import Words
from rbm_engine.methods.wear.backtest import CUTS, LEAST_READINGS, backtest
from rbm_engine.output import file_stem, write_whole
from rbm_engine.result.parameter import Backtest
from rbm_engine.spec.building.paths_table import read_paths
from rbm_engine.tables import Options
from rbm_engine.text.numbers import parse_number


def _number(ctx: click.Context, param: click.Parameter, text: str | None) -> float | None:
    try:
        return None if text is None else parse_number(text.removesuffix("%"))
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _columns(ctx: click.Context, param: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter("write NAME=HEADER, such as time=Hours")
    return dict(pair.split("=", 1) for pair in pairs)


def _where(ctx: click.Context, param: click.Parameter, pairs: tuple[str, ...]) -> dict[str, list[str]]:
    wanted: dict[str, list[str]] = {}
    for header, equals, value in (pair.partition("=") for pair in pairs):
        if not (header and equals and value):
            raise click.BadParameter("write HEADER=VALUE, such as Plant=North")
        wanted.setdefault(header, []).append(value)
    return wanted


def _cuts(ctx: click.Context, param: click.Parameter, text: str | None) -> tuple[float, ...]:
    if text is None:
        return CUTS
    numbers = [_number(ctx, param, part) or 0.0 for part in re.split(r"[,;\s]+", text.strip())]
    in_percent = "%" in text or max(numbers) > 1
    shares = sorted({number / 100 if in_percent else number for number in numbers})
    if not 0 < shares[0] <= shares[-1] < 1:
        raise click.BadParameter("give shares of the life between 0 and 100 %, such as 25,50,75 or 0.25,0.5,0.75")
    return tuple(shares)


@click.command("backtest")
@click.argument("table", type=click.Path(path_type=Path))
@click.option("--max", "upper", metavar="X", callback=_number, help="The limit of a value that rises with wear.")
@click.option("--min", "lower", metavar="X", callback=_number, help="The limit of a value that falls with wear.")
@click.option("--gamma", default="90", show_default=True, callback=_number, help="As 90, 90% or 0.9.")
@click.option(
    "--nu", callback=_number, help="ν of the DN methods, 0.75 by default. If given, it bounds a forecast too."
)
@click.option("--cuts", metavar="SHARES", callback=_cuts, help="Where each life is cut, in %.  [default: 30,50,70]")
@options.out
@options.language("en")
@options.as_json("Write no chart; print the scores as JSON.")
@click.option("--columns", multiple=True, metavar="NAME=HEADER", callback=_columns, help="As a table's key in a spec.")
@click.option("--where", multiple=True, metavar="HEADER=VALUE", callback=_where, help="Likewise.")
@click.option("--sheet", help="Likewise.")
@click.option("--encoding", help="Likewise.")
@click.option("--separator", help="Likewise.")
@click.option("--decimal", help="Likewise.")
@click.option("--date-format", help="Likewise.")
@click.option("--header-row", type=click.IntRange(min=1), help="Likewise.")
def command(
    table: Path,
    upper: float | None,
    lower: float | None,
    gamma: float,
    nu: float | None,
    cuts: tuple[float, ...],
    out: Path,
    language: str | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Test the planning methods on a table of unit, time, value."""
    limit = lower if upper is None else upper
    if limit is None or (upper is not None and lower is not None):
        raise click.UsageError(
            "give one limit: --max X for a value that rises with wear, or --min X for one that falls"
        )
    gamma = gamma / 100 if gamma > 1 else gamma
    if not 0.5 <= gamma < 1:
        raise click.BadParameter("give from 50 % to below 100 %", param_hint="--gamma")
    declared, nu = nu is not None, 0.75 if nu is None else nu
    if not 0.001 <= nu <= 100:
        raise click.BadParameter("give from 0.001 to 100", param_hint="--nu")
    paths = [(unit.time, unit.value) for unit in read_paths(table, Options(**reading))]
    found = Backtest.model_validate(
        backtest(paths, limit, gamma, nu=nu, nu_declared=declared, sign=-1 if upper is None else 1, shares=cuts)
    )
    if not found.predictions:
        raise InputError.at(
            Place(str(table)),
            f"nothing can be tested: {found.crossed} of {found.units} units cross the limit {limit:g}, and none has "
            f"{LEAST_READINGS} readings before a cut; check --max or --min, or add readings",
        )
    percent = round(100 * gamma, 10)
    if as_json:
        click.echo(json.dumps({"gamma": percent, "nu": nu, "limit": limit, **found.model_dump()}))
        return
    from rbm_engine.report.charts import backtest_svg

    words, chart = Words(language or "en"), out / f"{file_stem(table.stem)}-backtest.svg"
    write_whole({chart: backtest_svg(found, words).encode()})
    click.echo(plain(f"{_table(found, words, percent)}\n→ {chart}"))


def _table(found: Backtest, words: Words, gamma: float) -> str:
    rows = [[words(f"report.columns.{key}") for key in ("method", "kept", "used", "declined")]]
    rows += [
        [
            words.term(score.method, "planning"),
            words.percent(score.kept),
            words.percent(score.used),
            str(score.declined),
        ]
        for score in found.methods
    ]
    first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
    lines = ["  ".join([row[0].ljust(first), *map(str.rjust, row[1:], others)]) for row in rows]
    counts = {"units": found.units, "tested": found.tested, "predictions": found.predictions}
    about = words(
        "report.fleet.command_protocol", **counts, gamma=gamma, cuts=", ".join(f"{100 * cut:g}" for cut in found.cuts)
    )
    caution = ["", click.wrap_text(words("report.fleet.too_few"), 100)] if found.too_few else []
    return "\n".join([click.wrap_text(about, 100), "", *lines, *caution])
