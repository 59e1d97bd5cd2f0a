"""The plan as PDF, HTML, a workbook or JSON."""

import datetime as dt
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from babel.dates import format_date

from rbm_engine.garbage import rare_collections
from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Plan
from rbm_engine.plant.rows import counts, finding_title, inspections_by_month, node_rows, repairs
from rbm_engine.report.formats import has_pages, write_as
from rbm_engine.version import __version__

# Files need a date, and a plan in which every spec failed has none.
_NO_DATE = dt.date(1970, 1, 1)


def write_plan(plan: Plan, path: str | Path, *, templates: str | Path | None = None) -> Path:
    """Write a plan, and return its path. An earlier file stays whole if this fails.

    Args:
        plan: What `make_plan` returned.
        path: The file to write. Its ending chooses the format: pdf, html, json or xlsx.
        templates: A folder of templates that replace the bundled ones of the same name.

    Example:
        >>> import rbm_engine as rbm
        >>> rbm.write_plan(rbm.make_plan("specs/pump.yaml"), "reports/plan.xlsx").is_file()
        True
    """
    return write_as(Path(path), templates, partial(render_plan, plan))


def render_plan(plan: Plan, formats: Sequence[str], templates: Path | None) -> dict[str, bytes]:
    words, day = Words(plan.language), plan.as_of or _NO_DATE
    files = {"json": f"{plan.model_dump_json(indent=1)}\n".encode()} if "json" in formats else {}
    if "xlsx" in formats:
        from rbm_engine.plant.workbook import plan_workbook

        files["xlsx"] = plan_workbook(plan, words, day)
    if has_pages(formats):
        from rbm_engine.plant.timeline import timeline
        from rbm_engine.report.layout import FilledPage

        with rare_collections():
            html = fill_plan("plan.html", plan, words, templates, day=day, timeline=timeline(plan, words))
            files |= FilledPage(html, day).files(formats)
    return {name: files[name] for name in formats}


def fill_plan(template: str, plan: Plan, words: Words, templates: Path | None, **more: Any) -> str:
    """Fill a template with the plan, and with the views of it that the document and the site share."""
    from rbm_engine.report.layout import fill

    rows = node_rows(plan)
    return fill(
        template,
        words,
        templates,
        plan=plan,
        rows=rows,
        counts=counts(plan),
        repairs=partial(repairs, rows),
        inspections=inspections_by_month(plan),
        month_name=lambda day: format_date(day, "LLLL y", plan.language),
        finding_title=partial(finding_title, words=words),
        time_left=partial(_time_left, plan.language),
        version=__version__,
        **more,
    )


def _time_left(language: str, item: Item) -> str:
    return Words(language, item.time_unit or "").time_left(item.time_to_maintenance)
