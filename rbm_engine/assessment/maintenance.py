"""Work that is listed as a restoration, but may have restored nothing."""

import re

from rbm_engine.assessment.context import Context
from rbm_engine.spec.model.node import Node

_LOOKS = re.compile(
    r"\binsp\b|inspect|check|test|survey|measur|осмотр|огляд|провер|перевір|контрол|испыт|випроб|замер|замір|диагн|діагн"
    r"|sampl|analys|monitor|calibrat|lubricat|greas|walkdown|\bпроб[аиуы]?\b|анализ|аналіз|обход|обхід|обследов|обстеж|смазк|змащ"
)
_RESTORES = re.compile(r"overhaul|repair|replac|renew|restor|rebuil|ремонт|замен|замін|восстан|віднов")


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
        context.find("inspection_as_maintenance", kinds=context.words.some(doubtful))
