"""Pass/fail inspections since the node's last restoration."""

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.rollup import greatest
from rbm_engine.result.node import CheckResult, Checks
from rbm_engine.spec.model.node import Check, Node
from rbm_engine.spec.model.parameter import Maintenance

_ROWS_LISTED = 12


def assess_checks(context: Context, node: Node) -> Checks | None:
    """Only a restoration clears a failed check. A later pass does not: a fault that comes and goes is still there."""
    if not node.checks:
        return None
    restoration = max(node.maintenance, key=lambda event: event.time, default=None)
    standing = [check for check in node.checks if restoration is None or _follows(check, restoration)]
    failed_at = greatest(check.time for check in standing if not check.passed)
    if failed_at is not None:
        context.add_finding("check_failed", "critical", time=failed_at)
    return Checks(
        count=len(node.checks),
        passed_at=greatest(check.time for check in standing if check.passed),
        failed_at=failed_at,
        rows=[CheckResult.model_validate(check) for check in node.checks[-_ROWS_LISTED:]],
    )


def _follows(check: Check, restoration: Maintenance) -> bool:
    """The meter stands still during a stop, so there the dates decide. At one moment, the check led to the work."""
    if check.time != restoration.time:
        return check.time > restoration.time
    work_day = greatest(job.day for job in restoration.jobs)
    return check.day is not None and work_day is not None and check.day > work_day
