"""Readings that may be another point's, and columns or sheets that may be an item's. The data are synthetic."""

import pytest

from rbm_engine import assess
from tests.spec.test_items import items, pumps
from tests.tables.reading import xlsx

WORN_THEN_SOUND = [5, 6, 6.9, 2, 2.1, 2.2]


def messages(item, code):
    assert item.spec, item.problems
    return [finding.message for finding in assess(item.spec).findings if finding.code == code]


@pytest.mark.parametrize(
    ("header", "labels", "values", "node", "is_named"),
    [
        ("Obj", "AAABBB", WORN_THEN_SOUND, "", True),
        ("Obj", "AAABBB", WORN_THEN_SOUND, "maintenance: [125]", False),
        ("Obj", "AAABBB", WORN_THEN_SOUND, "maintenance: [25]", True),
        ("Obj", "AAABBB", [2, 3, 4, 5, 6, 7], "", False),
        ("Obj", "AABBBB", WORN_THEN_SOUND, "", False),
        ("Sample", "ABCDEF", WORN_THEN_SOUND, "", False),
        ("Crew", "AAABBB", WORN_THEN_SOUND, "", False),
    ],
)
def test_a_label_that_changes_where_the_readings_recover(header, labels, values, node, is_named):
    rows = "".join(f"{50 * n},{value},{label}\n" for n, (value, label) in enumerate(zip(values, labels, strict=True)))
    item = items(pumps(node=node), readings=f"Hours,Value,{header}\n{rows}")["P-1"]
    assert [header in message for message in messages(item, "unread_column")] == [True] * is_named


def test_a_column_named_after_no_item():
    text = pumps(readings="{file: readings.csv, columns: {value: {column: Tag}}}")
    table = "Hours,P-1,P-2,P2,Ambient\n0,1.1,2.1,2.2,20.5\n100,2.1,3.1,9.5,21.5\n"
    (message,) = messages(items(text, readings=table)["P-1"], "unmatched_rows")
    assert "“P2”" in message and "Ambient" not in message and "P-2" not in message
    settled = text.replace("columns:", "ignore: [P2], columns:")
    assert not messages(items(settled, readings=table)["P-1"], "unmatched_rows")


def test_a_sheet_named_after_no_item():
    rows = [["Hours", "Value"], [0, 1], [100, 2]]
    book = xlsx(**dict.fromkeys(("P-1", "P-2", "P-2 (2)", "Notes"), rows))
    found = items(pumps(readings="{file: book.xlsx, sheet: {column: Tag}}"), book_xlsx=book)
    (message,) = messages(found["P-2"], "unmatched_rows")
    assert "“P-2 (2)”" in message and "Notes" not in message
