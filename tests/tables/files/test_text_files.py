import pytest

from rbm_engine.errors import Place
from rbm_engine.tables.read_log import ReadLog
from tests.tables.reading import day, pairs, read, refusal

CLEAN = [(0, 1.5), (1200, 2.25)]
RUSSIAN = "Протокол замеров;\r\n;\r\nНаработка, ч;Значение\r\n0;1,5\r\n1 200;2,25\r\n;\r\n"


@pytest.mark.parametrize(
    "text",
    [
        "time,value\n0,1.5\n1200,2.25",
        "time,value\r0,1.5\r1200,2.25\r",
        "time,value\r\r\n0,1.5\r\r\n1200,2.25\r\r\n\x1a",
        " TIME \t Value\n0\t1,5\n1200\t2,25\n",
        "time|value\n0|1.5\n1200|2.25\n",
        "time    value\n   0    1.5 \n1200    2.25\n",
        'time, value\n"0", "1,5"\n"1 200", "2,25"\n',
        "sep=~\ntime~value\n0~1,5\n1200~2,25\n",
        "# time,value\n0,1.5\n1200,2.25\n",
        "time,value\n0,1.5,\n1200,2.25,\n,,\n",
        ";;;\n;time;;value\n;0;;1,5\n\n   \n;1200;;2,25\n",
        "Pump 1, bearing\nDate,2025-01-01\nValue,vibration\n\ntime,value\n0,1.5\n1200,2.25\n",
        '№;Время (ч);Значение, мм/с;Примечание\n1;0;1,5;"до, и\nпосле; ремонта"\n2;1200;2,25;труба 3"\n',
        "time;value\nh;mm/s\n0;1,5\n1200;2,25\n",
        "General;Measured\ntime;value\n0;1,5\n1200;2,25\n",
        "time;value\n0;1,5\ntime;value\n1200;2,25\n",
        "time;value\n0;1,5\n1200;2,25\n\nИнженер;Иванов И. И.\nPrinted 2026-01-01;\n",
        "```csv\ntime,value\n0,1.5\n1200,2.25\n```\n",
        "Напрацювання, год;Значення\n0;1,5\n1200;2,25\n",
        "Час;Значення\n0;1,5\n1200;2,25\n",
        "Operating hours,Reading [mm]\n0,1.5\n1200,2.25\n",
        "Наработка, маш.-ч;Значение вибрации\n0;1,5\n1200;2,25\n",
        "time_h,value_mm\n0,1.5\n1200,2.25\n",
        "Наработка, тыс. ч;Значение\n0;1,5\n1,2;2,25\n",
        "time;value\nтыс. ч;мм\n0;1,5\n1,2;2,25\n",
        "time (min),value\n0,1.5\n72000,2.25\n",
        'time,value\n0,1.5\n"1,200",2.25\n',
    ],
)
def test_ordinary_forms_read_like_the_clean_file(text):
    assert pairs(read(text)) == CLEAN


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866"]
)
def test_encodings(encoding):
    assert pairs(read(RUSSIAN.encode(encoding))) == CLEAN


def test_how_a_file_was_read_and_where_its_cells_are():
    table = read((RUSSIAN + "1300;н/д\r\n1400;—\r\n1500;\r\n1600;3\r\n").encode("cp1251"))
    said = {"encoding": "windows-1251", "separator": ";", "decimal": ",", "header_row": 3}
    assert table.log == ReadLog(format="csv", rows_read=3, rows_skipped=3, **said)
    assert table.place(2, "value") == Place("t.csv", 10, 2)


