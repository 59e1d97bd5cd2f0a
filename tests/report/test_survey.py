"""The table of a thickness survey. The walls are synthetic: each loses the same amount in every year."""

import re

import pytest

from rbm_engine.report.document import report_document
from tests.support import assessed, node, parameter

LOSSES = {**{f"S{number}": 0.01 for number in range(22)}, "slow": 0.15, "fast": 0.25}


@pytest.fixture(scope="module")
def survey():
    def wall(loss):
        readings = [(year, round(12 - loss * year, 2)) for year in (0, 4, 8, 12)]
        return parameter(readings, kind="thickness", unit="mm", limit={"min": 8})

    return assessed(*(node(wall(loss), id=id) for id, loss in LOSSES.items()), time_unit="years", age=12)


def rows_of(result, detail):
    page = report_document(result, None, None, detail, None).html
    table = re.search(r'<table class="fixed nodes">.*?</thead>(.*?)</table>', page, re.DOTALL)[1]
    rows = (re.findall(r"<td.*?</td>", row, re.DOTALL) for row in table.split("</tr>")[:-1])
    return page, [[" ".join(re.sub(r"<[^>]*>|&nbsp;", " ", cell).split()) for cell in row] for row in rows]


def test_the_worst_point_is_first_and_the_sound_ones_share_a_line_and_get_no_section(survey):
    page, (fast, slow, sound) = rows_of(survey, "urgent")
    # 12 − 12 × 0.25 = 9 mm, and (9 − 8) / 0.25 = 4 years.
    assert fast[:7] == ["fast", "9 mm", "12 years", "8 mm", "0.25", "0.25", "4 years"]
    assert slow[0] == "slow" and sound[0].startswith("Sound points (22): ")
    assert re.findall(r'<h2 id="section\d+">\d+\. (fast|slow|S\d+)<', page) == ["fast", "slow"]
    assert len(re.findall(r'id="node\d+"', page)) == len(LOSSES)


def test_a_point_with_a_warning_is_never_called_sound(survey):
    warning = survey.findings[0].model_copy(update={"severity": "warning", "node": "S3", "parameter": "p"})
    _, rows = rows_of(survey.model_copy(update={"findings": [warning]}), "urgent")
    assert [row[0] for row in rows[:3]] == ["fast", "slow", "S3"]
