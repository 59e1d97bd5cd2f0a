import json

import pytest

from rbm_engine.plant.reports import Reports
from rbm_engine.plant.site import SitePage, new_site
from rbm_engine.plant.sparkline import sparkline
from tests.plant.browser import CHROMIUM, browser
from tests.plant.plants import due_on, equipment, node_due_on
from tests.support import assessed, node, parameter, rbm

ODD_ID = "../a b#1?%"
MARKUP = "\"><script>document.title='x'</script><b>{{7*7}}"
NODES = ["Worn", "Seal 2", "Seal 10", "Фильтр", MARKUP]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plant")
    # Inspections are kept ahead of the plan's date, so that the order of urgency is that of the repairs.
    fresh = {"maintenance": [365]}
    seals = [
        node_due_on(date, id=name, **fresh) for name, date in (("Seal 10", "2025-06-01"), ("Seal 2", "2025-05-01"))
    ]
    equipment(folder, "Pump", *seals)
    equipment(folder, "Pipe", node(parameter([(0, 0), (100, 4), (365, 11)], name=MARKUP), id="Worn"))
    equipment(
        folder, ODD_ID, node_due_on("2026-01-01", name="Фильтр", **fresh), node_due_on("2040-01-01", id=MARKUP, **fresh)
    )
    (folder / "faulty.yaml").write_text(json.dumps({"equipment": {"id": "F"}, MARKUP: 1}))
    (folder / "outages.csv").write_text("id,from\nSpring,2026-03-01\n<i>Autumn,2026-10-01\n")
    run = rbm("plan", folder, "--outages", folder / "outages.csv", "--site", "--format", "json", "--out", folder, "-j1")
    assert (run.exit_code, "index.html" in run.stdout) == (2, True)
    return folder / "site"


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    with browser(tmp_path_factory.mktemp("profile")) as page:
        yield page


@pytest.fixture
def page(chromium, site):
    chromium.open((site / "index.html").as_uri())
    return chromium


def shown(page):
    return page.value("[...document.querySelectorAll('td.node')].filter(c => c.offsetParent).map(c => c.textContent)")


def choose(page, id, text):
    page.value(
        f"""{{const list = document.getElementById({json.dumps(id)});
        list.selectedIndex = [...list.options].findIndex(option => option.text === {json.dumps(text)});
        list.dispatchEvent(new Event('change'))}}"""
    )


def test_the_page_loads_nothing_else_and_users_text_stays_text(page, site):
    loaded = [event["request"]["url"] for event in page.seen("Network.requestWillBeSent")]
    assert [url for url in loaded if not url.startswith("data:")] == [(site / "index.html").as_uri()]
    assert page.seen("Runtime.exceptionThrown") == page.seen("Log.entryAdded") == []
    assert shown(page) == NODES
    assert page.value("[document.title, document.scripts.length, document.querySelectorAll('i').length]") == [
        "Maintenance plan",
        1,
        0,
    ]
    assert page.value("document.querySelector('svg title').textContent") == f"{MARKUP}: 11; limit 10"
    assert "spec failed" in page.value("document.querySelector('.failed').innerText")


@pytest.mark.parametrize(("typed", "found"), [("pump 10", ["Seal 10"]), ("ФИЛЬТР", ["Фильтр"]), ("(none", [])])
def test_search(page, typed, found):
    page.value("document.getElementById('search').focus()")
    page.call("Input.insertText", text=typed)
    assert shown(page) == found
    assert page.value("document.getElementById('nothing').hidden") == bool(found)


@pytest.mark.parametrize(
    ("id", "text", "found"),
    [
        ("grade", "unacceptable", ["Worn"]),
        ("outage", "Spring", ["Seal 2", "Seal 10"]),
        ("outage", "<i>Autumn", ["Фильтр"]),
        ("outage", "repair later", [MARKUP]),
        ("status", "cannot wait", ["Worn"]),
    ],
)
def test_filters(page, id, text, found):
    choose(page, id, text)
    assert shown(page) == found
    choose(page, id, "All")
    assert shown(page) == NODES


def test_sorting(page):
    choose(page, "sort", "Node")
    assert shown(page)[1:4] == ["Seal 2", "Seal 10", "Worn"]
    for expected in (NODES, NODES[::-1]):
        page.value("document.querySelector('[data-sort=repair] button').click()")
        assert shown(page) == expected
    choose(page, "sort", "Urgency")
    assert shown(page) == NODES


def test_each_node_links_to_its_section_of_its_report(page):
    links = page.value("[...document.querySelectorAll('td.node a')].map(a => a.href)")
    for link, name in zip(links, NODES, strict=True):
        page.open("about:blank")
        page.open(link)
        assert page.value("document.querySelector(':target').textContent").endswith(name)


@pytest.mark.parametrize("scripts", [True, False])
def test_a_phone_needs_no_scrolling_sideways_and_no_script(chromium, site, scripts):
    chromium.open((site / "index.html").as_uri(), width=360, scripts=scripts)
    assert shown(chromium) == NODES
    assert chromium.value("document.documentElement.scrollWidth") <= 360
    assert chromium.value("document.getElementById('controls').hidden") != scripts


def test_the_site_holds_its_page_and_one_report_for_each_equipment(site):
    assert sorted(path.name for path in site.iterdir()) == ["index.html", "reports"]
    assert len(list((site / "reports").iterdir())) == 3


def test_a_run_that_fails_leaves_the_earlier_site(tmp_path):
    due_on(tmp_path / "specs", "E", "2027-01-01")
    (earlier := tmp_path / "site" / "reports" / "E.html").parent.mkdir(parents=True)
    earlier.write_text("earlier")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "site.html").write_text("{{ nothing.here }}")
    run = rbm(
        "plan", tmp_path / "specs", "--site", "--format", "json", "--out", tmp_path, "--templates", tmp_path / "own"
    )
    assert (run.exit_code, "site.html:1" in run.stderr, earlier.read_text()) == (2, True, "earlier")
    assert [path.name for path in (tmp_path / "site").iterdir()] == ["reports"]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("fault", ["a plan's file cannot be written", "every spec fails"])
def test_a_run_that_fails_late_leaves_every_file_of_the_earlier_site(tmp_path, fault):
    spec = due_on(tmp_path / "specs", "E", "2027-01-01")
    command = ("plan", spec, "--site", "--out", tmp_path, "--format")
    assert rbm(*command, "json").exit_code == 0
    earlier = contents(tmp_path / "site")
    if fault == "every spec fails":
        spec.write_text("equipment: [")
    else:
        spec.write_text(spec.read_text().replace("2026-01-01", "2026-02-01"))
        (tmp_path / "plan.csv").mkdir()
    assert (rbm(*command, "csv").exit_code, contents(tmp_path / "site")) == (2, earlier)


def test_reports_wait_in_a_folder_that_others_may_read(tmp_path):
    (ordinary := tmp_path / "ordinary").mkdir()
    with new_site(tmp_path / "site", Reports(("html",))) as site:
        site.add(SitePage("E", b"", {}))
        assert site.staging.stat().st_mode == ordinary.stat().st_mode
    assert not (tmp_path / "site").exists()


def test_a_report_links_back_to_the_plan(site):
    assert 'href="../index.html"' in (site / "reports" / "Pump.html").read_text(encoding="utf-8")


def test_a_long_trend_keeps_the_reading_that_touched_the_limit():
    readings = [(time, 10 if time == 77 else time / 100) for time in range(200)]
    line = sparkline(assessed(node(parameter(readings))).nodes[0])
    assert len(line.points) < 70 and min(y for _, y in line.points) == line.limit_height
