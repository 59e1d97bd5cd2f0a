"""When a renewal helps, modes of failure, a known shape and spares. Data are synthetic; scipy gives the answers."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from rbm_engine import assess, load_spec
from rbm_engine.errors import InputError
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.failures.log_rank import log_rank
from tests.assessment.failures.test_failure_advice import ideal, only_node, records
from tests.support import assessed, codes, node

BATHTUB = records([*np.geomspace(5, 200, 10), *ideal(stats.weibull_min(6, scale=5000), 60)])


def from_file(tmp_path, header, rows, keys="", options="", key="records"):
    (tmp_path / "lives.csv").write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]), "utf-8")
    (tmp_path / "spec.yaml").write_text(
        "equipment: {id: a}\nas_of: 2026-01-01\ntime_unit: hours\nage: 0\n"
        f"nodes: [{{id: n, {keys} failures: {{{key}: {{file: lives.csv, {options}}}}}}}]",
        "utf-8",
    )
    return assess(load_spec(tmp_path / "spec.yaml"))


def test_early_failures_put_the_repair_where_wear_begins():
    new, settled, worn = (only_node(BATHTUB, age)[0] for age in (0, 500, 4500))
    assert new.due_for == "inspection" and 2200 < new.time_to_repair < 3600
    assert settled.time_to_repair == pytest.approx(new.time_to_repair - 500) and settled.time_to_maintenance > 1000
    assert worn.due_for == "repair"


def test_early_failures_that_build_up_ask_for_no_renewal():
    data = records(ideal(stats.weibull_min(1.5, scale=150), 150), [(2000, 850)])
    assert [only_node(data, age)[0].time_to_repair for age in (0, 600)] == [None, None]


def test_parts_that_never_failed_are_not_overdue_unless_they_are_known_to_wear():
    part = node(failures=records([], [(200, 8)]))
    unknown, known = (assessed(part, age=200, assumptions={"wear_out": wear}) for wear in ("tested", "assumed"))
    assert (unknown.due_for, "overdue" in codes(unknown), "overdue" in codes(known)) == ("inspection", False, True)


def test_a_refuted_prior_gives_way_to_the_record():
    found, result = only_node({"count": 5, "exposure": 4e4, "prior": {"alpha": 30, "beta": 3e7}})
    assert found.time_to_maintenance == pytest.approx(-math.log(0.95) / stats.gamma.ppf(0.95, 5.5, scale=1 / 4e4))
    assert "prior_conflict" in codes(result)


def test_four_close_lives_get_the_exact_bound():
    logs = ideal(stats.norm(7, 0.15), 4)
    factor = stats.nct.ppf(0.95, 3, stats.norm.ppf(0.95) * 2) / 2
    found, _ = only_node(records(np.exp(logs)), law="lognormal")
    assert found.time_to_maintenance == pytest.approx(math.exp(7 - factor * logs.std(ddof=1)), rel=0.04)


@pytest.mark.parametrize("failed", [[], [400], ideal(stats.weibull_min(1.2, scale=900), 12)])
def test_a_known_shape_gives_the_chi_square_bound(failed):
    result = assessed(node(failures=records(failed, [(500, 4)])), age=0, assumptions={"shape": 1.8})
    exposure = sum(time**1.8 for time in [*failed, *[500] * 4])
    bound = (-math.log(0.95) * 2 * exposure / stats.chi2.ppf(0.95, 2 * len(failed) + 2)) ** (1 / 1.8)
    assert result.time_to_repair == pytest.approx(bound) and "shape_fixed" not in codes(result)


def test_the_default_law_names_a_rival_and_a_declared_one_does_not():
    part = node(failures=records(ideal(stats.weibull_min(2.5, scale=1000), 12)))
    default, dn, weibull = (assessed(part, age=0, assumptions=law) for law in ({}, {"law": "dn"}, {"law": "weibull"}))
    assert "law_matters" in codes(default) - codes(dn) and default.time_to_maintenance == dn.time_to_maintenance
    assert default.nodes[0].statistical.rival_life == pytest.approx(weibull.time_to_maintenance)


def two_modes(size=80):
    random = np.random.default_rng(4)
    surge, wear = 4000 * random.exponential(size=size), 1500 * random.weibull(5, size)
    return np.minimum(surge, wear).round(1), np.where(surge < wear, "surge", "wear")


def with_modes(times, modes, age=0, **keys):
    rows = [{"time": float(t), "status": "failure", "mode": str(mode)} for t, mode in zip(times, modes, strict=True)]
    return only_node({"records": rows}, age, **keys)


def test_each_mode_is_fitted_with_the_others_as_suspensions():
    times, modes = two_modes()
    found, result = with_modes(times, modes, law="weibull")
    laws = []
    for mode in found.modes:
        data = stats.CensoredData.right_censored(times, modes != mode.id)
        shape, _, scale = stats.weibull_min.fit(data, 2, floc=0, scale=2000)
        assert mode.parameters == pytest.approx({"shape": shape, "scale": scale}, rel=1e-3)
        laws.append(stats.weibull_min(shape, scale=scale))
    whole = optimize.brentq(lambda t: laws[0].sf(t) * laws[1].sf(t) - 0.95, 1, 2000)
    assert found.gamma_life == pytest.approx(whole, rel=1e-3)
    assert [(mode.id, mode.wears) for mode in found.modes] == [("surge", False), ("wear", True)]
    assert found.time_to_maintenance < whole < 0.7 * laws[1].isf(0.95) < found.time_to_repair < laws[1].isf(0.95)
    assert any(one.action == "address_mode" and "surge" in one.message for one in result.recommendations)
    old = with_modes(times, modes, 1200, law="weibull")[0]
    assert old.time_to_maintenance == old.time_to_repair == pytest.approx(found.time_to_repair - 1200)


def test_confidence_is_asked_of_the_whole():
    """The sum of two gamma laws of one scale is a gamma law, here with the shape 7 + 5."""
    times = ideal(stats.expon(scale=1000), 10)
    found, _ = with_modes(times, list("ababababaa"), law="exponential")
    assert found.time_to_maintenance == pytest.approx(
        -math.log(0.95) * times.sum() / stats.gamma.ppf(0.95, 12), rel=5e-3
    )


def test_rare_modes_are_pooled_and_one_mode_changes_nothing():
    times = ideal(stats.weibull_min(3, scale=1000), 12)
    found, _ = with_modes(times, list("aaxaayaaayaa"))
    assert [(mode.id, mode.failures, mode.pooled) for mode in found.modes if mode.pooled] == [("other", 3, ["x", "y"])]
    alone = with_modes(times, ["a"] * 12)[0]
    assert (alone.modes, alone.plans) == ([], only_node(records(times))[0].plans)


def test_a_log_of_renewals_has_modes_too(tmp_path):
    times, modes = two_modes(40)
    rows = [("u", round(at, 1), "failure", mode) for at, mode in zip(times.cumsum(), modes, strict=True)]
    rows.append(("u", round(times.sum(), 1), "end", ""))
    found = from_file(tmp_path, "unit,time,event,причина", rows, key="renewal: true, events").nodes[0]
    assert {mode.id: mode.failures for mode in found.modes} == dict(
        zip(*np.unique(modes, return_counts=True), strict=True)
    )


def test_the_log_rank_test_agrees_with_scipy():
    random = np.random.default_rng(1)
    time, group, failed = random.integers(1, 30, 50) * 1.0, np.arange(50) % 2, random.random(50) < 0.7
    halves = (stats.CensoredData.right_censored(time[group == at], ~failed[group == at]) for at in (0, 1))
    assert log_rank(Lifetimes(time, np.where(failed, time, np.inf)), group)[0] == pytest.approx(
        stats.logrank(*halves).pvalue
    )


def test_modes_that_get_no_law_of_their_own_are_named(tmp_path):
    def notes(*args, **keys):
        return [one.message for one in from_file(tmp_path, *args, **keys).findings if one.code == "modes_pooled"]

    lives = ideal(stats.weibull_min(3, scale=1000), 40)
    rows = [(round(life), "failure", ("seal", "bearing")[at % 2]) for at, life in enumerate(lives)]
    assert not notes("time,status,mode", rows)
    (counted,) = notes("time,status,mode", rows, keys="assumptions: {law: nonparametric},")
    (few,) = notes("time,status,mode", rows[:2])
    events = [("A", *row) for row in [(5000, "end", ""), *rows]]
    (flow,) = notes("unit,time,event,mode", events, key="events")
    assert "nonparametric" in counted and "too few" in few and "renewal: true" in flow
    assert not notes("unit,time,event,mode", events[::2], key="events")


def test_only_a_column_that_sorts_the_lives_is_named(tmp_path):
    lives = ideal(stats.weibull_min(3, scale=1000), 14)
    rows = [
        (
            round(life * share),
            "failure",
            duty,
            "AB"[at % 2],
            round(life * share * 60),
            f"S{duty}{at}",
            10 / share + at / 99,
        )
        for duty, share in (("clean", 1), ("slurry", 0.3))
        for at, life in enumerate(lives)
    ]
    result = from_file(tmp_path, "time,status,Duty,Crew,Litres,Remark,Load", rows)
    first, second = (one.message for one in result.findings if one.code == "records_differ")
    assert "where: {Duty: slurry}" in first and "Load" in second
    assert "records_differ" not in codes(
        from_file(tmp_path, "time,status,Duty", [row[:3] for row in rows], options="where: {Duty: slurry}")
    )


@pytest.mark.parametrize(("unit", "scale", "shift"), [("°C", 1, 0), ("°F", 1.8, 32), ("K", 1, 273.15), ("V", 1, 0)])
def test_a_temperature_is_read_in_the_unit_of_its_header(tmp_path, unit, scale, shift):
    rows = [
        (
            round(life * math.exp(0.7 / 8.617333e-5 * (1 / (heat + 273.15) - 1 / 353.15)), 2),
            "failure",
            heat * scale + shift,
        )
        for heat in (80, 100, 120)
        for life in (900, 1000, 1200)
    ]
    keys = f"assumptions: {{law: lognormal}}, conditions: {{model: arrhenius, at: {60 * scale + shift}}},"
    if unit == "V":
        with pytest.raises(InputError, match="°C, °F or K"):
            from_file(tmp_path, f"time,status,stress ({unit})", rows, keys)
    else:
        found = from_file(tmp_path, f"time,status,stress ({unit})", rows, keys).nodes[0].conditions
        assert (found.slope, found.unit) == (pytest.approx(0.7, rel=1e-3), unit)


@pytest.mark.parametrize("count", [0, 1, 30])
def test_spares_at_a_rate_in_doubt_are_negative_binomial(count):
    found, _ = only_node({"count": count, "exposure": 5e4}, spares={"units": 6, "horizon": 2e4, "risk": 0.02})
    assert found.spares.recommended == stats.nbinom.isf(0.02, count + 0.5, 5e4 / (5e4 + 12e4))


def test_spares_cover_planned_renewals_as_a_simulation_does():
    spares = {"units": 8, "horizon": 3000, "risk": 0.05}
    found, _ = only_node(
        records(ideal(stats.weibull_min(2.5, scale=1000), 10)), 0, "weibull", spares=spares, assumptions={"gamma": 70}
    )
    (shape, scale), random = found.statistical.parameters.values(), np.random.default_rng(0)
    factor = random.gamma(10.5, 1 / 10, (4000, 1, 1))
    lives = np.minimum(scale * (random.exponential(size=(4000, 8, 20)) / factor) ** (1 / shape), found.time_to_repair)
    used = (lives.cumsum(axis=2) <= 3000).sum(axis=(1, 2))
    assert (
        abs(found.spares.recommended - np.quantile(used, 0.95)) <= 1 < found.spares.recommended - found.spares.required
    )
