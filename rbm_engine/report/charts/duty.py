"""The equipment's chance, tests on standby, life against stress, and cost."""

import numpy as np

from rbm_engine.methods.failures.acceleration import stress_axis
from rbm_engine.methods.upkeep.standby import StandbyModel
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, Canvas
from rbm_engine.result import NodeResult, Result
from rbm_engine.result.costs import Costs
from rbm_engine.result.standby import Standby


def equipment(canvas: Canvas, result: Result, height: float = 1.6) -> None:
    system = result.system
    assert system is not None
    (axes,) = canvas.panels(height=height)
    lasting = 100 * np.array(system.survival)
    axes.plot(system.time, lasting, color=BLUE, label=canvas.say("equipment"))
    canvas.gamma_line(axes, system.gamma)
    axes.axvline(result.time_to_maintenance or 0.0, color=RED, linestyle="-.", linewidth=1, label=canvas.say("due"))
    depth = 100 - min(system.gamma, lasting.min())
    axes.set(xlim=(0, system.time[-1]), ylim=(max(0.0, 100 - 1.1 * depth), 100 + 0.05 * depth))
    axes.set(xlabel=canvas.say("from_now"), ylabel=canvas.say("survival"))


def standby(canvas: Canvas, found: Standby) -> None:
    (axes,) = canvas.panels(height=1.7)
    model = StandbyModel(found.rate, found.repair_duration, found.test_duration)
    end = 1.5 * found.test_interval if found.test_interval else 3 * found.best_interval or 2 * found.repair_duration
    interval = np.linspace(0, end, 121)[1:]
    axes.plot(interval, [100 * model.unavailability(one) for one in interval], color=BLUE)
    target = 100 * found.unavailability
    axes.axhline(target, color=RED, linewidth=0.8, linestyle=":", label=canvas.say("target"))
    if found.test_interval:
        label = canvas.say("test_interval", interval=found.test_interval)
        axes.plot(found.test_interval, target, "o", color=RED, ms=5, label=label)
    axes.set(xlim=(0, end), ylim=(0, min(100.0, 2 * max(target, 100 * found.best))))
    axes.set(xlabel=canvas.say("interval"), ylabel=canvas.say("unavailability"))


def stress(canvas: Canvas, node: NodeResult) -> None:
    found, fit = node.conditions, node.statistical
    assert found is not None and fit is not None
    (axes,) = canvas.panels(height=2.0)
    failures = [(level.stress, time) for level in found.levels for time in level.failure_times]
    working = [(level.stress, time) for level in found.levels for time in level.suspension_times]
    axes.plot(*zip(*failures, strict=True), "o", color=INK, label=canvas.say("failures_seen"))
    if working:
        axes.plot(*zip(*working, strict=True), "^", color=GREY, ms=4.5, label=canvas.say("suspensions"))
    stresses = [found.at, *(level.stress for level in found.levels)]
    grid = np.linspace(min(stresses), max(stresses), 60)
    along, in_service = (stress_axis(found.model, values, found.unit) for values in (grid, np.array(found.at)))
    factor = np.exp(found.slope * (along - in_service))
    shown = [time for _, time in (*failures, *working)]
    for life, colour, key in (
        (found.median_life, BLUE, "median_life"),
        (fit.planning_gamma_life, ORANGE, "gamma_life_line"),
    ):
        if life:
            axes.plot(grid, life * factor, color=colour, label=canvas.say(key))
            shown += [life * factor.min(), life * factor.max()]
    axes.axvline(found.at, color=INK, linewidth=0.8, linestyle="--", label=canvas.say("in_service"))
    if bound := fit.planning_life:
        axes.plot(found.at, bound, "v", color=RED, ms=5, label=canvas.say("planning_life", life=bound))
        shown.append(bound)
    canvas.log_scale(axes, "y", min(shown) / 1.5, max(shown) * 1.5)
    axes.set(xlabel=canvas.say(f"stress.{found.model}", scale=found.unit), ylabel=canvas.say("life"))


def costs(canvas: Canvas, found: Costs) -> None:
    (axes,) = canvas.panels(height=1.9)
    axes.plot(found.interval, found.value, color=BLUE)
    if found.law != "power_law":
        axes.axhline(found.run_to_failure, color=GREY, linestyle="--", label=canvas.say("run_to_failure"))
    if found.best_interval is not None:
        label = canvas.say("best", interval=found.best_interval)
        axes.plot(found.best_interval, found.best, "o", color=RED, ms=5, label=label)
    highest = max(found.run_to_failure, found.value[-1])
    for option, marker, colour, key in (
        (found.at_gamma, "s", ORANGE, "gamma_date"),
        (found.at_calendar, "D", GREEN, "calendar"),
    ):
        if option:
            axes.plot(option.interval, option.cost, marker, color=colour, ms=4, label=canvas.say(key))
            highest = max(highest, option.cost)
    axes.set(xlim=(0, found.interval[-1]), ylim=(0, 1.3 * highest or 1.0))
    axes.set(xlabel=canvas.say("renewal_age"), ylabel=canvas.say("cost"))
