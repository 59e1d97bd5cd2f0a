"""When a node on standby must next be tested."""

import math
from dataclasses import asdict

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.data import FailureEvidence
from rbm_engine.methods.upkeep.standby import StandbyModel
from rbm_engine.result.standby import Standby
from rbm_engine.spec.model.node import Node


def assess_standby(context: Context, node: Node, failures: FailureEvidence, since_test: float) -> Standby | None:
    """`since_test` is the time since the last check that was passed, or since a later restoration."""
    asked, serving = node.standby, failures.serving
    if asked is None:
        return None
    if serving is None or failures.rate is None:
        context.add_finding("no_estimate.standby")
        return None
    # The mean rate of all the records understates that of a part which is wearing out.
    ahead = -math.log(serving.gamma) / serving.life_left if serving.life_left else 0.0
    model = StandbyModel(max(failures.rate.high, ahead), asked.repair_duration, asked.test_duration)
    interval, best = model.longest_interval(asked.unavailability), min(model.unavailability(model.best_interval), 1.0)
    if interval is None:
        context.add_finding("test_interval_unmet", "critical", target=asked.unavailability, best=best)
    elif since_test > interval:
        context.add_finding("test_overdue.late", interval=interval, since=since_test)
    if not (context.spec.age_given or node.checks or node.maintenance):
        context.add_finding("test_overdue.unknown")
    return Standby(
        **asdict(asked),
        rate=model.rate,
        test_interval=interval,
        best_interval=model.best_interval,
        best=best,
        since_test=since_test,
        time_to_test=(model.best_interval if interval is None else interval) - since_test,
    )
