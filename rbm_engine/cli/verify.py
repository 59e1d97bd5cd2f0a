"""`rbm verify`: recompute a report from its PDF."""

import json
import shlex
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from rbm_engine.cli import options
from rbm_engine.cli.terminal import plain
from rbm_engine.result import Result
from rbm_engine.review.signatures import Signature
from rbm_engine.review.verify import TOLERANCE, Verification, verify
from rbm_engine.version import __version__


@click.command("verify")
@click.argument("report", metavar="REPORT.pdf", type=click.Path(path_type=Path))
@click.option("--extract", type=click.Path(file_okay=False, path_type=Path), help="Unpack the inputs into this folder.")
@click.option(
    "--trust",
    metavar="CERT",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Require a signature whose certificate leads to this one, in PEM or DER. It may be given again.",
)
@options.templates
@options.as_json("Print JSON, not text.")
def command(report: Path, extract: Path | None, trust: tuple[Path, ...], templates: Path | None, as_json: bool) -> None:
    """Recompute a report from its PDF alone: verified (exit 0), superseded or failed (exit 1).

    This proves that the inputs, the result and the pages are consistent. Only --trust proves who signed the report.
    """
    found = verify(report, extract=extract, trust=trust, templates=templates)
    if as_json:
        click.echo(json.dumps(_as_json(found)))
    else:
        lines = [*_outcome(report, found), *_details(found)]
        if extract and found.result:
            lines.append(f"The inputs are in {extract}.")
        # A line break in a report's own text must not pass for a line of this verdict.
        click.echo(plain("\n".join(" ".join(line.splitlines()) for line in lines)), err=not found.consistent)
    if not found.consistent:
        raise click.exceptions.Exit(1)


def _as_json(found: Verification) -> dict[str, Any]:
    return {
        "outcome": found.outcome,
        "made_by": found.made_by,
        "revision": found.revision,
        "checked_by": __version__,
        "equipment": found.result.equipment.id if found.result else None,
        "stored": found.result and _answer(found.result),
        "recomputed": found.recomputed and _answer(found.recomputed),
        **{name: getattr(found, name) for name in ("differences", "corrections", "notes", "not_compared")},
        "signatures": [asdict(signature) for signature in found.signatures],
    }


def _answer(result: Result) -> dict[str, Any]:
    first = result.recommendations[0]
    shown = {"weak_link", "grade", "due_date", "time_to_maintenance", "inspection_date", "repair_date"}
    figures = result.model_dump(mode="json", include=shown)
    return figures | {"action": first.action, "advice": first.message}


def _outcome(report: Path, found: Verification) -> Iterator[str]:
    if found.outcome == "verified":
        yield f"{report}: verified."
        yield f"The attached inputs give the stored result, to a relative {TOLERANCE:g}, and the report prints it."
        yield "This proves consistency. It does not prove who wrote the report, or that the data are true."
    elif found.outcome == "superseded":
        yield f"{report}: superseded. It agrees with its stored result, but rbm {__version__} computes other figures."
        yield from _side_by_side(found)
        yield from (f"  - {difference}" for difference in found.differences)
        yield "This is not a pass. Ask for a new report, or check this one exactly with the release that made it."
        yield "In a clone of rbm's repository, run:"
        yield f'  python -m venv old && old/bin/pip install "git+file://$PWD@{found.revision or "COMMIT"}"'
        yield f"  old/bin/rbm verify {shlex.quote(str(report.resolve()))}"
        if not found.revision:
            yield f"The report names no commit, so put that of rbm {found.made_by} in place of COMMIT."
    else:
        yield f"{report}: verification failed."
        yield from (f"  - {difference}" for difference in found.differences)


def _side_by_side(found: Verification) -> Iterator[str]:
    yield f"  {'':12}{f'rbm {found.made_by}':12}rbm {__version__}"
    for name, field in (("Inspection", "inspection_date"), ("Due date", "due_date"), ("Repair", "repair_date")):
        was, now = (str(getattr(result, field, None) or "none") for result in (found.result, found.recomputed))
        yield f"  {name:12}{was:12}{now}"


def _details(found: Verification) -> Iterator[str]:
    for name, result in (("In the report", found.result), ("Recomputed", found.recomputed)):
        if result:
            yield f"{name}: {result.equipment.id}, weak link {result.weak_link}, due date {result.due_date or 'none'}"
    if fresh := found.recomputed:
        yield f"Recomputed action: {fresh.recommendations[0].action}. {fresh.recommendations[0].message}"
        yield from (
            f"Recomputed critical finding: {one.message}" for one in fresh.findings if one.severity == "critical"
        )
    yield from map(_signed, found.signatures)
    for title, items in (("Notes:", found.notes), ("Not compared:", found.not_compared)):
        yield from [title, *(f"  - {item}" for item in items)] if items else ()


def _signed(signature: Signature) -> str:
    changed = (
        "The file has changed since" if signature.changed_after or not signature.intact else "Nothing has changed since"
    )
    trust = {
        True: "The certificate is trusted; revocation was not checked",
        False: "The certificate is not trusted",
        None: "The certificate was not checked, so anyone could have chosen this name; give --trust CERT",
    }
    return f"Signed by {signature.signer}. {changed}. {trust[signature.trusted]}."
