import pytest

from tests.tables.reading import day, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        "Date,Result\n2025-01-10,Satisfactory\n2025-06-10,not OK\n",
        "Дата проверки;Заключение\n10.01.2025;годен\n10.06.2025;не годен\n",
        "Дата огляду;Висновок\n10.01.2025;задовільно\n10.06.2025;незадовільно\n",
    ],
)
def test_a_check_passes_or_fails_in_three_languages(text):
    table = read(text, "checks")
    assert table.texts("result") == ["pass", "fail"]
    assert table.numbers("time").tolist() == [day("2025-01-10"), day("2025-06-10")]


def test_an_unknown_result_is_refused():
    assert "'so-so' is not a known result; write pass or fail" in refusal("time,result\n1,ok\n2,so-so\n", "checks")


def test_coded_results_need_the_failure_code():
    assert "failure_code" in refusal("time,result\n1,0\n2,1\n", "checks")
    assert read("time,result\n1,0\n2,1\n", "checks", failure_code="1").texts("result") == ["pass", "fail"]
