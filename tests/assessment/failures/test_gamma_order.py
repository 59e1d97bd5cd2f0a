import numpy as np
import pytest

from tests.support import assessed, node


@pytest.mark.parametrize("seed", range(6))
def test_with_a_weak_batch_a_higher_gamma_never_gives_a_later_date(seed):
    random = np.random.default_rng(seed)
    lives = 1 + np.where(random.random(60) < 0.15, 400 * random.weibull(1.5, 60), 5000 * random.weibull(2.5, 60))
    records = [
        {"time": round(min(life, end)), "status": "failure" if life < end else "suspension"}
        for life, end in zip(lives, random.uniform(500, 9000, 60), strict=True)
    ]
    part = node(failures={"records": records})
    times = [
        assessed(part, age=300, assumptions={"gamma": gamma}).time_to_maintenance for gamma in (80, 90, 93, 95, 99)
    ]
    assert times == sorted(times, reverse=True)
