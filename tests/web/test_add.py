import re

import pytest

import rbm_engine
from tests.web.client import Visitor, fill

ROUNDS = "Tag,Date,Vibration (mm/s),Limit\n" + "".join(
    f"{tag},2026-0{month}-15,{start + month / 10:.1f},7.1\n"
    for tag, start in (("A1", 2), ("B2", 3))
    for month in (1, 2, 3)
)


@pytest.fixture
def visitor(tmp_path):
    return Visitor(tmp_path)


def correct(visitor, **changes):
    return visitor.submit(changes, having="unpivot_from")


def saved(visitor, path, on_limits=None):
    """Each item's readings, once the draft is accepted and saved."""
    visitor.submit()
    visitor.submit(on_limits)
    assert visitor.submit().request.args["notice"] == "saved"
    specs = [item.spec for item in rbm_engine.load_items(path)]
    return {spec.equipment.id: spec.nodes[0].parameters[0].phases[0].value.tolist() for spec in specs}


def test_a_file_that_is_in_the_folder_gets_a_spec_beside_it_under_a_free_name(visitor, tmp_path):
    fill(tmp_path, {"data/rounds.csv": ROUNDS, "data/rounds.yaml": "# something else\n"})
    visitor.open("files")
    visitor.follow("Not used yet")
    assert saved(visitor, tmp_path / "data/rounds-2.yaml") == {"A1": [2.1, 2.2, 2.3], "B2": [3.1, 3.2, 3.3]}
    assert (tmp_path / "data/rounds.yaml").read_text() == "# something else\n"


def test_an_error_marks_its_cell_however_far_down(visitor):
    rows = "".join(f"{hours},{'2..5' if hours == 300 else 2 + hours / 1000}\n" for hours in range(400))
    page = visitor.upload({"fan.csv": f"Hours,Vibration\n{rows}"})
    assert re.findall(r'<td class="fault"[^>]*>([^<]*)', page.text) == ["2..5"]
    assert "fan.csv, cell B302:" in visitor.text


def test_the_header_row_is_chosen_and_the_choice_undone(visitor):
    def header():
        return re.search(r'value="(\d+)" id="row\d+"[^>]*aria-pressed="true"', visitor.page.text)[1]

    visitor.upload({"rounds.csv": f"Unit,When,Shake,Top\n{ROUNDS}"})
    guessed = header()
    other = {"1": "2", "2": "1"}[guessed]
    correct(visitor, header_row=other)
    assert header() == other
    correct(visitor, reset="")
    assert header() == guessed


def test_columns_are_turned_into_rows_by_choosing_them(visitor, tmp_path):
    visitor.upload({"wide.csv": "Pump,Limit,1000,2000,3000\nP-1,7,2.1,2.4,2.9\nP-2,7,3.0,3.1,3.3\n"})
    correct(visitor, header_row="1")
    correct(visitor, unpivot_from="C", unpivot_header="Running hours", unpivot_value="Vibration (mm/s)")
    assert "After reshaping" in visitor.text
    assert saved(visitor, tmp_path / "wide.yaml", {"as_of": "2026-06-30"}) == {
        "P-1": [2.1, 2.4, 2.9],
        "P-2": [3.0, 3.1, 3.3],
    }


def test_columns_are_stacked_by_choosing_them(visitor, tmp_path):
    rows = "P-1,7,2025-03-20,2.1,2026-03-20,2.9\nP-2,7,2025-04-20,3.0,2026-04-20,3.3\n"
    visitor.upload({"pairs.csv": f"Pump,Limit,D0,X0,D1,X1\n{rows}"})
    correct(visitor, stack_name=["Date", "Vibration"], stack0=["D0", "D1"], stack1=["X0", "X1"])
    assert saved(visitor, tmp_path / "pairs.yaml") == {"P-1": [2.1, 2.9], "P-2": [3.0, 3.3]}


def test_filling_down_is_switched_off_and_on(visitor, tmp_path):
    sparse = re.sub(r"(?m)^\w+(?=,2026-0[23])", "", ROUNDS)
    visitor.upload({"rounds.csv": sparse})
    correct(visitor, fill_down="")
    assert "After reshaping" not in visitor.text
    correct(visitor, fill_down="Tag")
    assert saved(visitor, tmp_path / "rounds.yaml") == {"A1": [2.1, 2.2, 2.3], "B2": [3.1, 3.2, 3.3]}


def test_what_the_file_does_not_say_is_asked_in_the_form(visitor, tmp_path):
    visitor.upload({"fan.csv": "Date,Gap,Play\n01/02/2026,5,1.0\n01/03/2026,4.8,1.1\n01/04/2026,4.5,1.3\n"})
    visitor.submit()
    assert "FILL_IN" not in visitor.text
    marked = re.findall(r'name="([^"]*)"[^>]*aria-invalid', visitor.page.text)
    (notation,) = [name for name in marked if name.endswith("date_format")]
    gap, play = (name.removesuffix("max") for name in marked if name.endswith("limit/max"))
    visitor.submit({notation: "DD/MM/YYYY", f"{gap}min": "3", f"{play}max": "2,5"})
    visitor.submit()
    spec = rbm_engine.load_spec(tmp_path / "fan.yaml")
    limits = [(one.limit.min, one.limit.max) for node in spec.nodes for one in node.parameters]
    assert (limits, spec.as_of.month) == ([(3, None), (None, 2.5)], 4)


def test_a_file_with_no_readings_cannot_be_accepted(visitor):
    page = visitor.upload({"log.csv": "Code,State\nA,on\nB,off\n"})
    assert "no readings were recognised" in visitor.text
    assert " disabled>Continue" in page.text


@pytest.mark.parametrize("data", [b"", b"PK\x03\x04broken", b"%PDF-1.7", b"\x00\x01\x02"])
def test_a_file_that_is_no_table_gets_a_message(visitor, tmp_path, data):
    assert visitor.upload({"book.xlsx": data}).status_code in (200, 400)
    assert "book.xlsx" in visitor.text
    assert 'role="alert"' in visitor.page.text
    assert list(tmp_path.iterdir()) == []
