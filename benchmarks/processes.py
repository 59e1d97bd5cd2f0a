"""Run a whole process, and measure it. Needs Linux."""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

BIN = Path(sys.executable).parent

# A child's peak memory starts at its parent's, so each command is started by a small process of its own.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[2:])
seconds = time.perf_counter() - start
used = resource.getrusage(resource.RUSAGE_CHILDREN)
open(sys.argv[1], "w").write(f"{status} {seconds} {used.ru_utime + used.ru_stime} {used.ru_maxrss}")
"""


@dataclass(frozen=True)
class Run:
    """`cpu_seconds` sums all processes, and `megabytes` is the peak of the largest."""

    seconds: float
    cpu_seconds: float
    megabytes: float
    out: bytes
    errors: str


def run(*command: object, repeat: int = 1, status: int = 0) -> Run:
    """The fastest of `repeat` runs, each of which must end with `status`."""
    runs = []
    for _ in range(repeat):
        with tempfile.NamedTemporaryFile("r") as figures, tempfile.TemporaryFile() as out:
            launch = [sys.executable, "-c", _LAUNCHER, figures.name, *map(str, command)]
            errors = subprocess.run(launch, stdout=out, stderr=subprocess.PIPE, text=True, check=True).stderr
            got, seconds, cpu_seconds, kilobytes = figures.read().split()
            if int(got) != status:
                sys.exit(f"{command} ended with {got}:\n{errors}")
            out.seek(0)
            runs.append(Run(float(seconds), float(cpu_seconds), int(kilobytes) * 1024 / 1e6, out.read(), errors))
    return min(runs, key=lambda one: one.seconds)


def verdict(ratio: float, most: float) -> str:
    return f"{ratio:.2f} | at most {most:g}, {'met' if ratio <= most else 'missed'}"
