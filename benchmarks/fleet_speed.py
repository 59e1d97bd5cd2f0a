"""The cost of `for_each` and of `analogues: others`, as ratios of CPU time: `python benchmarks/fleet_speed.py`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import numpy as np
from processes import BIN, run

PUMPS = """\
# Synthetic data.
for_each: {file: register.csv, key: Tag}
equipment: {id: {column: Tag}}
as_of: 2026-06-30
time_unit: hours
age: {column: Hours}
nodes:
  - id: bearing
    maintenance: overhauls.csv
    parameters:
      - id: vibration
        limit: {max: {column: Limit}}
        readings: vibration.csv
"""
POINTS = """\
# Synthetic data.
equipment: {id: line}
as_of: 2026-06-30
time_unit: years
in_service: 2015-01-01
nodes:
  - for_each: {file: survey.csv, key: CML}
    id: {column: CML}
    parameters:
      - {id: wall, initial: {column: Nominal}, limit: {min: {column: Tmin}}, readings: survey.csv}
"""


def pumps(folder: Path, count: int, sisters: bool) -> Path:
    """A reading every 1000 hours. Wear speeds up, and a pump is overhauled at the first reading past its limit."""
    draw = np.random.default_rng(0)
    register, readings, overhauls = ["Tag,Hours,Limit"], ["Tag,Hours,Vibration"], ["Tag,Hours"]
    for number in range(1, count + 1):
        age, opening, life = 1000 * int(draw.integers(8, 45)), 0, draw.lognormal(10.2, 0.3)
        register.append(f"P-{number},{age},7.1")
        for hours in range(0, age + 1, 1000):
            value = 2 + 5.1 * ((hours - opening) / life) ** 1.5 + draw.normal(0, 0.05)
            readings.append(f"P-{number},{hours},{value:.2f}")
            if value > 7.1:
                overhauls.append(f"P-{number},{hours}")
                opening, life = hours, draw.lognormal(10.2, 0.3)
    tables = {"register.csv": register, "vibration.csv": readings, "overhauls.csv": overhauls}
    return _written(folder / f"pumps-{count}-{sisters}", PUMPS + "        analogues: others\n" * sisters, tables)


def points(folder: Path, count: int) -> Path:
    draw, years = np.random.default_rng(0), range(2017, 2027)
    rows = ["CML,Nominal,Tmin," + ",".join(f"{year}-05-10" for year in years)]
    for number in range(1, count + 1):
        rate = draw.lognormal(-2.2, 0.5)
        rows.append(
            f"{number:04},12,8," + ",".join(f"{12 - rate * (y - 2015) + draw.normal(0, 0.03):.2f}" for y in years)
        )
    return _written(folder / f"points-{count}", POINTS, {"survey.csv": rows})


def _written(folder: Path, spec: str, tables: dict[str, list[str]]) -> Path:
    folder.mkdir()
    for name, rows in tables.items():
        (folder / name).write_text("\n".join(rows))
    (folder / "spec.yaml").write_text(spec)
    return folder / "spec.yaml"


def probe(spec: str) -> None:
    """Print the CPU seconds of loading and of assessing, after start-up, and how often the costly steps ran."""
    from rbm_engine import assess, load_items
    from rbm_engine.assessment.wear import fleet_backtest
    from rbm_engine.spec import DiskStore

    assess(load_items(Path(__file__).parents[1] / "specs/pump.yaml")[0].spec)
    with (
        mock.patch.object(DiskStore, "read", autospec=True, side_effect=DiskStore.read) as read,
        mock.patch.object(fleet_backtest, "backtest", side_effect=fleet_backtest.backtest) as backtest,
    ):
        start = time.process_time()
        items = load_items(spec)
        loaded = time.process_time()
        for item in items:
            assess(item.spec).model_dump_json()
        end = time.process_time()
    print(loaded - start, end - start, read.call_count / len(items[0].spec.sources.files), backtest.call_count)


def measured(spec: Path) -> list[float]:
    """The quickest of three runs."""
    runs = [list(map(float, subprocess.check_output([sys.executable, __file__, spec]).split())) for _ in range(3)]
    return min(runs, key=lambda figures: figures[1])


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        specs = pumps(folder, 200, False), pumps(folder, 200, True)
        alone, sisters, tenfold = map(measured, (*specs, pumps(folder, 2000, True)))
        commands = [run(BIN / "rbm", "assess", spec, "--json", "--jobs", 1, repeat=3).cpu_seconds for spec in specs]
        survey, large_survey = measured(points(folder, 500)), measured(points(folder, 5000))
    print("| Measured | Against | CPU seconds | Ratio |\n|---|---|---|---|")
    for what, against, one, other in (
        ("`rbm assess --json`, 200 pumps with sisters", "without sisters", commands[1], commands[0]),
        ("The same after start-up", "without sisters", sisters[1], alone[1]),
        ("2,000 pumps with sisters, after start-up", "200", tenfold[1], sisters[1]),
        ("Loading those 2,000", "200", tenfold[0], sisters[0]),
        ("Loading a survey of 500 points", "assessing them", survey[0], survey[1] - survey[0]),
        ("A survey of 5,000 points, after start-up", "500", large_survey[1], survey[1]),
    ):
        print(f"| {what} | {against} | {one:.2f} against {other:.2f} | {one / other:.2f} |")
    print(f"\nFor 2,000 pumps: reads of each file {tenfold[2]:g}, backtests {tenfold[3]:g}.")


if __name__ == "__main__":
    probe(sys.argv[1]) if sys.argv[1:] else main()
