import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.errors import InputError
from rbm_engine.text.decoding import decode

RUSSIAN = [
    "Насос подпитки",
    "Упорный подшипник",
    "вибрация",
    "Дата;Значение",
    "ТРАНСФОРМАТОР ТОКА",
    "Ротор",
    "ОПТС",
    "отказ",
]
UKRAINIAN = ["Підживлювальний насос", "Напрацювання", "вібрація", "Температура оливи", "відмова"]
WESTERN = ["Kühlwasserpumpe", "Température du palier", "65 °C, 3 µm", "Lagerprüfung – Größe"]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [(name, each) for name in RUSSIAN for each in ("windows-1251", "koi8-r", "cp866")]
    + [(name, each) for name in UKRAINIAN for each in ("windows-1251", "koi8-u")]
    + [(name, "windows-1252") for name in WESTERN]
    + [
        (RUSSIAN[0], each)
        for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
    ],
)
def test_one_name_is_enough(name, encoding):
    text = f"equipment:\n  name: {name}\n"
    assert decode(text.encode(encoding), "s")[0] == text


def test_a_lone_letter_that_decides_the_category():
    assert decode("category: б".encode("cp1251"), "s") == ("category: б", "windows-1251")
    with pytest.raises(InputError, match=r"s:2:11: the encoding is unclear.*'В' in windows-1251.*'б' in koi8-r"):
        decode("id: n\ncategory: б".encode("koi8-r"), "s")


def test_a_doubt_in_a_comment_does_not_matter():
    assert decode("id: n  # В\n".encode("cp1251"), "s")[0].startswith("id: n")


def test_a_given_encoding_yields_to_a_file_saved_again():
    assert decode("Б".encode("koi8-r"), "s", "koi8-r") == ("Б", "koi8-r")
    assert decode("Значение".encode(), "s", "cp1251") == ("Значение", "utf-8")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("Значение\nab".encode() + b"\xe9", "s:2:3: the bytes here are not utf-8"),
        (b"a" * 99 + b"\0b", "s:1:100: .*zero"),
    ],
)
def test_damage_is_placed(data, message):
    with pytest.raises(InputError, match=message):
        decode(data, "s")


@given(st.binary(max_size=60), st.sampled_from([None, "utf-16", "cp1252", "base64", "\0"]))
def test_any_bytes(data, encoding):
    try:
        assert "\0" not in decode(data, "s", encoding)[0]
    except InputError as error:
        assert error.problems[0].place.file == "s"
