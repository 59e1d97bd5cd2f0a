"""One piece of equipment: its answers, readings, forecast and chance curve, and its report."""

import io

from flask import Blueprint, abort, render_template, request, send_file
from werkzeug.wrappers import Response

from rbm_engine.assessment import assess
from rbm_engine.output import file_stem
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.site import node_extras
from rbm_engine.report import FORMATS
from rbm_engine.report.actions import actions
from rbm_engine.report.charts import Charts
from rbm_engine.report.detail import detailed_nodes
from rbm_engine.report.headline import headline, words_of
from rbm_engine.report.measured import Measured
from rbm_engine.report.page_one import page_one
from rbm_engine.report.workings import trend_caption
from rbm_engine.spec import Spec
from rbm_engine.web.request import awaited, equipment, language, workspace

page = Blueprint("item", __name__)


@page.get("/item")
def show() -> str:
    """Of many nodes, the urgent ones are charted, as in the report. Any other is charted when it is asked for."""
    (loaded, _, spec), wanted = equipment(request.args["id"]), language()
    result = awaited("assessing", (spec.equipment.id, wanted), lambda _: assess(spec, language=wanted))
    words, figures = words_of(result), headline(result)
    charted = [node for node in result.nodes if node.id == request.args.get("node")] or detailed_nodes(result, "urgent")
    steps = {step.node.id: step for step in actions(result, words)}
    return render_template(
        "item.html",
        say=words,
        result=result,
        spec=loaded.name,
        figures=figures,
        front=page_one(result, figures),
        charted=[steps.pop(node.id) for node in charted],
        others=list(steps.values()),
        extras=node_extras(result),
        measured=Measured(result, words),
        trend_caption=trend_caption,
        draw=Charts(result, words),
    )


@page.get("/download/report.<format>")
def download(format: str) -> Response:
    if format not in FORMATS:
        abort(404)
    space, (_, _, spec), wanted = workspace(), equipment(request.args["id"]), language()
    key = spec.equipment.id, format, wanted
    data = awaited("writing", key, lambda _: space.in_worker(_report, spec, format, wanted))
    return send_file(io.BytesIO(data), as_attachment=True, download_name=f"{file_stem(spec.equipment.id)}.{format}")


def _report(spec: Spec, format: str, wanted: str) -> bytes:
    return Reports((format,)).render(assess(spec, language=wanted))[format]
