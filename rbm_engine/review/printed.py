"""Check page one's claims against its text and the stored result, with no knowledge of the release's layout."""

import datetime as dt
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, get_args

from babel.dates import get_month_names

from rbm_engine.assessment.context import label
from rbm_engine.language import Words
from rbm_engine.report.bundle import Claim, Manifest
from rbm_engine.report.claims import ALWAYS_CLAIMED, VERDICT, message_claims
from rbm_engine.report.headline import clipped, words_of
from rbm_engine.result import Result
from rbm_engine.result.base import Grade

# A name in another script may be drawn with a missing glyph or in another order, so only these are compared.
OTHER_SCRIPTS = re.compile("[^\\s!-~\u00a1-\u017f\u0370-\u04ff\u2010-\u2027\u2030-\u205e\u2070-\u25ff]|\u00ad")
_ISO_DATE = r"(?<!\d)\d{4}-\d\d-\d\d(?!\d)"
# As the releases that list no claims have it.
_WEAK_LINK = {"en": "Weak link", "ru": "Слабое звено", "uk": "Слабка ланка"}


def bare(text: str) -> str:
    """Line breaks and spaces do not survive the way through a PDF."""
    return "".join(OTHER_SCRIPTS.sub("", unicodedata.normalize("NFKC", text)).split())


def claim_differences(page: str, result: Result, manifest: Manifest) -> Iterator[str]:
    words, printed = words_of(result), bare(page)
    claims = manifest.claims
    if claims is None:
        # 0.1.0 does not say whether its templates are custom. Its own print each date in two forms.
        custom = manifest.custom_templates or (manifest.may_be_custom and not re.search(rf"\({_ISO_DATE}\)", page))
        yield from _unlisted_claims(page, result, words, custom=custom)
        claims = list(message_claims(result))
    else:
        needed = {*ALWAYS_CLAIMED, *(claim.field for claim in message_claims(result))}
        needed |= {"repair_date"} if result.repair_date and not manifest.custom_templates else set()
        needed |= set() if manifest.custom_templates else {VERDICT}
        for field in sorted(needed - {claim.field for claim in claims}):
            yield f"the manifest lists no claim for {field}"
    stored = result.model_dump(mode="json")
    for claim in claims:
        if printed.count(bare(claim.label + claim.text)) < max(claim.times, 1):
            yield f"page one does not print {claim.field} as “{f'{claim.label} {claim.text}'.strip()[:200]}”"
        if claim.field != VERDICT and not _states(
            claim, _value_at(stored, claim.field.removeprefix(f"{VERDICT}.")), result, words
        ):
            yield f"the claim “{claim.text[:200]}” is not the {claim.field[:80]} of the stored result"
    if not manifest.custom_templates:
        yield from _edited_advice("\n".join(map(bare, page.splitlines())), result, words)


def stray_dates(page: str, result: Result) -> list[str]:
    """The dates on the page that the result does not have."""
    words = words_of(result)
    known = set(_dates_in(result.model_dump_json(), words))
    for text in [text for text in known if re.fullmatch(_ISO_DATE, text)]:
        with suppress(ValueError):
            known.add(bare(words.date(dt.date.fromisoformat(text))))
    return sorted(set(_dates_in(page, words)) - known)


def _edited_advice(printed: str, result: Result, words: Words) -> Iterator[str]:
    """Advice that is printed up to its first date must go on to its last, or be cut short."""
    endings: dict[str, list[str]] = defaultdict(list)
    for item in result.recommendations:
        text, subject = bare(item.message), len(bare(item.message.partition(": ")[0]))
        dates = [found for date in _dates_in(item.message, words) for found in re.finditer(re.escape(date), text)]
        if spans := sorted(found.span() for found in dates if found.start() > subject):
            endings[text[: spans[0][0]]].append(text[spans[0][0] : spans[-1][1]])
    for start, wanted in endings.items():
        # Each piece of advice begins a line, so that of node 1 is not looked for in that of node 11.
        for rest in re.findall(rf"(?m)^(?:\d+\.)?{across_lines(start)}(?=((?s:.*)))", printed):
            rest = rest.replace("\n", "")
            if not any(rest.startswith(one) or one.startswith(rest.partition("...")[0]) for one in wanted):
                yield f"page one prints other dates than the stored advice has: {wanted[0][:80]}"


def across_lines(text: str) -> str:
    return r"\s*".join(map(re.escape, text))


