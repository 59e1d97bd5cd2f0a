"""What page one claims. The manifest lists it, so that a later release can check it without knowing the layout."""

import html
import re
from collections.abc import Iterator, Mapping

from rbm_engine.report.bundle import Claim
from rbm_engine.report.headline import Figure, clipped, words_of
from rbm_engine.report.page_one import verdict
from rbm_engine.result import Result

# Any page one must print these, whatever its template.
ALWAYS_CLAIMED = ("grade", "weak_link", "due_date")
VERDICT = "verdict"
_FRONT = re.compile(r'<section class="front">.*?</section>', re.DOTALL)


def text_of(markup: str) -> str:
    """The text without its spacing, which does not survive the way through a PDF."""
    return "".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def claims_of(result: Result, figures: Mapping[str, Figure], page: str, *, custom: bool) -> list[Claim]:
    """The figures that the HTML `page` shows. A `custom` template may push any but the main ones off page one."""
    front = text_of(found[0] if (found := _FRONT.search(page)) else page)
    claims = []
    for figure in figures.values():
        if figure.field is None or (custom and figure.field not in ALWAYS_CLAIMED):
            continue
        if not custom and (times := front.count("".join((figure.label + figure.value).split()))):
            claims.append(Claim(field=figure.field, label=figure.label, text=figure.value, times=times))
        elif figure.field in ALWAYS_CLAIMED:
            claims.append(Claim(field=figure.field, text=figure.value.partition(" (")[0] if custom else figure.value))
    return [*claims, *(() if custom else _verdict_claims(result)), *message_claims(result)]


def _verdict_claims(result: Result) -> Iterator[Claim]:
    """The sentence is no field of the result, but a date in it is."""
    sentence = verdict(result)
    yield Claim(field=VERDICT, text=sentence)
    if result.due_date:
        before, until, _ = sentence.rpartition(words_of(result).until(result.due_date))
        if until:
            yield Claim(field=f"{VERDICT}.due_date", label=before, text=until)


def message_claims(result: Result) -> Iterator[Claim]:
    """The beginnings of the first recommendation and of the first critical finding."""
    messages = {"recommendations.0.message": result.recommendations[0].message}
    for index, finding in enumerate(result.findings):
        if finding.severity == "critical":
            messages[f"findings.{index}.message"] = finding.message
            break
    return (Claim(field=field, text=clipped(text, 200).removesuffix("…")) for field, text in messages.items())
