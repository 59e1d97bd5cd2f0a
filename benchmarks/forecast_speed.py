"""`rbm assess --json` on many series, against 0.2.0: python benchmarks/forecast_speed.py [SERIES]

Each synthetic series has 40 readings and a spec of its own. With uneven times, no two share a factorisation.
"""

import json
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.processes import run, verdict
from benchmarks.release import ROOT, rbm_of, unpacked_release


def write_specs(folder: Path, count: int, *, even: bool) -> None:
    random = np.random.default_rng(0)
    for number in range(count):
        time = np.arange(40.0) if even else np.cumsum(random.uniform(0.5, 1.5, 40)).round(2)
        value = 2 + (number % 2) * random.uniform(0, 0.08) * time + random.normal(0, 0.1, 40)
        parameter = {"id": "p", "limit": {"max": 7.1}, "readings": np.array([time, value.round(2)]).T.tolist()}
        spec = {"equipment": {"id": str(number)}, "as_of": "2026-01-01", "time_unit": "months", "age": time[-1]}
        (folder / f"{number}.yaml").write_text(json.dumps(spec | {"nodes": [{"id": "n", "parameters": [parameter]}]}))


if __name__ == "__main__":
    print("| Times | 0.2.0, CPU s | Now, CPU s | Ratio | Target |\n|---|--:|--:|--:|---|")
    with tempfile.TemporaryDirectory() as earlier:
        trees = unpacked_release(Path(earlier)), ROOT
        for name in ("even", "uneven"):
            with tempfile.TemporaryDirectory() as specs:
                write_specs(Path(specs), int(sys.argv[1]) if sys.argv[1:] else 5000, even=name == "even")
                before, now = (run(*rbm_of(tree), "assess", specs, "--json").cpu_seconds for tree in trees)
            print(f"| {name} | {before:.1f} | {now:.1f} | {verdict(now / before, 3)} |")
