"""Reports under both engines, against release 0.2.0: `python benchmarks/report_speed.py [REPEATS]`.

Needs the project's git history, from which it unpacks that release. Takes about five minutes.
"""

import sys
import tempfile
from pathlib import Path

import pypdf
from many_nodes import points_spec
from processes import run
from release import ROOT, rbm_of, unpacked_release

PLUTOPRINT = ("--pdf-engine", "plutoprint")


def compare(sides: dict[str, tuple[object, ...]], repeats: int) -> None:
    """Each side is a tree and the arguments of `rbm assess`, and the first is the yardstick.

    They take turns, so that a change in the machine's load falls on all.
    """
    with tempfile.TemporaryDirectory() as scratch:
        outs = [Path(scratch, str(number)) for number in range(len(sides))]
        commands = [
            (*rbm_of(tree), "assess", *arguments, "--out", out, "--jobs", 1)
            for (tree, *arguments), out in zip(sides.values(), outs, strict=True)
        ]
        turns = [[run(*command).cpu_seconds for command in commands] for _ in range(repeats)]
        times = [min(side) for side in zip(*turns, strict=True)]
        for title, time, out in zip(sides, times, outs, strict=True):
            pages = sum(len(pypdf.PdfReader(path).pages) for path in out.glob("*.pdf"))
            print(f"| {title} | {time:.1f} s | {time / times[0]:.2f} | {pages} |", flush=True)


def main(folder: Path, repeats: int) -> None:
    release = unpacked_release(folder / "release")
    examples, pump, points = release / "specs", ROOT / "specs" / "pump.yaml", folder / "points.yaml"
    points.write_text(points_spec(500))
    print("| Work, in one process | CPU time | Ratio | Pages |\n|---|--:|--:|--:|")
    sides = {
        "0.2.0 on its examples": (release, examples),
        "This release on them, WeasyPrint": (ROOT, examples),
        "This release on them, plutoprint": (ROOT, examples, *PLUTOPRINT),
    }
    compare(sides, repeats)
    compare({"`specs/pump.yaml`": (ROOT, pump, *PLUTOPRINT), "500 nodes": (ROOT, points, *PLUTOPRINT)}, repeats)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), int(sys.argv[1]) if len(sys.argv) > 1 else 3)
