import os
import signal
import subprocess
import sys

import pytest

from tests.support import ROOT

PARENT = """
import multiprocessing, time
from rbm_engine.cli.workers import pool
with pool(2, 2) as executor:
    list(executor.map(time.sleep, [0.1, 0.1]))
    print(*(child.pid for child in multiprocessing.active_children()), flush=True)
    time.sleep(60)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="uses SIGKILL")
def test_workers_end_when_their_parent_is_killed():
    parent = subprocess.Popen([sys.executable, "-c", PARENT], cwd=ROOT, stdout=subprocess.PIPE)
    workers = [int(pid) for pid in parent.stdout.readline().split()]
    assert workers
    parent.kill()
    try:
        # The workers share the parent's output, so it closes only when the last of them has ended.
        parent.communicate(timeout=20)
    except subprocess.TimeoutExpired:
        for pid in workers:
            os.kill(pid, signal.SIGKILL)
        pytest.fail("the workers outlived their parent")