def _unlisted_claims(page: str, result: Result, words: Words, *, custom: bool) -> Iterator[str]:
    """A report that lists no claims prints its grade, its weak link, and its dates in the order below."""
    grade = words.term(result.grade or "none", "grade")
    lines = {bare(line).casefold() for line in page.splitlines()}
    names = {bare(name).casefold() for name in (label(result.equipment), *map(label, result.nodes))}
    others = {bare(words.term(other, "grade")).casefold() for other in get_args(Grade) if other != result.grade}
    if not re.search(r"(?<!\w)" + across_lines(bare(grade)), page) or lines & others - names:
        yield f"page one does not print the grade of the stored result: {grade}"
    weak_link = clipped(label(result.node(result.weak_link))).removesuffix("…")
    heading = "" if custom else _WEAK_LINK[result.language]
    if bare(heading + weak_link) not in bare(page):
        yield f"page one does not print the weak link of the stored result: {weak_link}"
    dates = {"due_date": result.due_date}
    if not custom:
        first = [result.inspection_date, *(result.scheduled(node).repair_date for node in result.nodes)]
        urgent = any(item.action == "emergency_repair" for item in result.recommendations)
        dates = {"next date": None if urgent else min(filter(None, first), default=None), **dates}
        dates["repair_date"] = result.repair_date
    rest = bare(page)
    for name, date in dates.items():
        text = bare(words.date(date) + ("" if custom else f"({date})")) if date else ""
        if text not in rest:
            yield f"page one does not print the {name} of the stored result: {date}"
        rest = rest.split(text, 1)[-1] if text else rest


def _value_at(stored: Any, field: str) -> Any:
    """A field that the result lacks is a value that no text states."""
    try:
        for step in field.split("."):
            stored = stored[int(step) if isinstance(stored, list) else step]
    except (LookupError, TypeError, ValueError):
        return []
    return stored


def _states(claim: Claim, value: Any, result: Result, words: Words) -> bool:
    """Whether a claim's text is this value, to the precision with which it is printed."""
    text = claim.text
    if claim.field.endswith("grade"):
        return bare(text).casefold() == bare(words.term(value or "none", "grade")).casefold()
    if value is None:
        return not re.search(r"\d", text)
    if claim.field == "weak_link":
        value = label(result.node(value))
    if isinstance(value, str) and claim.field.endswith(("date", "as_of")) and re.fullmatch(_ISO_DATE, value):
        return _states_date(text, dt.date.fromisoformat(value), result.as_of, words)
    if isinstance(value, str):
        return bare(value).startswith(bare(text).removesuffix("...")) and len(bare(text)) >= min(len(bare(value)), 20)
    return isinstance(value, int | float) and _states_number(text, value, result.language)


def _states_date(text: str, date: dt.date, as_of: dt.date, words: Words) -> bool:
    """To the day, the month or the year, or as over so many years from now."""
    text = re.sub(rf"\({date}\)", "", text)
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    months = {
        month
        for context in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for month, name in get_month_names(width, context, words.language).items()
        if re.search(rf"(?<!\w){re.escape(name.rstrip('.'))}(?!\w)", text, re.IGNORECASE)
    }
    if months:
        return months == {date.month} and numbers in ([date.day, date.year], [date.year])
    return numbers == [date.year] or (
        len(numbers) == 1 and numbers[0] < 100 and 0 < numbers[0] <= date.year - as_of.year
    )


def _states_number(text: str, value: float, language: str) -> bool:
    """The text's first number, within one unit of its last significant digit."""
    plain = re.sub(r"(?<=\d)\s(?=\d{3})", "", text.replace("−", "-")).replace(",", "" if language == "en" else ".")
    found = re.search(r"(-?\d+)(?:\.(\d+))?(?:\s*[×·]\s*10([⁻⁰¹²³⁴-⁹]+))?", plain)
    if found is None:
        return False
    whole, decimals, power = found[1], found[2] or "", unicodedata.normalize("NFKC", found[3] or "0")
    scale = 10.0 ** min(int(power.replace("−", "-")), 300) / (100 if "%" in text else 1)
    rounded_zeros = min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 3, 0))
    step = 10.0 ** (-len(decimals) if decimals else rounded_zeros)
    return abs(float(f"{whole}.{decimals}") * scale - value) <= step * scale


def _dates_in(text: str, words: Words) -> Iterator[str]:
    samples = [words.date(dt.date(2000, month, 1)).split() for month in range(1, 13)]
    months, ending = "|".join(sample[1] for sample in samples), "".join(samples[0][3:])
    yield from re.findall(_ISO_DATE, text)
    yield from (bare(found + ending) for found in re.findall(rf"(?<!\d)\d\d?\s+(?:{months})\s+\d{{4}}", text))


def not_printed(pages: Iterable[str], wanted: dict[str, str]) -> list[str]:
    """The names of the texts that none of the pages prints."""
    for page in pages:
        printed = bare(page)
        wanted = {name: text for name, text in wanted.items() if bare(text) not in printed}
        if not wanted:
            break
    return list(wanted)
