"""The plan as a static site: one page that lists every node, and the report of each piece of equipment."""

import base64
import hashlib
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from rbm_engine.assessment.rollup import GRADES
from rbm_engine.errors import RbmError
from rbm_engine.language import Words
from rbm_engine.output import file_stem, write_whole
from rbm_engine.plant.model import Plan
from rbm_engine.plant.output import fill_plan
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.sparkline import Sparkline, sparkline
from rbm_engine.report.detail import detailed_nodes, ranked_nodes
from rbm_engine.resources import TEMPLATES
from rbm_engine.result import Result

INDEX, _REPORTS = "index.html", "reports"


@dataclass(frozen=True)
class NodeExtras:
    """What a row of the site has beyond the plan: the node's place in its report, and its trend."""

    anchor: str
    trend: Sparkline | None


@dataclass(frozen=True)
class SitePage:
    equipment_id: str
    report: bytes
    nodes: dict[str, NodeExtras]


def site_page(result: Result, reports: Reports) -> SitePage:
    anchors = {id: f"node{number}" for number, id in enumerate(result.ranking, 1)}
    # The overview and the assumptions come before the nodes' sections.
    anchors |= {node.id: f"section{number}" for number, node in enumerate(detailed_nodes(result, reports.detail), 3)}
    nodes = {node.id: NodeExtras(anchors[node.id], sparkline(node)) for node in ranked_nodes(result)}
    return SitePage(result.equipment.id, reports.render(result)["html"], nodes)


@dataclass
class Site:
    """A site in the making. Reports wait in `staging`, so that a run that fails leaves the earlier site as it was."""

    folder: Path
    staging: Path
    reports: Reports
    nodes: dict[str, dict[str, NodeExtras]] = field(default_factory=dict)

    def add(self, page: SitePage) -> None:
        write_whole({self.staging / _report_name(page.equipment_id): page.report})
        self.nodes[page.equipment_id] = page.nodes

    def publish(self, plan: Plan) -> Path:
        """Move the reports into place, and then the page that links to them. Nothing else in the folder is touched."""
        script = (TEMPLATES / "layout" / "site.js").read_text(encoding="utf-8")
        index = fill_plan(
            "site.html",
            plan,
            Words(plan.language),
            self.reports.templates,
            extras=self.nodes,
            links={id: f"{_REPORTS}/{quote(_report_name(id))}" for id in self.nodes},
            grades=GRADES,
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
        (self.folder / _REPORTS).mkdir(exist_ok=True)
        for name in map(_report_name, self.nodes):
            (self.staging / name).replace(self.folder / _REPORTS / name)
        write_whole({self.folder / INDEX: index.encode()})
        return self.folder / INDEX


@contextmanager
def new_site(folder: Path, reports: Reports) -> Iterator[Site]:
    if folder.exists() and not folder.is_dir():
        raise RbmError(f"{folder}: a file has the name of the site's folder; move it, or choose another --out")
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rbm-", dir=folder) as staging:
        yield Site(folder, Path(staging), reports)


def _report_name(equipment_id: str) -> str:
    return f"{file_stem(equipment_id)}.html"
