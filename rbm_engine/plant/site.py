"""The plan as a static site: one page that lists every node, and the report of each piece of equipment."""

import base64
import hashlib
import re
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from rbm_engine.assessment.rollup import GRADES
from rbm_engine.errors import RbmError
from rbm_engine.language import Words
from rbm_engine.output import file_stem, write_whole
from rbm_engine.plant.model import Plan
from rbm_engine.plant.pages import fill_plan
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.site_table import Extras, NodeExtras, table_of
from rbm_engine.plant.sparkline import sparkline
from rbm_engine.report.detail import Detail, detailed_nodes, ranked_nodes
from rbm_engine.resources import TEMPLATES
from rbm_engine.result import Result

INDEX, _REPORTS = "index.html", "reports"


@dataclass(frozen=True)
class SitePage:
    equipment_id: str
    report: bytes | None
    nodes: dict[str, NodeExtras]


def node_extras(result: Result, detail: Detail = "urgent") -> dict[str, NodeExtras]:
    anchors = {id: f"node{number}" for number, id in enumerate(result.ranking, 1)}
    # The overview and the assumptions come before the nodes' sections.
    anchors |= {node.id: f"section{number}" for number, node in enumerate(detailed_nodes(result, detail), 3)}
    return {node.id: NodeExtras(anchors[node.id], sparkline(node)) for node in ranked_nodes(result)}


def site_page(result: Result, reports: Reports | None) -> SitePage:
    if reports is None:
        return SitePage(result.equipment.id, None, node_extras(result))
    from rbm_engine.report.document import with_plan_link

    html = with_plan_link(reports.render(result)["html"].decode(), f"../{INDEX}", Words(result.language))
    return SitePage(result.equipment.id, html.encode(), node_extras(result, reports.detail))


def site_table(plan: Plan, extras: Extras, links: Mapping[str, str], templates: Path | None = None) -> Markup:
    """The body of the site's page, for another page to hold. It goes with `style` and `script`."""
    return Markup(_fill("site_table.html", plan, extras, links, templates))


def script() -> str:
    return (TEMPLATES / "layout" / "site.js").read_text(encoding="utf-8")


def style(scope: str) -> str:
    """The site's style, with every rule held to what lies inside the selector `scope`."""
    from rbm_engine.report.layout import fill

    rules = re.sub(r"/\*.*?\*/", "", fill("site.css", Words("en"), None), flags=re.DOTALL)
    return re.sub(
        r"[^\s{}@,][^{}@,]*(?=(,[^{}]*)?\{)|@[^{]*", lambda m: m[0] if "@" in m[0] else f"{scope} {m[0]}", rules
    )


def _fill(template: str, plan: Plan, extras: Extras, links: Mapping[str, str], templates: Path | None) -> str:
    words, code = Words(plan.language, as_of=plan.as_of), script()
    return fill_plan(
        template,
        plan,
        words,
        templates,
        table=table_of(plan, words, extras, links),
        script=Markup(code),
        script_hash=base64.b64encode(hashlib.sha256(code.encode()).digest()).decode(),
        # The table is made from these three. Templates of earlier releases read them themselves.
        extras=extras,
        links=links,
        grades=GRADES,
    )


class SiteRows:
    """Gathers each node's anchor and trend, and has no report rendered."""

    reports: Reports | None = None

    def __init__(self) -> None:
        self.nodes: dict[str, dict[str, NodeExtras]] = {}

    def add(self, page: SitePage) -> None:
        self.nodes[page.equipment_id] = page.nodes


class Site(SiteRows):
    """A site in the making. Reports wait in `staging`, so that a run that fails leaves the earlier site as it was."""

    def __init__(self, folder: Path, staging: Path, reports: Reports) -> None:
        super().__init__()
        self.folder, self.staging, self.reports = folder, staging, reports

    def add(self, page: SitePage) -> None:
        write_whole({self.staging / _report_name(page.equipment_id): page.report or b""})
        super().add(page)

    def files(self, plan: Plan) -> dict[Path, bytes | Path]:
        """What `write_whole` is to put in place. A plan in which every spec failed replaces no site."""
        if not self.nodes and (self.folder / INDEX).exists():
            return {}
        names = {id: _report_name(id) for id in self.nodes}
        links = {id: f"{_REPORTS}/{quote(name)}" for id, name in names.items()}
        index = _fill("site.html", plan, self.nodes, links, self.reports.templates if self.reports else None)
        reports = {self.folder / _REPORTS / name: self.staging / name for name in names.values()}
        return {**reports, self.folder / INDEX: index.encode()}


@contextmanager
def new_site(folder: Path, reports: Reports) -> Iterator[Site]:
    if folder.exists() and not folder.is_dir():
        raise RbmError(f"{folder}: a file has the name of the site's folder; move it, or choose another --out")
    # On Windows only its owner may read a temporary folder, and files that are moved out of one keep that restriction.
    staging = folder / f".rbm-{secrets.token_hex(6)}"
    try:
        yield Site(folder, staging, reports)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        with suppress(OSError):
            folder.rmdir()


def _report_name(equipment_id: str) -> str:
    return f"{file_stem(equipment_id)}.html"
