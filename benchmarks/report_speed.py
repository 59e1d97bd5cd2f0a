"""Reports against release 0.1.0, and 500 nodes against the pump: `python benchmarks/report_speed.py [REPEATS]`.

Needs the project's git history, from which it unpacks that release. Takes about five minutes.
"""

import sys
import tempfile
from pathlib import Path

import pypdf
from many_nodes import points_spec
from processes import Run, run
from release import ROOT, rbm_of, unpacked_release


def assess(tree: Path, specs: list[Path], out: Path, jobs: int) -> Run:
    return run(*rbm_of(tree), "assess", *specs, "--out", out, "--jobs", jobs)


def pages(folder: Path) -> int:
    return sum(len(pypdf.PdfReader(path).pages) for path in folder.glob("*.pdf"))


def compare(title: str, ours: tuple[Path, list[Path]], other: tuple[Path, list[Path]], jobs: int, repeats: int) -> None:
    """The two take turns, so that a change in the machine's load falls on both."""
    with tempfile.TemporaryDirectory() as scratch:
        outs = Path(scratch, "ours"), Path(scratch, "other")
        turns = [
            [assess(*side, out, jobs) for side, out in zip((ours, other), outs, strict=True)] for _ in range(repeats)
        ]
        (wall, other_wall), (cpu, other_cpu) = (
            [min(getattr(one, clock) for one in side) for side in zip(*turns, strict=True)]
            for clock in ("seconds", "cpu_seconds")
        )
        figures = f"{wall:.1f} s | {other_wall:.1f} s | {wall / other_wall:.2f} | {cpu / other_cpu:.2f}"
        print(f"| {title} | {figures} | {pages(outs[0])} and {pages(outs[1])} |", flush=True)


def main(folder: Path, repeats: int) -> None:
    release = unpacked_release(folder / "release")
    names = sorted(path.name for path in (release / "specs").glob("*.yaml"))
    now, then = ((tree, [tree / "specs" / name for name in names]) for tree in (ROOT, release))
    (points := folder / "points.yaml").write_text(points_spec(500))

    print("| Work | Time | The other | Ratio | Ratio of CPU time | Pages |\n|---|--:|--:|--:|--:|---|")
    compare("The nine examples against 0.1.0, one process", now, then, 1, repeats)
    compare("The same, two processes", now, then, 2, repeats)
    compare("500 nodes against `specs/pump.yaml`", (ROOT, [points]), (ROOT, [ROOT / "specs" / "pump.yaml"]), 1, repeats)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), int(sys.argv[1]) if len(sys.argv) > 1 else 3)