def test_a_doubtful_encoding_is_refused_only_where_it_matters():
    assert pairs(read("time,value,note\n0,1.5,Б\n1200,2.25,\n".encode("cp1251"))) == CLEAN
    data = "time,value,phase\n0,1.5,Б\n1200,2.25,А\n".encode("cp1251")
    assert "`encoding`" in refusal(data)
    assert read(data, encoding="cp1251").texts("phase") == ["Б", "А"]


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("", "1:1", "empty"),
        ("time,value\n", "1:1", "no rows"),
        ("0,1.5\n10,2.5\n", "1:1", "add a header row"),
        ("time,valeu\n0,1\n", "1:1", "`columns: {value:"),
        ("time,value\n0,1\n10,2,5\n", "3:3", "decimal comma"),
        ("time,value,note\n0,1,5\n10,2,5\n", "2:2", "decimal comma"),
        ("time,value,\n0,1,5\n10,2,5\n", "2:2", "decimal comma"),
        ("time,value,load\n0,1,5,\n10,2,,\n", "2:2", "decimal comma"),
        ("time,value,phase\n0,1,5\n10,2\n", "2:2", "decimal comma"),
        ("time;value;;\n0;1;2;3\n", "2:3", "no header"),
        ("time\tvalue\n0\t1\n5\t1\n9\t\t2\n", "4:3", "no header"),
        ("time;value;value 2\n0;1;2\n", "1:3", "list several"),
        ("time;note;value\n0;a;1;5\n", "2:4", "4 cells"),
        ('time,value,note\n0,1,"\n10,2,"\n20,3,\n', "2:3", "quote"),
        ('time,value,note\n0,1,"open\n10,2,\n', "2:3", "quote"),
        ("time;value\n0;~0,5\n", "2:2", "'~0,5' is a bound or a guess"),
        ("time;value\n0;1,234\n10;2,345\n", "2:2", "`decimal`"),
        ("time;value\n0;1.234\n10;2.345\n", "2:2", "`decimal`"),
        ("time;value\n0;1,5\n1.200;2,5\n", "3:1", "`decimal`"),
        ("time;value\n750;1,5\n1,200;2,5\n", "3:1", "`decimal`"),
        ('time,value\n0,1.5\n10,"1,234"\n', "3:2", "`decimal`"),
        ("time,value\n0,inf\n", "2:2", "'inf'"),
        ("time,value\n0,1_0\n", "2:2", "'1_0'"),
        ("time,value\n0,#DIV/0!\n", "2:2", "spreadsheet error"),
        ("time,value\n0,1\n,2\n", "3:1", "no `time`"),
        ("time,value\n0,1\nPump 2,\n0,3\n", "3:1", "'Pump 2'"),
        ("time;value\n0;1\nИтого:;1\n", "3:1", "totals row"),
        ("no;time;value\n1;0;1\nAverage;0;1\n", "3:1", "totals row"),
        ("Date,Timestamp,value\n2025-01-01,2025-01-02,1\n", "1:2", "`columns: {time: Date}`"),
        ("time,value,value\n0,1,2\n", "1:3", "rename"),
        ("time,value,phse\n0,1,A\n", "1:3", "`columns: {phase: phse}`"),
        ("time,value,phase\n0,1,A\n5,2,\n", "3:3", "no `phase`"),
        ("unit,time,value\n101,0,1\n102,0,2\n", "3:1", "`where:"),
        ("time,parameter,value\n0,vibration,1\n0,heat,2\n", "3:2", "`where:"),
        ("<html><table><tr><td>time", "1:1", "HTML"),
        ("version https://git-lfs.github.com/spec/v1\n", "1:1", "git lfs pull"),
    ],
)
def test_doubtful_files_are_refused_with_place_and_remedy(text, place, words):
    message = refusal(text)
    assert message.startswith(f"t.csv:{place}: ") and words in message


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        (["1,234", "0,5"], {}, [1.234, 0.5]),
        (["1,234", "1,234.5"], {}, [1234, 1234.5]),
        (["1.234", "1.234,5"], {}, [1234, 1234.5]),
        (["1.234", "2.5"], {}, [1.234, 2.5]),
        (["1.5", "2,5"], {}, [1.5, 2.5]),
        (["−1,234", "0,5"], {}, [-1.234, 0.5]),
        (["1,234"], {"decimal": ","}, [1.234]),
        (["1,234"], {"decimal": "."}, [1234]),
        (["1.234"], {"decimal": "comma"}, [1234]),
        (["7,1 мм/с", "8"], {"value_unit": "mm/s"}, [7.1, 8]),
    ],
)
def test_the_column_proves_its_decimal_mark(cells, options, expected):
    text = "time;value\n" + "".join(f"{row};{cell}\n" for row, cell in enumerate(cells))
    assert read(text, **options).numbers("value").tolist() == expected


def test_a_cell_that_contradicts_the_decimal_key():
    assert "does not fit" in refusal("time;value\n0;1.5\n", decimal=",")


def test_every_fault_at_once_and_then_a_count():
    lines = refusal("time,value\n" + "x1,y1\n" * 50).splitlines()
    assert len(lines) == 21 and "80 more" in lines[-1]
    assert [line.split(": ")[0] for line in lines[:2]] == ["t.csv:2:1", "t.csv:2:2"]


def test_the_keys_that_settle_doubts():
    text = "Date,Hours,value,phse\n2025-01-01,7,1,A\n"
    assert pairs(read(text, columns={"time": "hours", "phase": "none"})) == [(7, 1)]
    assert pairs(read(text, columns={"time": "Date", "phase": "phse"})) == [(day("2025-01-01"), 1)]
    assert pairs(read("time,value\n\ntime,value\n0,1\n", header_row=3)) == [(0, 1)]
    assert pairs(read("time:value\n0:1\n", separator=":")) == [(0, 1)]
    assert pairs(read("time;value\n0;1\nИтого;1\n", except_={"time": ("итого",)})) == [(0, 1)]


@pytest.mark.parametrize(
    "option",
    [
        {"encoding": "rot13"},
        {"separator": ";;"},
        {"decimal": "x"},
        {"date_format": "soon"},
        {"columns": {"tim": "a"}},
        {"sheet": "1"},
    ],
)
def test_a_faulty_option_is_placed_in_the_spec(option):
    message = refusal("time,value\n0,1\n", **option)
    assert message.startswith("spec.yaml:9:5: ") and f"`{next(iter(option))}`" in message
