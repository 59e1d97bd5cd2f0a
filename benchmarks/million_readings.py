"""A million readings, against 0.2.0 in time and memory: `python benchmarks/million_readings.py [REPEATS [ROWS]]`.

Needs a clone with the release's commit. The data are synthetic.
"""

import datetime as dt
import json
import sys
import tempfile
from pathlib import Path

from input_limits import historian, plain, put
from processes import Run, run
from release import ROOT, rbm_of, unpacked_release


def with_more_columns(rows: int) -> bytes:
    """A tag, a quality, a label that changes in blocks and a second quantity: each must be judged."""
    start = dt.datetime(2024, 1, 1)
    lines = (
        f"P1.VIB,{start + dt.timedelta(seconds=61 * row)},{1 + 3 * row / rows:.6f},Good,"
        f"R{row * 20 // rows},{40 + row * 37 % 200 / 10}\n"
        for row in range(rows)
    )
    return ("Tag,Timestamp,Value,Quality,Route,Oil\n" + "".join(lines)).encode()


def assess(tree: Path, spec: Path) -> Run:
    done = run(*rbm_of(tree), "assess", spec, "--json")
    assert abs(json.loads(done.out)["wear"] - 1 / 3) < 1e-2
    return done


def main(folder: Path, repeats: int = 3, rows: int = 1_000_000) -> None:
    trees = ROOT, unpacked_release(folder / "release")
    print("| Readings to JSON | CPU time | 0.2.0 | Ratio | Peak memory | 0.2.0 | Ratio |\n|---|" + "--:|" * 6)
    for name, make in (
        ("Plain numbers", plain),
        ("Dates, phases, decimal commas, Windows-1251", historian),
        ("Dates, a tag, a quality and two unread columns", with_more_columns),
    ):
        spec = put(folder, {"table": make(rows)})
        # The two take turns, so that a change in the machine's load falls on both.
        sides = list(zip(*([assess(tree, spec) for tree in trees] for _ in range(repeats)), strict=True))
        time, old_time = (min(one.cpu_seconds for one in side) for side in sides)
        size, old_size = (min(one.megabytes for one in side) for side in sides)
        print(
            f"| {name} | {time:.2f} s | {old_time:.2f} s | {time / old_time:.2f} "
            f"| {size:.0f} MB | {old_size:.0f} MB | {size / old_size:.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), *map(int, sys.argv[1:3]))
