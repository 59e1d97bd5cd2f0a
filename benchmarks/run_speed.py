"""Whole commands against their yardsticks: `python benchmarks/run_speed.py`. Takes about five minutes."""

import json
import sys
import tempfile
from pathlib import Path

from plant import write_plant
from processes import BIN, Run, run

from rbm_engine import assess, load_spec

SPECS = Path(__file__).resolve().parents[1] / "specs"
LOAD_ALL = """
import pathlib, sys, yaml
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.yaml")):
    yaml.load(path.read_bytes(), yaml.CSafeLoader)
"""


def row(work: str, against: str, ours: Run, theirs: Run) -> None:
    ratio = ours.seconds / theirs.seconds
    print(f"| {work} | {against} | {ours.seconds:.2f} s | {theirs.seconds:.2f} s | {ratio:.2f} |", flush=True)


def plants(folder: Path) -> None:
    small, large = folder / "small", folder / "large"
    write_plant(small, 1000)
    write_plant(large, 10_000)
    one, ten = (
        run(BIN / "rbm", "assess", plant, "--json", "--jobs", 2, repeat=n) for plant, n in ((small, 3), (large, 1))
    )
    lines = one.out.splitlines()
    assert len(lines) == 1000 and ten.out.count(b"\n") == 10_000 and ten.out.startswith(one.out)
    for number in range(0, 1000, 97):
        assert json.loads(lines[number]) == assess(load_spec(small / f"E{number:05}.yaml")).model_dump(mode="json")
    loading = run(sys.executable, "-c", LOAD_ALL, small, repeat=3)
    row("1,000 specs, `--json`, two cores", "`yaml.load` with `CSafeLoader`, one core", one, loading)
    row("10,000 specs, time", "the 1,000", ten, one)
    memory = ten.megabytes / one.megabytes
    print(f"| 10,000 specs, memory | the 1,000 | {ten.megabytes:.0f} MB | {one.megabytes:.0f} MB | {memory:.2f} |")


def one_spec(folder: Path) -> None:
    spec = SPECS / "pump.yaml"
    run(BIN / "rbm", "assess", spec, "--format", "html", "--out", folder)
    ours = run(BIN / "rbm", "assess", spec, "--out", folder, repeat=3)
    theirs = run(BIN / "weasyprint", folder / "pump.html", folder / "peer.pdf", repeat=3)
    assert page_count(folder / "pump.pdf") == page_count(folder / "peer.pdf")
    row("`specs/pump.yaml` to PDF", "`weasyprint` on the same HTML", ours, theirs)
    check, scipy = run(BIN / "rbm", "check", spec, repeat=5), run(sys.executable, "-c", "import scipy.stats", repeat=5)
    row("`rbm check` on it", '`python -c "import scipy.stats"`', check, scipy)


def page_count(path: Path) -> int:
    import pypdf

    return len(pypdf.PdfReader(path).pages)


if __name__ == "__main__":
    print("| Work | Against | rbm | The other | Ratio |\n|---|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        one_spec(Path(scratch))
        plants(Path(scratch))
