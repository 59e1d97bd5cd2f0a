"""The keys beside `file`, checked and brought to one spelling."""

import difflib
from dataclasses import replace

from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.table import Context, Options, chosen_headers
from rbm_engine.tables.terms import catalogue
from rbm_engine.text.decoding import check_encoding
from rbm_engine.text.numbers import quoted

_MARKS = {"tab": "\t", "\\t": "\t", "space": " ", "semicolon": ";", "comma": ",", "point": ".", "dot": ".", "pipe": "|"}
_ONLY_FOR = {"every_row": ("records", "events"), "other_codes": ("records", "events"), "observed_to": ("events",)}


def checked(options: Options, context: Context) -> Options:
    faults, place, names = Faults(), context.place, catalogue.SHAPES[context.kind].names
    separator, decimal = (mark and _MARKS.get(mark.lower(), mark) for mark in (options.separator, options.decimal))
    if separator is not None and (len(separator) != 1 or separator in '"\r\n\0' or separator.isalnum()):
        faults.add(place, f'{quoted(separator)} is not a `separator`; write one sign in quotes, such as ";", or tab')
    if decimal not in (None, ".", ","):
        faults.add(place, f'{quoted(decimal or "")} is not a `decimal` mark; write "." or ","')
    if options.header_row is not None and options.header_row < 1:
        faults.add(place, f"`header_row` is {options.header_row}; count rows from 1")
    for check, text in ((check_encoding, options.encoding), (date_format, options.date_format)):
        try:
            if text is not None:
                check(text)
        except ValueError as error:
            faults.add(place, str(error))
    for name, choice in options.columns.items():
        if name not in names:
            near = difflib.get_close_matches(name[:40], names, n=1)
            remedy = f"did you mean `{near[0]}`?" if near else f"on the left of each colon write {', '.join(names)}"
            faults.add(place, f"{quoted(name)} in `columns` is not a column of {context.kind}; {remedy}")
        elif name not in ("value", "phase") and len(chosen_headers(choice)) > 1:
            faults.add(place, f"`columns` gives several headers for `{name}`; give one")
    if len(chosen_headers(options.columns.get("value"))) > 1 and any(
        chosen_headers(options.columns.get(n)) for n in ("unit", "phase")
    ):
        faults.add(place, "a list for `value` in `columns` already names the phases or units; drop `phase` or `unit`")
    for key, kinds in _ONLY_FOR.items():
        if getattr(options, key) is not None and context.kind not in kinds:
            faults.add(place, f"`{key}` does nothing in a table of {context.kind}; it belongs to {' or '.join(kinds)}")
    if options.every_row and (options.failure_code is not None or options.other_codes):
        faults.add(place, "`every_row` leaves nothing to `failure_code` or `other_codes`; keep one way")
    if options.other_codes == "suspension" and options.failure_code is None:
        faults.add(
            place, "`other_codes: suspension` needs the mode that is studied; add it, as in `failure_code: wear`"
        )
    faults.raise_any()
    return replace(options, separator=separator, decimal=decimal)
