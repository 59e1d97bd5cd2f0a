import datetime as dt
import re
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont

from rbm_engine.language import Words
from rbm_engine.report.charts import Charts
from rbm_engine.report.charts.canvas import Canvas, drawn
from rbm_engine.report.charts.svg import text_width
from rbm_engine.report.clock import Clock
from rbm_engine.report.fonts import font_folder
from rbm_engine.result.parameter import Reading
from tests.support import assessed, node, parameter


def chart(draw, **size):
    canvas = Canvas(Words("en", "hours"))
    return ElementTree.fromstring(drawn(canvas, lambda: draw(canvas, *canvas.panels(**size)), "c"))


def texts(svg):
    return {one.text: one for one in svg.findall(".//{*}text")}


def test_widths_are_those_of_the_font_file():
    font = TTFont(font_folder() / "DejaVuSans.ttf")
    units = sum(font["hmtx"][font.getBestCmap()[ord(letter)]][0] for letter in "Износ γ 10")
    assert text_width("Износ γ 10", 10) == pytest.approx(10 * units / font["head"].unitsPerEm, rel=1e-3)


@pytest.mark.parametrize("logarithmic", [False, True])
def test_a_point_stands_at_the_ticks_of_its_values(logarithmic):
    def draw(canvas, axes):
        axes.plot([100], [40], "o")
        axes.set(xlim=(0, 700), ylim=(90, 0))
        if logarithmic:
            canvas.log_scale(axes, "x", 1, 1000)

    svg = chart(draw)
    x, y = map(float, re.findall(r"[\d.]+", svg.find("{*}g/{*}path").get("d"))[:2])
    assert float(texts(svg)["100"].get("x")) + text_width("100", 7.5) / 2 == pytest.approx(x, abs=0.02)
    assert float(texts(svg)["40"].get("y")) == pytest.approx(y, abs=3)


def test_long_labels_and_a_long_legend_stay_inside_a_narrow_chart():
    def draw(canvas, axes):
        for number in range(7):
            axes.plot([0, 1e8], [0, number], label=f"series with a long name {number}")
        axes.set_yticks([0], ["a label of some length"])
        axes.set(xlim=(0, 1e8), xlabel="along", title="above")

    svg = chart(draw, width=4)
    assert len(texts(svg)) > 11
    for text, element in texts(svg).items():
        assert 0 <= float(element.get("x")) <= 4 * 72 - text_width(text, float(element.get("font-size"))) + 0.01
        assert 5 < float(element.get("y")) < float(svg.get("viewBox").split()[3])


@pytest.mark.parametrize("name", ["canvas.drawn", "svg.text_width", "trend.np", "nothing.here", "unknown"])
def test_a_template_can_draw_only_charts(name):
    with pytest.raises(KeyError):
        Charts(assessed(), Words("en"))(name)


@pytest.mark.parametrize(
    ("unit", "tick", "axis"), [("years", "2020", None), ("starts", None, "Operating time, starts")]
)
def test_readings_stand_against_dates_where_there_is_a_calendar_and_limits_show_their_values(unit, tick, axis):
    result = assessed(
        node(parameter([(0, 0), (10, 4)], alert={"max": 7.5})), time_unit=unit, assumptions={"planning": "dn"}
    )
    found = texts(ElementTree.fromstring(Charts(result, Words("en", unit))("trend", result.nodes[0].parameters[0])))
    assert {"limit 10", "alert 7.5", "now", axis or tick} <= set(found)
    assert len([text for text in found if re.search("[a-z]{3}", text)]) <= 5


def test_a_dated_reading_stands_at_its_date_though_the_meter_stood_still():
    clock = Clock(dt.date(2026, 1, 1), age=5000, usage=7305, time_unit="hours")
    read = SimpleNamespace(previous_reading=None, last_reading=Reading(time=4900, value=1, date=dt.date(2025, 10, 3)))
    assert clock.days([4700, 4900, 5000, 5200], read).tolist() == pytest.approx([-100, -90, 0, 10])
