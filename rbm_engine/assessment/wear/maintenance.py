"""Work that is listed as a restoration, but may have restored nothing."""

import re

from rbm_engine.assessment.context import Context
from rbm_engine.spec.model.node import Node
from rbm_engine.text.vocabulary import pattern

_LOOKS = re.compile(pattern("looks"))
_RESTORES = re.compile(pattern("restores"))


def report_inspections(context: Context, node: Node) -> None:
    """Every row of `maintenance` starts the life anew, so an inspection among them makes the date too late."""
    events = [*node.maintenance, *(event for item in node.parameters for event in item.maintenance or ())]
    described = context.spec.work_descriptions.get(node.id, [])
    # A description starts with its row's kind, which is then not judged alone.
    kinds = {
        event.kind for event in events if event.kind and not any(text.startswith(event.kind) for text in described)
    }
    if doubtful := [
        kind
        for kind in sorted({*kinds, *described})
        if _LOOKS.search(kind.lower()) and not _RESTORES.search(kind.lower())
    ]:
        context.add_finding("inspection_as_maintenance", kinds=context.words.some(doubtful))
