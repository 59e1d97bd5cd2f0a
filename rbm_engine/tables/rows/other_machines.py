"""Whether a column of a list of work, under a header that says nothing, may name other machines."""

import re

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.terms import words

_NO_EQUIPMENT = words.listed("other_machines.no_equipment")
_DOCUMENT = words.listed("other_machines.document")
_ID = re.compile(r"([^\W\d]*)[-_ ]?(\d[\w./-]*)")
_SERIAL = re.compile(r"\d{4}")


def may_name_machines(body: Body, index: int) -> bool:
    """Ids that repeat, or that are each used once but look like no series of documents."""
    head, labels = body.match.heads[index], body.all_labels(index).of(body.keep)
    header, names = set(words.tokens(head.name)), labels.present()
    ids = [found for name in names if (found := _ID.fullmatch(name))]
    if len(names) < 2 or len(ids) < len(names) or header & _NO_EQUIPMENT or head.notes or head.unit.words:
        return False
    if body.match.holds_dates(index) or any(re.fullmatch(r"\d+\.\d+", name) for name in names):
        return False
    if len(names) < len(labels.codes):
        return True
    prefixes = {words.key(found[1]) for found in ids}
    are_documents = header & _DOCUMENT or prefixes <= _NO_EQUIPMENT | _DOCUMENT
    are_serials = all(_SERIAL.search(name) or name.isdecimal() for name in names)
    return not (are_documents or are_serials)


def mentions_other_machines(body: Body, index: int) -> bool:
    """Whether a text such as `Overhaul P-2` names a machine that is numbered like this one, and not this one."""
    own = re.fullmatch(r"([^\W\d]+)[-_ ]?(\d\w*)", words.item_key(body.context.equipment or ""))
    if own is None:
        return False
    sibling = re.compile(rf"(?<!\w){re.escape(own[1])}[-_ ]?(\d\w*)")
    texts = body.all_labels(index).of(body.keep).present()
    return any(numbers and own[2] not in numbers for numbers in (sibling.findall(words.item_key(t)) for t in texts))
