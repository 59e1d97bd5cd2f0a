"""Where a command's work runs: in processes of this machine, or on the cluster that the user names."""

from concurrent.futures import Executor
from contextlib import AbstractContextManager

import click

from rbm_engine.cli.workers import pool


def executor_for(scheduler: str | None, jobs: int | None, tasks: int) -> AbstractContextManager[Executor | None]:
    if scheduler is None:
        return pool(jobs, tasks)
    if jobs is not None:
        raise click.UsageError("--jobs counts this machine's processes, and --scheduler uses a cluster's; give one")
    from rbm_engine.plant.cluster import connect

    return connect(scheduler)
