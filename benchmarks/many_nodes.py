"""Write one synthetic spec of many thickness points: `python benchmarks/many_nodes.py FILE [POINTS]`."""

import sys
from pathlib import Path

import numpy as np


def points_spec(count: int) -> str:
    """Each point has nine yearly readings. Most thin slowly, a fifth not at all, and a few near their limit."""
    draw = np.random.default_rng(0)
    lines = [
        "# Synthetic data.",
        "equipment: {id: points, name: Feedwater line}",
        "as_of: 2026-06-30",
        "time_unit: years",
        "usage_per_year: 1",
        "age: 8.3",
        "nodes:",
    ]
    for number in range(1, count + 1):
        rate = draw.lognormal(-2.2, 0.6) * (draw.random() > 0.2)
        values = 12 - rate * np.arange(9) + draw.normal(0, 0.03, 9)
        readings = ", ".join(f"[{year}, {max(value, 1):.2f}]" for year, value in enumerate(values))
        lines += [
            f"  - id: P-{number:03}",
            "    parameters:",
            f"      - {{id: thickness, name: Wall thickness, unit: mm, limit: {{min: 8}}, readings: [{readings}]}}",
        ]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).write_text(points_spec(int(sys.argv[2]) if len(sys.argv) > 2 else 500))
