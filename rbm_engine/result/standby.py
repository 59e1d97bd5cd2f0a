"""The tests of a node on standby."""

from rbm_engine.result.base import Part


class Standby(Part):
    """`test_interval` is the longest that meets the target `unavailability` at `rate`; null if none does.

    `best_interval` gives the least unavailability, `best`. `time_to_test` is negative for a test that is overdue.
    """

    unavailability: float
    repair_duration: float
    test_duration: float
    rate: float
    test_interval: float | None
    best_interval: float
    best: float
    since_test: float
    time_to_test: float
