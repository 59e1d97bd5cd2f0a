"""The plan in each of its formats. All are made from the one list, `plan.work`."""

import datetime as dt
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rbm_engine.garbage import rare_collections
from rbm_engine.language import Words
from rbm_engine.plant.model import Plan
from rbm_engine.plant.pages import fill_plan
from rbm_engine.report.formats import FORMATS, Engine, has_pages, write_as

__all__ = ["PLAN_FORMATS", "fill_plan", "render_plan", "write_plan"]

PLAN_FORMATS = (*FORMATS, "csv", "ics")
# Files need a date, and a plan in which every spec failed has none.
_NO_DATE = dt.date(1970, 1, 1)


def write_plan(
    plan: Plan, path: str | Path, *, templates: str | Path | None = None, pdf_engine: Engine | None = None
) -> Path:
    """Write a plan, and return its path. An earlier file stays whole if this fails.

    Args:
        plan: What `make_plan` returned.
        path: The file to write. Its ending chooses the format: pdf, html, json, xlsx, csv or ics.
        templates: A folder of templates that replace the bundled ones of the same name.
        pdf_engine: weasyprint or plutoprint. By default it is the first that loads.

    Example:
        >>> import rbm_engine as rbm
        >>> rbm.write_plan(rbm.make_plan("specs/pump.yaml"), "reports/plan.xlsx").is_file()
        True
    """
    return write_as(Path(path), templates, partial(render_plan, plan, pdf_engine=pdf_engine), pdf_engine, PLAN_FORMATS)


def render_plan(
    plan: Plan, formats: Sequence[str], templates: Path | None = None, pdf_engine: Engine | None = None
) -> dict[str, bytes]:
    words, day = Words(plan.language, as_of=plan.as_of), plan.as_of or _NO_DATE
    files = {"json": f"{plan.model_dump_json(indent=1)}\n".encode()} if "json" in formats else {}
    if "xlsx" in formats:
        from rbm_engine.plant.workbook import plan_workbook

        files["xlsx"] = plan_workbook(plan, words, day)
    if "csv" in formats or "ics" in formats:
        from rbm_engine.plant.orders import order_files

        files |= order_files(plan, words, day, formats)
    if has_pages(formats):
        from rbm_engine.plant.risk_chart import risk_chart
        from rbm_engine.plant.timeline import timeline
        from rbm_engine.report.layout import FilledPage

        with rare_collections():
            charts = {"timeline": timeline(plan, words), "risk_chart": risk_chart(plan, words)}
            html = fill_plan("plan.html", plan, words, templates, day=day, **charts)
            files |= FilledPage(html, day).files(formats, pdf_engine)
    return {name: files[name] for name in formats}
