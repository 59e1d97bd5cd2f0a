"""The page against the command line, on 200 synthetic pumps: `python benchmarks/serve_speed.py`. Needs Linux."""

import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

from fleet_speed import pumps
from processes import BIN, run, verdict

REPEAT = 3


def cpu_seconds(pid: int) -> float:
    """Of a running process and its workers."""
    own = sum(map(int, Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15])) / 100
    children = (child for task in Path(f"/proc/{pid}/task").glob("*/children") for child in task.read_text().split())
    return own + sum(cpu_seconds(int(child)) for child in children)


def fetch(address: str, expected: str) -> None:
    """Ask again for as long as the answer is the progress page."""
    while (answer := build_opener(ProxyHandler({})).open(address)).status == 202:
        answer.read()
    assert expected in answer.read().decode()


def session(folder: Path) -> list[tuple[float, float]]:
    """The seconds and the CPU seconds of a new server's start, of its first plan, and of two what-ifs."""
    command = [BIN / "rbm", "serve", folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:

        def timed(step: Callable[[], object]) -> tuple[float, float]:
            start, used = time.perf_counter(), cpu_seconds(server.pid)
            step()
            return time.perf_counter() - start, cpu_seconds(server.pid) - used

        try:
            printed: list[str] = []
            figures = [timed(lambda: printed.append(server.stdout.readline().strip()))]
            figures.append(timed(lambda: fetch(f"{printed[0]}plan", "P-200")))
            fetch(f"{printed[0]}what-if?id=P-7", "P-7")
            for change in ({"assumptions/gamma": 99}, {"nodes/bearing/parameters/vibration/limit/max": 9}):
                address = f"{printed[0]}what-if?{urlencode({'id': 'P-7', **change})}"
                figures.append(timed(lambda address=address: fetch(address, "Review and save")))
            return figures
        finally:
            server.terminate()


def main() -> None:
    print("| 200 pumps | Measured | Seconds | CPU seconds | Figure | Target |\n|---|---|---|---|---|---|")
    for sisters in (False, True):
        with tempfile.TemporaryDirectory() as scratch:
            folder, name = pumps(Path(scratch), 200, sisters).parent, "With sisters" if sisters else "Alone"
            command = run(BIN / "rbm", "plan", folder, "--json", repeat=REPEAT)
            start, plan, gamma, limit = map(min, zip(*(session(folder) for _ in range(REPEAT)), strict=True))
        cold = start[0] + plan[0], start[1] + plan[1]
        print(f"| {name} | `rbm plan --json` | {command.seconds:.2f} | {command.cpu_seconds:.2f} | | |")
        for what, (seconds, cpu), figure, most in (
            ("The first plan page, as a ratio", plan, plan[0] / command.seconds, 1.3),
            ("The same with the server's start", cold, cold[0] / command.seconds, 1.3),
            ("What if γ changes, in seconds", gamma, gamma[0], 1),
            ("What if a limit changes, in seconds", limit, limit[0], 1),
        ):
            print(f"| {name} | {what} | {seconds:.2f} | {cpu:.2f} | {verdict(figure, most)} |")


if __name__ == "__main__":
    main()
