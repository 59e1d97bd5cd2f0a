"""Write a synthetic plant: `python benchmarks/plant.py FOLDER [SPECS]`.

Each spec has 4 nodes with 3 parameters of 40 readings. The folder also gets a table of outages.
"""

import sys
from pathlib import Path

import numpy as np

OUTAGES = """id,from,to
Autumn 2026,2026-09-14,2026-10-20
Spring 2027,2027-04-05,2027-05-10
Autumn 2027,2027-09-13,2027-10-19
Spring 2028,2028-04-03,2028-05-08
"""


def spec_text(number: int) -> str:
    draw = np.random.default_rng(number)
    lines = [
        "# Synthetic data.",
        "spec_version: 1",
        f"equipment: {{id: E{number:05}, name: Synthetic pump {number}}}",
        "as_of: 2026-06-30",
        "time_unit: hours",
        "usage_per_year: 7000",
        "age: 39200",
        f"calendar_interval: {draw.choice([21000, 24000, 28000])}",
        "assumptions: {nu: 0.4}",
        "nodes:",
    ]
    time, pace = 1000 * np.arange(40), draw.uniform(0.2, 0.7)
    for node in ("bearing", "seal", "impeller", "motor"):
        lines += [f"  - id: {node}", "    maintenance: [{time: 20000}]", "    parameters:"]
        for parameter in ("vibration", "temperature", "clearance"):
            wear = pace * draw.uniform(0.5, 1.2) * (time % 20000) / 19000
            values = 2 + 8 * wear + draw.normal(0, 0.02, len(time))
            lines += [f"      - id: {parameter}", "        limit: {max: 10}", "        initial: 2", "        readings:"]
            lines += [f"          - [{at}, {value:.3f}]" for at, value in zip(time, values, strict=True)]
    return "\n".join([*lines, ""])


def write_plant(folder: Path, count: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "outages.csv").write_text(OUTAGES)
    for number in range(count):
        (folder / f"E{number:05}.yaml").write_text(spec_text(number))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    write_plant(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 1000)
