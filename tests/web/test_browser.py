"""The page in a real browser, served by the real command."""

import json
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

import rbm_engine
from tests.support import ROOT, rbm
from tests.web.client import fill, pumps

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = [
    *("--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"),
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
MILLISECONDS = 120_000


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "rbm_engine", "serve", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, cwd=ROOT) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
        assert "Traceback" not in server.stderr.read()
    assert server.returncode == 0


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "plant").mkdir()
    return tmp_path / "plant"


@pytest.fixture
def page(folder):
    """It fails the test on a script's error, on a breach of the content policy, and on a request to elsewhere."""
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=MILLISECONDS)
    with serving(folder) as address, sync_playwright() as playwright:
        page, faults = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS).new_page(), []
        page.set_default_timeout(MILLISECONDS)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.goto(address)
        yield page
        assert faults == []


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def downloaded(page, name, path):
    with page.expect_download() as download:
        page.get_by_role("link", name=name, exact=True).click()
    download.value.save_as(path)
    return path


def test_the_tutorials_workbook_becomes_a_plan_and_a_verified_report_with_no_yaml_typed(page, folder, monkeypatch):
    page.get_by_label("Choose a file").set_input_files(ROOT / "specs/data/cooling-pumps.xlsx")
    expect(page.locator(".series polyline")).to_have_count(5)
    press(page, "Continue to the limits")
    page.get_by_label("Learn from the others").check()
    for number, (name, start) in enumerate([("Autumn 2026", "2026-09-14"), ("Spring 2027", "2027-04-05")]):
        page.get_by_label("Name", exact=True).nth(number).fill(name)
        page.get_by_label("First day").nth(number).fill(start)
        press(page, "Add an outage")
    press(page, "Review and save")
    expect(page.locator(".diff").first).to_contain_text("analogues: others")
    assert list(folder.iterdir()) == []
    press(page, "Save")
    expect(page.locator(".site tbody tr")).to_have_count(5)
    press(page, "Save this plan")
    expect(page.get_by_text("This is the saved plan.")).to_be_visible()

    monkeypatch.chdir(folder)
    printed = json.loads(rbm("plan", ".", "--outages", "outages.csv", "--json", "--jobs", 1).stdout)
    assert printed == json.loads((folder / "reports/plan.json").read_bytes())
    assert "Autumn 2026" in {work["outage"] for work in printed["work"]}

    page.locator(".site tbody").get_by_role("link", name="CW-1").click()
    expect(page.locator("figure svg")).to_have_count(2)
    assert rbm("verify", downloaded(page, "Report as PDF", folder.parent / "CW-1.pdf")).exit_code == 0


def test_a_wrong_guess_is_corrected_by_pointing(page, folder):
    rows = "".join(
        f"{tag},2026-0{month}-01,{2 + month * rate:.1f},{200 + month * 7 % 5},{top}\n"
        for tag, rate, top in (("F-1", 0.3, 7), ("F-2", 0.1, 9))
        for month in range(1, 7)
    )
    source = fill(folder.parent, {"fans.csv": f"Tag,Date,Shake (mm/s),Grid (V),Never past\n{rows}"}) / "fans.csv"
    page.get_by_label("Choose a file").set_input_files(source)
    series = page.locator(".series li", has=page.locator("svg"))
    expect(series.filter(has_text="Grid")).to_have_count(2)
    page.get_by_label("Role of Grid (V)").select_option(label="Not used")
    expect(series.filter(has_text="Grid")).to_have_count(0)
    expect(page.get_by_text("Column “Grid (V)”")).to_be_visible()
    page.get_by_label("Role of Never past").select_option(label="Limit")
    expect(page.locator("td.limit").first).to_have_text("Never past")
    press(page, "Continue to the limits")
    press(page, "Review and save")
    press(page, "Save")
    expect(page.locator(".site tbody tr")).to_have_count(2)
    parameters = [item.spec.nodes[0].parameters for item in rbm_engine.load_items(folder / "fans.yaml")]
    assert [[(one.limit.max, one.phases[0].value[-1]) for one in each] for each in parameters] == [
        [(7, 3.8)],
        [(9, 2.6)],
    ]


def test_a_what_if_is_made_and_saved_by_keyboard_alone(page, folder):
    def tab_to(locator):
        expect(locator).to_be_visible()
        for _ in range(40):
            if locator.evaluate("element => element === document.activeElement"):
                return
            page.keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {locator}")

    def enter(locator):
        tab_to(locator)
        page.keyboard.press("Enter")

    pumps(folder)
    enter(page.get_by_role("link", name="What if"))
    tab_to(limit := page.get_by_label("upper limit"))
    page.keyboard.type("9\n")
    expect(page.locator(".shift.later").first).to_be_visible()
    expect(limit).to_be_focused()
    enter(page.get_by_role("link", name="Review and save"))
    tab_to(page.get_by_label("Rationale"))
    page.keyboard.type("A flexible base\n")
    enter(page.get_by_role("button", name="Save", exact=True))
    expect(page.get_by_text("Saved.")).to_be_visible()
    parameter = rbm_engine.load_items(folder / "pumps.yaml")[0].spec.nodes[0].parameters[0]
    assert (parameter.limit.max, parameter.rationale) == (9, "A flexible base")


def test_the_server_listens_on_loopback_and_names_a_port_that_is_taken(folder):
    with serving(folder) as address:
        parts = urlsplit(address)
        assert (parts.hostname, len(parts.path.strip("/"))) == ("127.0.0.1", 32)
        with socket.create_connection((parts.hostname, parts.port)) as connection:
            connection.sendall(f"GET /files HTTP/1.0\r\nHost: {parts.netloc}\r\n\r\n".encode())
            assert b" 403 " in connection.makefile("rb").readline()
        second = rbm("serve", folder, "--port", parts.port, "--no-browser")
        assert second.exit_code == 2
        assert f"port {parts.port} cannot be used" in second.output
