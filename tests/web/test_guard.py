import pytest

from rbm_engine import limits
from tests.web.client import ORIGIN, PORT, PUMPS, TOKEN, Visitor, fill, pumps


@pytest.fixture
def visitor(tmp_path):
    fill(tmp_path, {"outside.yaml": "private: outside", "outside.csv": "Date,private\n2026-01-01,1\n"})
    return Visitor(fill(pumps(tmp_path / "plant"), {".hidden/x.yaml": "private: hidden"}))


@pytest.mark.parametrize(
    "address", ["/", "/files", "/static/page.js", f"/{TOKEN[:-1]}/files", f"/{TOKEN}0/files", "/é/files"]
)
def test_a_request_without_the_token_is_refused(visitor, address):
    page = visitor.open(address)
    assert page.status_code == 403
    assert TOKEN not in page.text


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"other.invalid:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused(visitor, headers):
    assert visitor.open("files", headers={"Origin": ORIGIN}).status_code == 200
    assert visitor.open("files", headers=headers).status_code == 403
    assert visitor.open("upload", "post", headers=headers).status_code == 403


@pytest.mark.parametrize("name", ["../outside", "data/../../outside", "..\\outside", "ABSOLUTE", "link", ".hidden/x"])
def test_no_path_leaves_the_folder(visitor, tmp_path, name):
    for suffix in (".yaml", ".csv"):
        (tmp_path / f"plant/link{suffix}").symlink_to(tmp_path / f"outside{suffix}")
    name = name.replace("ABSOLUTE", str(tmp_path / "outside"))
    for address, method, arguments in (
        ("edit", "get", {"query_string": {"spec": f"{name}.yaml"}}),
        ("edit", "post", {"query_string": {"spec": f"{name}.yaml"}, "data": {"text": "a: 1", "version": ""}}),
        ("limits", "get", {"query_string": {"spec": f"{name}.yaml"}}),
        ("add", "get", {"query_string": {"file": f"{name}.csv"}}),
        ("replace", "post", {"data": {"file": "data/register.csv", "target": f"{name}.csv"}}),
    ):
        visitor.open(address, method, **arguments)
        assert "outside the served folder" in visitor.text
        assert "private" not in visitor.text


def test_a_spec_cannot_read_outside_the_folder_even_within_a_git_work_tree(visitor, tmp_path):
    fill(tmp_path, {".git/HEAD": "", "plant/pumps.yaml": PUMPS.replace("data/vibration.csv", "../outside.csv")})
    visitor.open("plan")
    assert "leads outside the root" in visitor.text


def test_the_folders_in_an_uploads_name_are_dropped(visitor, tmp_path):
    visitor.upload({"../../outages.csv": "id,from\nA,2026-05-01\n"})
    visitor.submit()
    assert [path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("outages.csv")] == ["plant/outages.csv"]


def test_only_tables_within_the_limit_are_taken(visitor):
    assert visitor.upload({"run.py": "print()"}).status_code == 400
    assert "run.py is not a table" in visitor.text
    assert limits.TABLE_BYTES < visitor.app.config["MAX_CONTENT_LENGTH"] <= limits.TABLE_BYTES + limits.MB
    visitor.app.config["MAX_CONTENT_LENGTH"] = 1000
    assert visitor.upload({"big.csv": "1," * 1000}).status_code == 413
    assert "up to 100 MB" in visitor.text


def test_cell_text_stays_text_on_every_page(tmp_path):
    tag = "<b id=x>{{7*7}}'"
    rows = "".join(f"{tag},{hours},{2 + hours / 1000},<b id=x>\n" for hours in (0, 1000, 2000))
    files = {"data/register.csv": f"Tag,<b id=x>\n{tag},1\n", "data/vibration.csv": f"Tag,Hours,Vibration,Note\n{rows}"}
    visitor = Visitor(fill(pumps(tmp_path), files))
    for address in ("files", "plan", "limits", "what-if", "item", "add"):
        page = visitor.open(address, query_string={"id": tag, "file": "data/vibration.csv"})
        assert page.status_code == 200
        assert "&lt;b id=x&gt;" in page.text
        assert "<b id=x>" not in page.text
        assert "script-src 'self';" in page.headers["Content-Security-Policy"]
