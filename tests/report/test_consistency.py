"""No two statements of a report may disagree. Each check runs on every example."""

import datetime as dt
import html
import re
from functools import cache

import pytest

from rbm_engine import assess, load_spec
from rbm_engine.language import LANGUAGES, Words
from rbm_engine.language.words import phrases
from rbm_engine.report.document import report_document
from rbm_engine.report.headline import headline, summary, words_of
from rbm_engine.report.page_one import page_one
from tests.support import ROOT

NAMES = sorted(path.stem for path in (ROOT / "specs").glob("*.yaml") if path.stem != "cooling-pumps")
every_example = pytest.mark.parametrize("name", NAMES)


@cache
def report(name):
    result = assess(load_spec(ROOT / "specs" / f"{name}.yaml"), language="en")
    return result, report_document(result, None, None, "urgent", None).html


def text_of(markup):
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", markup, flags=re.DOTALL)).split())


def front_of(page):
    return text_of(re.search(r'<section class="front">.*?</section>', page, re.DOTALL)[0])


@every_example
def test_page_one_answers_the_four_questions_in_order_and_leaves_the_papers_out(name):
    front = front_of(report(name)[1])
    assert re.search(r"Whole equipment.*What (was measured|is on record).*What must be done.*How sure this is", front)
    assert "papers'" not in front and "γ-life" not in front.partition("What must be done")[0]


@every_example
def test_a_node_has_the_same_dates_in_its_row_its_section_and_its_action(name):
    result, page = report(name)
    words = words_of(result)
    for rank, id in enumerate(result.ranking, 1):
        node = result.scheduled(result.node(id))
        row = text_of(re.search(rf'<tr id="node{rank}">.*?</tr>', page, re.DOTALL)[0])
        section = text_of(re.search(rf'<h2 id="section{rank + 2}">.*?</section>', page, re.DOTALL)[0])
        for title, day in (("Inspect by", node.inspection_date), ("Repair by", node.repair_date)):
            assert section.count(title) <= 1
            if day:
                assert text_of(words.short_due(day)) in row and text_of(words.due(day)) in section
    for action in page_one(result, headline(result)).actions:
        assert action.date in (action.node.inspection_date, action.node.repair_date)


@every_example
def test_no_date_beyond_two_years_is_printed_to_the_day(name):
    result, page = report(name)
    printed = re.findall(r"\b(\d\d?) ([A-Z][a-z]{2})[a-z]* (\d{4})\b", text_of(page + summary(result)))
    days = [dt.datetime.strptime(" ".join(parts), "%d %b %Y").date() for parts in printed]
    assert days and max(days) <= result.as_of.replace(year=result.as_of.year + 2)


@every_example
def test_wear_out_is_not_both_assumed_and_tested(name):
    text = text_of(report(name)[1]).lower()
    assert not ("wear-out is assumed" in text and "wear-out: where the failures show it" in text)


@every_example
def test_each_symbol_is_listed_once_and_only_where_it_is_used(name):
    page = report(name)[1]
    glossary = re.search(r"<h3>Symbols</h3>.*?</table>", page, re.DOTALL)[0]
    signs = [text_of(sign) for sign in re.findall(r'<td class="nowrap">(.*?)</td>', glossary, re.DOTALL)]
    rest = text_of(page.replace(glossary, ""))
    assert len(signs) == len(set(signs)) > 0
    assert [sign for sign in signs if not any(part.split()[0] in rest for part in sign.split(","))] == []


def test_each_of_the_breakers_dates_names_the_evidence_that_set_it():
    result, page = report("category-c-breaker")
    node, words = result.nodes[0], words_of(result)
    (parameter,) = node.parameters
    section = text_of(page.partition('<h2 id="section3">')[2])
    cause = parameter.name if node.time_to_maintenance == parameter.time_to_maintenance else "failure statistics"
    assert f"Due date {text_of(words.due(node.due_date))} {cause}" in section
    assert f"Repair by {text_of(words.due(node.repair_date))} {parameter.name}" in section


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_due_date_has_one_name(language):
    names = {text for key, text in phrases(language).items() if re.search(r"(headline|columns|facts)\.due_date$", key)}
    assert names == {Words(language)("terms.due_date")}
    assert not [
        text for text in phrases(language).values() if re.search(r"(?i)promised until|^due by|допрац|доработ", text)
    ]


def test_the_word_that_is_a_year_in_russian_is_never_an_hour_in_ukrainian():
    assert not [text for text in phrases("uk").values() if re.search(r"\bгод\b", text)]
    assert (Words("ru", "years").unit, Words("uk", "hours").unit) == ("лет", "годин")
