import io

import pypdf
import pytest

from rbm_engine.language import Words
from rbm_engine.publish import report_files
from tests.support import assessed, node, parameter

LONG = "Подшипник опорно-упорный со стороны свободного конца вала ротора"


@pytest.mark.parametrize(("language", "planning"), [("ru", "auto"), ("uk", "dn")])
def test_long_names_and_an_alarm_leave_the_signatures_on_page_one(language, planning):
    readings = list(enumerate([2, 2.1, 2, 1.9, 2, 2.1, 2, 2.2, 2.6, 3.6, 5.6, 1.6]))
    nodes = [node(parameter(readings, name=LONG), id=str(number), name=f"{LONG} {number}") for number in range(3)]
    top = {"equipment": {"id": "E", "name": LONG}, "document": {"organisation": f"{LONG}, {LONG}", "number": "1"}}
    result = assessed(*nodes, time_unit="months", age=15, language=language, assumptions={"planning": planning}, **top)
    first = pypdf.PdfReader(io.BytesIO(report_files(result, ["pdf"])["pdf"])).pages[0].extract_text()
    assert Words(language)("report.role.approved") in first
