"""Faults in `redundancy`, `prior`, `demands`, `standby`, `conditions` and `costs`: one error each, on its own line."""

import pytest

from tests.spec.loading import error

HEAD = "equipment: {id: E}\nas_of: 2026-01-01\ntime_unit: cycles\n"
NODES = "nodes:\n" + "".join(f"- {{id: {id}, experts: [{{t1: 1, t2: 2}}]}}\n" for id in ("pump1", "b", "c"))
COUNT = "failures: {count: 1, exposure: 9}"
POWER = "conditions: {model: power, at: 1}"


def records(*rows):
    listed = ", ".join(f"{{stress: {stress}, time: {time}, status: {status}}}" for stress, time, status in rows)
    return f"failures: {{records: [{listed}]}}"


LEVELS = (2, 9, "failure"), (2, 7, "failure"), (3, 4, "failure")


@pytest.mark.parametrize(
    ("groups", "words"),
    [
        (["{id: g, nodes: [b, c], need: 3}"], "from 1 to 2"),
        (["{id: g, nodes: [b, c], need: 0}"], "out of range"),
        (["{id: g, nodes: [b, c]}"], "`need` is missing"),
        (["{id: g, nodes: [], need: 1}"], "write a list"),
        (["{id: g, nodes: [b, pump2], need: 1}"], "did you mean"),
        (["{id: g, nodes: [b, b], need: 1}"], "count twice"),
        (["{id: g, nodes: [b, c], need: 1}", "{id: h, nodes: [pump1, c], need: 1}"], "count twice"),
        (["{id: g, nodes: [b, g], need: 1}"], "holds itself"),
        (["{id: g, nodes: [b, h], need: 1}", "{id: h, nodes: [c, g], need: 1}"], "holds itself"),
        (["{id: b, nodes: [pump1, c], need: 1}"], "is repeated"),
        (["{id: g, nodes: [b, c], need: 1, common_cause: 5}"], "out of range"),
    ],
)
def test_a_faulty_group(groups, words):
    found = error(HEAD + NODES + "redundancy:\n" + "".join(f"- {group}\n" for group in groups))
    assert words in found and found.startswith(f"spec.yaml:{8 + len(groups)}:")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["failures: {count: 5, demands: 4}"], "above `demands`"),
        (["failures: {count: 0, demands: 0}"], "out of range"),
        (["failures: {demands: 4}"], "add `count`"),
        (["failures: {count: 1, demands: 4, exposure: 3}"], "keep one"),
        (["failures: {count: 1, demands: 4, prior: flat}"], "write jeffreys"),
        (["failures: {count: 1, demands: 4, prior: {alpha: 1}}"], "`beta` is missing"),
        (["failures: {count: 1, demands: 4, prior: {alpha: 0, beta: 1}}"], "above 0"),
        (["failures: {records: [{time: 1, status: failure}], prior: jeffreys}"], "`prior` needs `count`"),
        (["failures: {count: 1, demands: 4}", "standby: {unavailability: 0.1, repair_duration: 1}"], "only demands"),
        (["experts: [{t1: 1, t2: 2}]", "standby: {unavailability: 0.1, repair_duration: 1}"], "no `failures`"),
        ([COUNT, "standby: {unavailability: 1, repair_duration: 1}"], "out of range"),
        ([COUNT, POWER], "`stress` column"),
        ([records(*LEVELS[:2], (3, 4, "suspension")), POWER], "all are at 2"),
        ([records((2, 4, "suspension"), (3, 4, "suspension")), POWER], "there are none"),
        ([records(*LEVELS[1:]), POWER], "three failures"),
        ([POWER, records(*LEVELS, (0, 5, "failure"))], "a stress above 0"),
        ([POWER, records(*LEVELS, ("null", 5, "failure"))], "`stress` is empty"),
        ([records(*LEVELS), "conditions: {model: arrhenius, at: -300}"], "above −273.15"),
        ([records(*LEVELS), "conditions: {model: arrhenius, at: hot}"], "`at`"),
        ([records(*LEVELS), "conditions: {model: eyring, at: 3}"], "not known"),
        ([COUNT, "costs: {planned: 0, failure: 1}"], "above 0"),
        ([COUNT, "costs: {planned: 1, failure: 2, discount: 5%}"], "add `usage_per_year`"),
        ([COUNT, "assumptions: {gamma_for: equipment}"], "top level"),
    ],
)
def test_a_faulty_node(lines, words):
    found = error(HEAD + "nodes:\n- id: n\n" + "".join(f"  {line}\n" for line in lines))
    assert words in found and found.startswith(f"spec.yaml:{5 + len(lines)}:")
