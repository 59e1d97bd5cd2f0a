import re
import shutil
import threading
from concurrent.futures import BrokenExecutor, Executor

import pytest

from rbm_engine.language import LANGUAGES
from rbm_engine.language.words import phrases
from rbm_engine.starter.columns import ROLES
from rbm_engine.starter.profiles import PROFILES
from rbm_engine.web.pages import plan
from rbm_engine.web.workspace import Workspace
from tests.support import ROOT
from tests.web.client import READINGS, Visitor, fill, pumps

PAGES = ("files", "limits", "plan", "item?id=P-1", "what-if", "edit?spec=pumps.yaml", "add?file=data/vibration.csv")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_page_speaks_the_chosen_language_and_loads_nothing_from_outside(tmp_path, language):
    visitor = Visitor(pumps(tmp_path))
    visitor.open(f"?lang={language}")
    for address in PAGES:
        page = visitor.open(address)
        assert page.status_code == 200
        assert f'<html lang="{language}">' in page.text
        assert not re.search(r'(?:src|href|action)="(?:\w+:)?//', page.text)


def test_the_browsers_language_serves_until_one_is_chosen(tmp_path):
    assert '<html lang="uk">' in Visitor(tmp_path).open("", headers={"Accept-Language": "uk-UA,en;q=0.5"}).text


def test_every_role_and_ready_profile_has_a_name():
    assert {*(f"web.role.{role}" for role in ROLES), *(f"web.ready.{name}" for name in PROFILES)} <= set(phrases("en"))


def test_an_empty_folder_asks_for_a_file(tmp_path):
    visitor = Visitor(tmp_path)
    for address in ("limits", "plan", "what-if", ""):
        assert visitor.open(address).status_code == 200
        assert "a workbook or a CSV file" in visitor.text


@pytest.mark.parametrize("name", ["pump-fleet", "diesel-generators", "category-c-breaker", "category-d-damper"])
def test_the_forms_hold_every_kind_of_example_unchanged(tmp_path, name):
    for folder in ("data", "profiles"):
        shutil.copytree(ROOT / "specs" / folder, tmp_path / folder)
    shutil.copy(ROOT / f"specs/{name}.yaml", tmp_path)
    visitor = Visitor(tmp_path)
    assert visitor.open(f"item?id={name}").status_code == 200
    visitor.open("what-if")
    visitor.submit()
    assert "The dates as they stand" in visitor.text
    visitor.open("limits")
    assert visitor.submit().request.args["notice"] == "same"


@pytest.mark.parametrize(
    ("format", "start"), [("xlsx", b"PK"), ("csv", b"\xef\xbb\xbf"), ("ics", b"BEGIN:VCALENDAR"), ("pdf", b"%PDF")]
)
def test_the_plan_is_downloaded(tmp_path, format, start):
    page = Visitor(pumps(tmp_path)).open(f"download/plan.{format}")
    assert page.data.startswith(start)
    assert page.headers["Content-Disposition"] == f"attachment; filename=plan.{format}"


def test_the_plan_follows_a_table_that_was_edited_on_disk(tmp_path):
    visitor = Visitor(pumps(tmp_path))
    before = {item["id"]: item["due_date"] for item in visitor.open("download/plan.json").json["items"]}
    fill(tmp_path, {"data/vibration.csv": READINGS.replace("2000,3", "2000,6")})
    after = {item["id"]: item["due_date"] for item in visitor.open("download/plan.json").json["items"]}
    assert after["P-1"] < before["P-1"]
    assert after["P-2"] == before["P-2"]


def test_a_broken_spec_or_saved_plan_leaves_the_rest_of_the_plan(tmp_path):
    visitor = Visitor(fill(pumps(tmp_path), {"bad.yaml": "equipment: [", "reports/plan.json": "{}"}))
    visitor.open("plan")
    assert all(text in visitor.text for text in ("P-1", "Mend: bad.yaml", "The saved plan cannot be read"))
    visitor.follow("bad.yaml")
    visitor.follow("Edit as text")
    assert "bad.yaml, line " in visitor.text


def test_long_work_shows_its_progress_and_blocks_no_other_page(tmp_path, monkeypatch):
    visitor, real = Visitor(pumps(tmp_path)), plan.plan_files
    half_done, go_on = threading.Event(), threading.Event()

    def slow(tasks, outages, as_of, language, pool, progress, rows):
        for step in progress(range(4), 4):
            if step == 2:
                half_done.set()
                go_on.wait(60)
        return real(tasks, outages, as_of, language, pool, progress, rows)

    monkeypatch.setattr(plan, "plan_files", slow)
    visitor.app.config["PATIENCE"] = 0
    waiting = visitor.open("plan")
    assert waiting.status_code == 202
    assert half_done.wait(60)
    job = re.search('data-job="([^"]*)"', waiting.text)[1]
    assert visitor.open(job).json == {"finished": False, "done": 2, "total": 4}
    visitor.app.config["PATIENCE"] = None
    assert visitor.open("limits").status_code == 200
    go_on.set()
    assert visitor.open("plan").status_code == 200


def test_the_work_goes_on_when_a_worker_is_killed(tmp_path):
    class Broken(Executor):
        def submit(self, *_):
            raise BrokenExecutor

    assert Workspace(tmp_path, Broken()).in_worker(pow, 2, 3) == 8
